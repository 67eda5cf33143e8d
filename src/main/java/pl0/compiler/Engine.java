package pl0.compiler;

import java.util.Locale;
import java.util.Optional;
import pl0.course.Course;
import pl0.engine.Executable;
import pl0.ir.interpret.Interpreter;
import pl0.machine.pcode.PcodeListing;
import pl0.machine.pcode.PcodeMachine;
import pl0.machine.stack.StackAssembler;
import pl0.machine.stack.StackMachine;
import pl0.source.Diagnostics;
import pl0.source.Source;

/** What runs a program. All but the JVM are interpreters, which {@link Pipeline#load} translates for. */
public enum Engine {
    JVM,
    QUADS,
    PCODE,
    STACK;

    /** The machine whose saved listing a file is, going by its extension. */
    public static Optional<Engine> ofListing(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return name.endsWith(".pcode")
                ? Optional.of(PCODE)
                : name.endsWith(".stack") ? Optional.of(STACK) : Optional.empty();
    }

    /** Only the quadruples are ever optimized. */
    Optional<Executable> load(Pipeline pipeline) {
        return switch (this) {
            case QUADS -> pipeline.optimize().map(Interpreter::of);
            case PCODE -> pipeline.pcode().map(code -> setting -> new PcodeMachine(code, setting));
            case STACK -> pipeline.stackCode().map(code -> setting -> new StackMachine(code, setting));
            case JVM -> throw new IllegalArgumentException("the JVM cannot be stepped");
        };
    }

    Optional<Executable> assemble(Source listing, Options options, Diagnostics diagnostics) {
        Course course = options.course();
        return switch (this) {
            case PCODE ->
                PcodeListing.read(listing, options.arithmetic(), course, diagnostics)
                        .map(code ->
                                setting -> new PcodeMachine(code, course.pcode().header(), setting));
            case STACK ->
                new StackAssembler(options.arithmetic())
                        .read(listing, diagnostics)
                        .map(code -> setting -> new StackMachine(code, setting));
            case JVM, QUADS -> throw new IllegalArgumentException(this + " has no saved listings");
        };
    }
}
