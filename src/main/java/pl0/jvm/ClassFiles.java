package pl0.jvm;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ByteVector;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/** What all generated class files have in common: their version, and a mark by which pl0 knows its own. */
final class ClassFiles {
    static final int VERSION = Opcodes.V1_8;
    private static final String MARK = "PL0";

    private ClassFiles() {}

    static ClassWriter begin(Target target, String name, int access, Type superclass) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        int flags = access | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER;
        writer.visit(VERSION, flags, name, null, superclass.getInternalName(), null);
        writer.visitSource(target.file(), null);
        mark(writer);
        return writer;
    }

    static InstructionAdapter method(ClassWriter writer, int access, String name, String descriptor) {
        InstructionAdapter code = new InstructionAdapter(writer.visitMethod(access, name, descriptor, null, null));
        code.visitCode();
        return code;
    }

    static void end(InstructionAdapter code, Type returned) {
        code.areturn(returned);
        code.visitMaxs(0, 0);
        code.visitEnd();
    }

    static void mark(ClassWriter writer) {
        writer.visitAttribute(new Attribute(MARK) {
            @Override
            protected ByteVector write(ClassWriter unused, byte[] code, int length, int maxStack, int maxLocals) {
                return new ByteVector();
            }
        });
    }

    static boolean isMarked(byte[] classFile) {
        boolean[] marked = {false};
        ClassVisitor finder = new ClassVisitor(Opcodes.ASM9) {
            @Override
            public void visitAttribute(@Nullable Attribute attribute) {
                marked[0] |= attribute != null && attribute.type.equals(MARK);
            }
        };
        try {
            new ClassReader(classFile).accept(finder, ClassReader.SKIP_CODE);
        } catch (IllegalArgumentException | IndexOutOfBoundsException | NegativeArraySizeException notAClassFile) {
            return false;
        }
        return marked[0];
    }
}
