package pl0.api;

/**
 * A program did not run to its end. The message is the report that the command line would print, with the line and the
 * chain of calls, in the language that the program was compiled with.
 */
public final class RunException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why a run ended early. */
    public enum Reason {
        /** A run-time error: an overflow, a division by zero, a wrong index, wrong or missing input, or no memory. */
        ERROR,
        /** The program used up {@link Limits#withSteps its steps}. */
        STEP_LIMIT,
        /** The program used up {@link Limits#withTime its time}. */
        TIME_LIMIT,
        /** The program printed more than {@link Limits#withOutputBytes it may}. */
        OUTPUT_LIMIT
    }

    /** Why the run ended. */
    private final Reason reason;

    /** What was printed until then. */
    private final String output;

    RunException(Reason reason, String report) {
        this(reason, report, "");
    }

    private RunException(Reason reason, String report, String output) {
        super(report);
        this.reason = reason;
        this.output = output;
    }

    RunException after(String printed) {
        return new RunException(reason, String.valueOf(getMessage()), printed);
    }

    /** {@return why the run ended} */
    public Reason reason() {
        return reason;
    }

    /** {@return what the program had printed, if it was run on a string; empty if it was given a stream to print to} */
    public String output() {
        return output;
    }
}
