package pl0.jvm;

import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;
import pl0.engine.IoFormat;
import pl0.ir.QuadProgram;
import pl0.jvm.limits.CallDepth;
import pl0.jvm.limits.Metering;
import pl0.jvm.limits.StackSize;
import pl0.source.Language;

/**
 * A program's classes for runs within limits. They are never stored.
 *
 * @param classes the class files by binary name
 * @param mainBytes what the main block counts for against the memory limit
 * @param deepest no more calls are ever under way
 */
public record MeteredClasses(Map<String, byte[]> classes, StackSize stack, long mainBytes, int deepest) {
    private static final String NAME = "Metered";

    /** A {@link pl0.runtime.Launcher}, whose constructor takes the two streams. */
    public static final String ENTRY = NAME + "$Entry";

    /** The program's copy of {@link pl0.runtime.Meter}. */
    public static final String METER = NAME + "$Meter";

    /** Empty if only the interpreter can count for this program. */
    public static Optional<MeteredClasses> of(QuadProgram program, Language language, IoFormat format) {
        Metering metering = new Metering(program);
        if (!metering.isPossible()) {
            return Optional.empty();
        }
        try {
            ClassGenerator generator = new ClassGenerator(metering.metered(), NAME, format, metering);
            Map<String, byte[]> classes = generator.classes(language);
            long mainBytes = metering.callBytes(program.main().routine()).orElseThrow();
            return Optional.of(new MeteredClasses(classes, generator.stack(), mainBytes, CallDepth.bound(program)));
        } catch (MethodTooLargeException | ClassTooLargeException tooLarge) {
            return Optional.empty();
        }
    }
}
