package pl0.course;

import pl0.source.Diagnostic;
import pl0.source.PhrasedException;

/** The first mistake in a course file. Nothing is compiled under a course that is only half understood. */
public final class BadCourse extends PhrasedException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    BadCourse(Diagnostic diagnostic) {
        super(diagnostic.text());
        this.diagnostic = diagnostic;
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
