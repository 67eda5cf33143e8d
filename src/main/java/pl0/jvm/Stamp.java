package pl0.jvm;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.commons.InstructionAdapter;

/**
 * Tells the classes of one compilation from those of another, which an interrupted compile or a partial copy can leave
 * side by side. Each class with code has a constant that is named after a checksum of them all, and the entry class
 * reads it before the program starts, so the JVM refuses to link a mix. Frames need no stamp: they have only fields,
 * and any frame that has the fields which the code uses will do.
 */
record Stamp(String field) {
    /** @param entry all that the entry class holds about the program */
    static Stamp of(List<CodeClass> classes, String entry) {
        CRC32 checksum = new CRC32();
        checksum.update(entry.getBytes(StandardCharsets.UTF_8));
        for (CodeClass each : classes) {
            checksum.update(each.bytes());
        }
        return new Stamp("$build" + Long.toHexString(checksum.getValue()));
    }

    byte[] addTo(byte[] classFile) {
        ClassReader reader = new ClassReader(classFile);
        ClassWriter writer = new ClassWriter(reader, 0); // It copies the methods without decoding them.
        reader.accept(writer, 0);
        writer.visitField(ACC_STATIC | ACC_FINAL | ACC_SYNTHETIC, field, "I", null, 0);
        return writer.toByteArray();
    }

    /** Emits code that throws a {@link LinkageError} unless the class has this stamp. */
    void require(InstructionAdapter code, String className) {
        code.getstatic(className, field, "I");
        code.pop();
    }
}
