package pl0.jvm;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import pl0.runtime.Fault;

/** Copies the run-time support into a program's output under its own names, so that it needs nothing but a JRE. */
final class SupportCopier {
    private static final String PACKAGE = Fault.class.getPackageName().replace('.', '/') + "/";
    private static final List<String> ALWAYS =
            List.of("Launcher", "Input", "Characters", "Output", "ConsoleOutput", "Fault", "CallChain", "StackTrace");

    /** These are copied only for a program that needs them. Each uses only later ones. */
    private static final List<String> WHERE_USED =
            List.of("Int16", "CharacterInput", "CourseOutput", "Reals", "RealText", "Items", "Functions");

    private static final int CLASS_TAG = 7;

    private SupportCopier() {}

    static void copy(Target target, Map<String, byte[]> classes) {
        for (String name : ALWAYS) {
            classes.put(target.named(name), copy(name, target));
        }
        String arithmetic = target.arithmetic().wide() ? "Int64" : "Int32";
        classes.put(target.named(arithmetic), copy(arithmetic, target));
        if (target.metering() != null) {
            classes.put(target.named("Meter"), copy("Meter", target));
        }
        for (String name : WHERE_USED) {
            if (anyUses(classes.values(), target.named(name))) {
                classes.put(target.named(name), copy(name, target));
            }
        }
    }

    /** Whether the constant pool of one of the class files names a class. */
    private static boolean anyUses(Collection<byte[]> classFiles, String type) {
        for (byte[] classFile : classFiles) {
            ClassReader reader = new ClassReader(classFile);
            char[] buffer = new char[reader.getMaxStringLength()];
            for (int entry = 1; entry < reader.getItemCount(); entry++) {
                int at = reader.getItem(entry); // The second half of a long or a double is at 0.
                if (at > 0 && reader.readByte(at - 1) == CLASS_TAG && type.equals(reader.readUTF8(at, buffer))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static byte[] copy(String name, Target target) {
        Remapper renaming = new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String type) {
                return type.startsWith(PACKAGE) ? target.named(type.substring(PACKAGE.length())) : type;
            }
        };
        ClassWriter writer = new ClassWriter(0);
        ClassRemapper copier = new ClassRemapper(writer, renaming) {
            @Override
            public void visit(
                    int version,
                    int access,
                    String type,
                    @Nullable String signature,
                    String parent,
                    String[] interfaces) {
                super.visit(ClassFiles.VERSION, access & ~Opcodes.ACC_PUBLIC, type, signature, parent, interfaces);
            }
        };
        new ClassReader(original(name)).accept(copier, ClassReader.SKIP_DEBUG);
        ClassFiles.mark(writer);
        return writer.toByteArray();
    }

    private static byte[] original(String name) {
        String path = PACKAGE + name + ".class";
        // The class would search every module of the JDK first, which is slow. Only an unusual loader needs that way.
        try (InputStream own = Fault.class.getModule().getResourceAsStream(path);
                InputStream in = own != null ? own : Fault.class.getResourceAsStream("/" + path)) {
            return Objects.requireNonNull(in, name).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
