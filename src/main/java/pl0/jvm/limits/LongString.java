package pl0.jvm.limits;

import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/** Emits a string that may be too long for one constant, as several that are joined at run time. */
public final class LongString {
    /** A constant holds 65,535 bytes, and a char takes up to three. */
    private static final int CHARS_PER_CONSTANT = 20_000;

    private LongString() {}

    public static void push(InstructionAdapter code, String text) {
        String builder = "java/lang/StringBuilder";
        code.anew(Type.getObjectType(builder));
        code.dup();
        code.invokespecial(builder, "<init>", "()V", false);
        for (int at = 0; at < text.length(); at += CHARS_PER_CONSTANT) {
            code.aconst(text.substring(at, Math.min(text.length(), at + CHARS_PER_CONSTANT)));
            code.invokevirtual(builder, "append", "(Ljava/lang/String;)Ljava/lang/StringBuilder;", false);
        }
        code.invokevirtual(builder, "toString", "()Ljava/lang/String;", false);
    }
}
