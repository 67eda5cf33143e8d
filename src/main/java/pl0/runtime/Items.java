package pl0.runtime;

/** Reads and prints chars and booleans, and prints items with a width. */
public final class Items {
    private static final int WIDEST = 10_000;

    private Items() {}

    public static long readChar(Input in) {
        int c = in.next();
        while (c != Characters.END && c != ',' && c != '，' && Input.isSeparator(c)) {
            c = in.next();
        }
        if (c == Characters.END) {
            throw new Fault("the input has ended, but the program reads another character", "输入已经结束，程序却还要读入一个字符");
        }
        return c;
    }

    public static void writeChar(Output out, long code) {
        out.write(character(code));
    }

    public static void writeChar(Output out, long code, long width) {
        padded(out, character(code), false, width);
    }

    public static void writeBoolean(Output out, long truth) {
        out.writeItem(String.valueOf(truth != 0), true, true);
    }

    public static void writeBoolean(Output out, long truth, long width) {
        padded(out, String.valueOf(truth != 0), true, width);
    }

    public static void write(Output out, long number, long width) {
        padded(out, out.text(number), true, width);
    }

    public static void write(Output out, String text, long width) {
        padded(out, text, false, width);
    }

    /** Says how many decimals the next number gets that is printed with them. */
    public static void decimals(Output out, long count) {
        out.decimals = limited(count);
    }

    static void padded(Output out, String text, boolean isNumber, long width) {
        StringBuilder item = new StringBuilder();
        for (int lacking = limited(width) - text.codePointCount(0, text.length()); lacking > 0; lacking--) {
            item.append(' ');
        }
        out.writeItem(item.append(text).toString(), isNumber, false);
    }

    private static int limited(long count) {
        if (count > WIDEST) {
            throw new Fault(
                    "a width or a number of decimals is at most " + WIDEST + ", not " + count,
                    "域宽和小数位数最大为 " + WIDEST + "，不能是 " + count);
        }
        return (int) Math.max(count, 0);
    }

    private static String character(long code) {
        return new String(Character.toChars((int) code));
    }
}
