package pl0.jvm;

import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import pl0.engine.IoFormat;
import pl0.jvm.limits.LongString;
import pl0.runtime.CharacterInput;
import pl0.runtime.CourseOutput;
import pl0.runtime.Fault;
import pl0.runtime.Input;
import pl0.runtime.Launcher;
import pl0.runtime.Meter;
import pl0.runtime.Output;
import pl0.source.Language;

/** The ways into a program: {@code main} and {@code run}, and the subclass of {@link Launcher} that both start. */
final class EntryPoints {
    private static final String STREAMS = "(Ljava/io/InputStream;Ljava/io/OutputStream;)V";
    private static final String CHECK_STAMPS = "checkStamps";

    private final Target target;
    private final boolean chinese;
    private final Type launcher;
    private final Type entry;

    EntryPoints(Target target, Language language) {
        this.target = target;
        this.chinese = language == Language.ZH;
        this.launcher = target.copyOf(Launcher.class);
        this.entry = Type.getObjectType(target.named("Entry"));
    }

    String entryClass() {
        return entry.getInternalName();
    }

    void addMainAndRun(ClassWriter program) {
        String compileAgain = Launcher.compileAgain(target.file(), chinese);

        InstructionAdapter main = ClassFiles.method(program, ACC_PUBLIC | ACC_STATIC, "main", "([Ljava/lang/String;)V");
        Label unlinked = begin(main);
        main.getstatic("java/lang/System", "in", "Ljava/io/InputStream;");
        main.invokestatic(launcher.getInternalName(), "standardOutput", "()Ljava/io/OutputStream;", false);
        launch(main, "runAndExit", unlinked);
        main.getstatic("java/lang/System", "err", "Ljava/io/PrintStream;");
        main.aconst(compileAgain);
        main.invokevirtual("java/io/PrintStream", "println", "(Ljava/lang/String;)V", false);
        main.iconst(Launcher.FAULT_EXIT_CODE);
        main.invokestatic("java/lang/System", "exit", "(I)V", false);
        ClassFiles.end(main, Type.VOID_TYPE);

        InstructionAdapter run = ClassFiles.method(program, ACC_PUBLIC | ACC_STATIC, "run", STREAMS);
        unlinked = begin(run);
        run.load(0, Target.OBJECT);
        run.load(1, Target.OBJECT);
        launch(run, "run", unlinked);
        Type failure = Type.getType(IllegalStateException.class);
        run.store(2, Target.OBJECT); // The LinkageError, which becomes the cause.
        run.anew(failure);
        run.dup();
        run.aconst(compileAgain);
        run.load(2, Target.OBJECT);
        run.invokespecial(failure.getInternalName(), "<init>", "(Ljava/lang/String;Ljava/lang/Throwable;)V", false);
        run.athrow();
        run.visitMaxs(0, 0);
        run.visitEnd();
    }

    /**
     * Checks the stamps and creates the entry object. Returns the label of the handler for classes that do not link,
     * which must use none of the program's other classes, since any of them may be missing.
     */
    private Label begin(InstructionAdapter code) {
        Label start = new Label();
        Label unlinked = new Label();
        code.visitTryCatchBlock(start, unlinked, unlinked, Type.getInternalName(LinkageError.class));
        code.mark(start);
        code.invokestatic(entry.getInternalName(), CHECK_STAMPS, "()V", false);
        code.anew(entry);
        code.dup();
        return unlinked;
    }

    /** Runs the program on the two streams that are on the operand stack. The code that follows is the handler. */
    private void launch(InstructionAdapter code, String how, Label unlinked) {
        code.invokespecial(entry.getInternalName(), "<init>", STREAMS, false);
        code.invokevirtual(entry.getInternalName(), how, "()V", false);
        code.areturn(Type.VOID_TYPE);
        code.mark(unlinked);
    }

    /** A main class of version 0.1.0 asks for no check, and its launcher reports nothing but a {@link Fault}. */
    private void requireMainClass(InstructionAdapter code, Stamp stamp) {
        Label start = new Label();
        Label foreign = new Label();
        Label ours = new Label();
        code.visitTryCatchBlock(start, foreign, foreign, Type.getInternalName(LinkageError.class));
        code.mark(start);
        stamp.require(code, target.program());
        code.goTo(ours);
        code.mark(foreign);
        Type fault = target.copyOf(Fault.class);
        code.anew(fault);
        code.dup();
        code.aconst(Launcher.compileAgain(target.file(), chinese));
        code.dup();
        code.invokespecial(fault.getInternalName(), "<init>", "(Ljava/lang/String;Ljava/lang/String;)V", false);
        code.athrow();
        code.mark(ours);
    }

    /** In the entry's constructor, whose locals 1 and 2 are the streams. */
    private void newOutput(InstructionAdapter code) {
        IoFormat format = target.format();
        Type output = target.copyOf(format.isPlain() ? Output.class : CourseOutput.class);
        code.anew(output);
        code.dup();
        code.load(2, Target.OBJECT);
        if (!format.isPlain()) {
            code.iconst(format.characters() ? 1 : 0);
            code.iconst(format.item().size());
            code.newarray(Target.STRING);
            for (int i = 0; i < format.item().size(); i++) {
                code.dup();
                code.iconst(i);
                code.aconst(format.item().get(i));
                code.astore(Target.STRING);
            }
            code.aconst(format.end());
        }
        String more = format.isPlain() ? "" : "Z[Ljava/lang/String;Ljava/lang/String;";
        code.invokespecial(output.getInternalName(), "<init>", "(Ljava/io/OutputStream;" + more + ")V", false);
    }

    /** The output is in local 3. */
    private void newInput(InstructionAdapter code, Type output) {
        Type input = target.copyOf(target.format().characters() ? CharacterInput.class : Input.class);
        code.anew(input);
        code.dup();
        code.load(1, Target.OBJECT);
        code.load(3, output);
        code.iconst(target.arithmetic().bits());
        code.invokespecial(input.getInternalName(), "<init>", "(Ljava/io/InputStream;" + output + "I)V", false);
    }

    byte[] entry(Methods.Method mainBlock, List<CodeClass> classes, Stamp stamp, long stackBytes, String lineTable) {
        ClassWriter writer = ClassFiles.begin(target, entry.getInternalName(), 0, launcher);

        InstructionAdapter constructor = ClassFiles.method(writer, 0, "<init>", STREAMS);
        Type output = target.copyOf(Output.class);
        newOutput(constructor);
        constructor.store(3, output);
        constructor.load(0, Target.OBJECT); // this
        newInput(constructor, output);
        constructor.load(3, output);
        constructor.aconst(target.file());
        constructor.iconst(chinese ? 1 : 0);
        constructor.lconst(stackBytes);
        String descriptor = "(" + target.copyOf(Input.class) + output + "Ljava/lang/String;ZJ)V";
        constructor.invokespecial(launcher.getInternalName(), "<init>", descriptor, false);
        ClassFiles.end(constructor, Type.VOID_TYPE);

        InstructionAdapter check = ClassFiles.method(writer, ACC_STATIC, CHECK_STAMPS, "()V");
        for (CodeClass each : classes) {
            stamp.require(check, each.name());
        }
        ClassFiles.end(check, Type.VOID_TYPE);

        InstructionAdapter start = ClassFiles.method(writer, ACC_PROTECTED, "mainBlock", mainBlock.descriptor());
        requireMainClass(start, stamp);
        if (target.metering() != null) {
            start.load(2, Target.OBJECT);
            start.invokestatic(target.copyOf(Meter.class).getInternalName(), "start", "(" + output + ")V", false);
        }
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
