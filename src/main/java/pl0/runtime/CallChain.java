package pl0.runtime;

/** The PL/0 calls that were under way at a run-time error, innermost first, and the report made from them. */
public final class CallChain {
    private static final int LONGEST = 12;

    private final String file;
    private final boolean chinese;
    private final StringBuilder calls = new StringBuilder();
    private int length;
    private int firstLine;

    public CallChain(String file, boolean chinese) {
        this.file = file;
        this.chinese = chinese;
    }

    /** Adds the next routine outwards, and the line that it has reached. The main block's name is empty. */
    public void add(String routine, int line) {
        if (length == 0) {
            firstLine = line;
        }
        if (length < LONGEST) {
            calls.append("\n  ").append(chinese ? inChinese(routine, line) : inEnglish(routine, line));
        } else if (length == LONGEST) {
            calls.append(chinese ? "\n  ……（其余调用从略）" : "\n  ... and more calls");
        }
        length++;
    }

    /** Whether further calls would not be shown. */
    public boolean isFull() {
        return length > LONGEST;
    }

    private String inEnglish(String routine, int line) {
        return (length == 0 ? "in " : "called from ")
                + (routine.isEmpty() ? "the main program" : routine)
                + ", line "
                + line;
    }

    private String inChinese(String routine, int line) {
        return (length == 0 ? "位于 " : "调用自 ") + (routine.isEmpty() ? "主程序" : routine) + "，第 " + line + " 行";
    }

    /** The fault whose message is the whole report. */
    public Fault locate(Fault fault) {
        String place = length == 0 ? file : file + ":" + firstLine;
        String report = place + (chinese ? ": 运行时错误: " : ": run-time error: ") + fault.text(chinese) + calls;
        return new Fault(report, report);
    }
}
