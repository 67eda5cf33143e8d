package pl0.jvm;

import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import pl0.runtime.Launcher;
import pl0.source.Language;

/** The ways into a program: {@code main} and {@code run}, and the subclass of {@link Launcher} that both start. */
final class EntryPoints {
    private static final String STREAMS = "(Ljava/io/InputStream;Ljava/io/OutputStream;)V";

    /** A constant holds 65,535 bytes, and a char takes up to three. */
    private static final int CHARS_PER_CONSTANT = 20_000;

    private final Target target;
    private final Type launcher;
    private final Type entry;

    EntryPoints(Target target) {
        this.target = target;
        this.launcher = target.copyOf(Launcher.class);
        this.entry = Type.getObjectType(target.named("Entry"));
    }

    String entryClass() {
        return entry.getInternalName();
    }

    void addMainAndRun(ClassWriter program) {
        InstructionAdapter main = ClassFiles.method(program, ACC_PUBLIC | ACC_STATIC, "main", "([Ljava/lang/String;)V");
        main.anew(entry);
        main.dup();
        main.getstatic("java/lang/System", "in", "Ljava/io/InputStream;");
        main.invokestatic(launcher.getInternalName(), "standardOutput", "()Ljava/io/OutputStream;", false);
        launch(main, "runAndExit");

        InstructionAdapter run = ClassFiles.method(program, ACC_PUBLIC | ACC_STATIC, "run", STREAMS);
        run.anew(entry);
        run.dup();
        run.load(0, Target.OBJECT);
        run.load(1, Target.OBJECT);
        launch(run, "run");
    }

    private void launch(InstructionAdapter code, String how) {
        code.invokespecial(entry.getInternalName(), "<init>", STREAMS, false);
        code.invokevirtual(launcher.getInternalName(), how, "()V", false);
        ClassFiles.end(code, Type.VOID_TYPE);
    }

    byte[] entry(Methods.Method mainBlock, Language language, long stackBytes, String sites) {
        ClassWriter writer = ClassFiles.begin(target, entry.getInternalName(), 0, launcher);

        InstructionAdapter constructor = ClassFiles.method(writer, 0, "<init>", STREAMS);
        for (int slot = 0; slot < 3; slot++) {
            constructor.load(slot, Target.OBJECT);
        }
        constructor.aconst(target.file());
        constructor.iconst(language == Language.ZH ? 1 : 0);
        constructor.iconst(target.arithmetic().bits());
        constructor.lconst(stackBytes);
        String descriptor = "(Ljava/io/InputStream;Ljava/io/OutputStream;Ljava/lang/String;ZIJ)V";
        constructor.invokespecial(launcher.getInternalName(), "<init>", descriptor, false);
        ClassFiles.end(constructor, Type.VOID_TYPE);

        InstructionAdapter start = ClassFiles.method(writer, ACC_PROTECTED, "mainBlock", mainBlock.descriptor());
        start.load(1, Target.OBJECT);
        start.load(2, Target.OBJECT);
        mainBlock.invoke(start);
        ClassFiles.end(start, Type.VOID_TYPE);

        text(ClassFiles.method(writer, ACC_PROTECTED, "sites", "()Ljava/lang/String;"), sites);
        return writer.toByteArray();
    }

    /** The body of a method that returns a string of any length. */
    private static void text(InstructionAdapter code, String text) {
        String builder = "java/lang/StringBuilder";
        code.anew(Type.getObjectType(builder));
        code.dup();
        code.invokespecial(builder, "<init>", "()V", false);
        for (int at = 0; at < text.length(); at += CHARS_PER_CONSTANT) {
            code.aconst(text.substring(at, Math.min(text.length(), at + CHARS_PER_CONSTANT)));
            code.invokevirtual(builder, "append", "(Ljava/lang/String;)Ljava/lang/StringBuilder;", false);
        }
        code.invokevirtual(builder, "toString", "()Ljava/lang/String;", false);
        ClassFiles.end(code, Target.STRING);
    }
}
