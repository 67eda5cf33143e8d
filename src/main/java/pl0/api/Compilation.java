package pl0.api;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl0.compiler.Options;
import pl0.compiler.Pipeline;
import pl0.source.Severity;
import pl0.source.Source;

/** What compiling one source gave: its messages and, unless one of them is an error, a program. */
public final class Compilation {
    private final @Nullable Program program;
    private final List<Diagnostic> diagnostics;
    private final int omitted;
    private final String course;

    Compilation(Source source, CompileOptions chosen) {
        Options options = chosen.forPipeline();
        this.course = options.course().name();
        Pipeline pipeline = Pipeline.forOneResult(source, options);
        this.program = pipeline.optimize()
                .map(quads -> new Program(quads, chosen.binaryName(source), options.language(), options.format()))
                .orElse(null);
        this.diagnostics = pipeline.diagnostics().stream()
                .map(found -> new Diagnostic(found, pipeline.severity(found), options.language()))
                .toList();
        this.omitted = pipeline.omitted(Severity.ERROR) + pipeline.omitted(Severity.WARNING);
    }

    /** {@return the course that was used: the name of a bundled one, the path of a course file, or {@code none}} */
    public String course() {
        return course;
    }

    /** {@return whether there is a program, perhaps with warnings} */
    public boolean succeeded() {
        return program != null;
    }

    /**
     * {@return the compiled program}
     *
     * @throws IllegalStateException if the compilation has not {@link #succeeded}; the message holds the {@link #report}
     */
    public Program program() {
        if (program == null) {
            throw new IllegalStateException("the program has errors:\n" + report());
        }
        return program;
    }

    /** {@return the first 100 errors and the first 100 warnings, in the order of their places, as an unmodifiable list} */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** {@return how many more errors and warnings were found than {@link #diagnostics} holds} */
    public int omittedDiagnostics() {
        return omitted;
    }

    /** {@return the {@link Diagnostic#text} of each of the diagnostics, one after the other; empty if there is none} */
    public String report() {
        return diagnostics.stream().map(Diagnostic::text).collect(Collectors.joining());
    }
}
