package pl0.runtime;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Output in the format of a course. A program without such a course neither loads this class nor carries it. */
public final class CourseOutput extends Output {
    /** In an item's template, what a field starts with if it is in capitals. Its width follows. */
    public static final char CAPITALS = 'V';

    /** What any other field starts with. */
    public static final char AS_IT_IS = 'v';

    private final boolean characters;
    private final String[] item;
    private final String end;

    /**
     * Makes the output.
     *
     * @param characters whether an integer is written as the character with that code
     * @param item the template of an item: texts, with a field such as {@code v-6} between each two. Empty for none
     * @param end what ends a line
     */
    public CourseOutput(OutputStream stream, boolean characters, String[] item, String end) {
        super(stream);
        this.characters = characters;
        this.item = item;
        this.end = end;
    }

    @Override
    String text(long number) {
        return characters ? new String(Character.toChars((int) Functions.chr(number))) : super.text(number);
    }

    @Override
    public void write(long number) {
        writeItem(text(number), !characters, true);
    }

    @Override
    void writeItem(String text, boolean isNumber, boolean spaced) {
        super.writeItem(text, isNumber && item.length == 0, spaced);
    }

    @Override
    public void write(String text) {
        print(item.length == 0 ? text : item[0]);
        for (int at = 1; at < item.length; at += 2) {
            String value = item[at].charAt(0) == CAPITALS ? text.toUpperCase(Locale.ROOT) : text;
            int width = Integer.parseInt(item[at].substring(1));
            int lacking = Math.abs(width) - value.codePointCount(0, value.length());
            pad(width > 0 ? lacking : 0);
            print(value);
            pad(width < 0 ? lacking : 0);
            print(item[at + 1]);
        }
    }

    @Override
    public void endLine() {
        print(end);
        afterNumber = false;
    }

    private void pad(int spaces) {
        for (int left = spaces; left > 0; left--) {
            put((byte) ' ');
        }
    }

    /** A line that ends here can be shown while the program runs on. */
    private void print(String text) {
        for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
            if (b == '\n') {
                super.endLine();
            } else {
                put(b);
            }
        }
    }
}
