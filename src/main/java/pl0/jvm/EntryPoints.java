package pl0.jvm;

import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import pl0.jvm.limits.LongString;
import pl0.runtime.Launcher;
import pl0.source.Language;

/** The ways into a program: {@code main} and {@code run}, and the subclass of {@link Launcher} that both start. */
final class EntryPoints {
    private static final String STREAMS = "(Ljava/io/InputStream;Ljava/io/OutputStream;)V";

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

    byte[] entry(Methods.Method mainBlock, Language language, long stackBytes, String lineTable) {
        ClassWriter writer = ClassFiles.begin(target, entry.getInternalName(), 0, launcher);

        InstructionAdapter constructor = ClassFiles.method(writer, 0, "<init>", STREAMS);
        constructor.load(0, Target.OBJECT); // this
        constructor.load(1, Target.OBJECT); // The input stream.
        constructor.load(2, Target.OBJECT); // The output stream.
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

        InstructionAdapter table = ClassFiles.method(writer, ACC_PROTECTED, "sites", "()Ljava/lang/String;");
        LongString.push(table, lineTable);
        ClassFiles.end(table, Target.STRING);
        return writer.toByteArray();
    }
}
