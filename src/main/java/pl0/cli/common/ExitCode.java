package pl0.cli.common;

/** How pl0 ends. Scripts depend on these numbers. When several apply, the highest is given. */
public final class ExitCode {
    public static final int DONE = 0;
    public static final int ERRORS = 1;

    /** Wrong usage, or a file that cannot be read or written. */
    public static final int USAGE = 2;

    public static final int RUN_TIME_ERROR = 3;
    public static final int BUG = 70;

    private ExitCode() {}
}
