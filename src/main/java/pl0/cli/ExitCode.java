package pl0.cli;

/** How pl0 ends. Scripts depend on these numbers. When several apply, the highest is given. */
final class ExitCode {
    static final int DONE = 0;
    static final int ERRORS = 1;

    /** Wrong usage, or a file that cannot be read or written. */
    static final int USAGE = 2;

    static final int RUN_TIME_ERROR = 3;
    static final int BUG = 70;

    private ExitCode() {}
}
