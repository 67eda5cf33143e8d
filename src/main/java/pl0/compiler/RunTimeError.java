package pl0.compiler;

/** A PL/0 program failed as it ran. The message is the whole report: the place, the values and the chain of calls. */
public final class RunTimeError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RunTimeError(String report) {
        super(report);
    }
}
