package pl0.jvm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.InstructionAdapter;
import pl0.ir.CodeSize;
import pl0.ir.Outliner;
import pl0.ir.QuadProgram;
import pl0.jvm.Methods.Method;
import pl0.source.Language;

/** Turns a program's quadruples into its class files. */
public final class ClassGenerator {
    private static final int PROMISED_DEPTH = 100_000;
    private static final long MEGABYTE = 1 << 20;

    private final Target target;
    private final Layout layout;
    private final Methods methods;
    private final EntryPoints entryPoints;
    private final Sites sites = new Sites();
    private int largestRoutine;
    private int largestPiece;

    private ClassGenerator(QuadProgram program, String binaryName) {
        target = new Target(binaryName.replace('.', '/'), program.file(), program.arithmetic());
        layout = new Layout(program, target);
        methods = new Methods(program, target, layout);
        entryPoints = new EntryPoints(target);
    }

    /**
     * The class files by binary name, the one with {@code main} first.
     *
     * @param language that of the run-time errors
     */
    public static Map<String, byte[]> generate(QuadProgram program, String binaryName, Language language) {
        QuadProgram cut = Outliner.outline(program, CodeSize.LARGEST_BODY);
        Map<String, byte[]> classes = new LinkedHashMap<>();
        for (Map.Entry<String, byte[]> file :
                new ClassGenerator(cut, binaryName).classes(language).entrySet()) {
            classes.put(file.getKey().replace('/', '.'), file.getValue());
        }
        return classes;
    }

    /** Whether pl0 generated this class file. */
    public static boolean wrote(byte[] classFile) {
        return ClassFiles.isMarked(classFile);
    }

    private Map<String, byte[]> classes(Language language) {
        Map<String, byte[]> classes = new LinkedHashMap<>();
        for (List<Method> members : methods.classes()) {
            classes.put(members.get(0).owner(), codeClass(members, classes.isEmpty()));
        }
        for (Frame frame : layout.frames()) {
            classes.put(frame.type().getInternalName(), frame.toClass(target));
        }
        Method mainBlock = methods.classes().get(0).get(0);
        classes.put(entryPoints.entryClass(), entryPoints.entry(mainBlock, language, stackBytes(), sites.table()));
        SupportCopier.copy(target, classes);
        return classes;
    }

    private byte[] codeClass(List<Method> members, boolean isFirst) {
        ClassWriter writer =
                ClassFiles.begin(target, members.get(0).owner(), isFirst ? Opcodes.ACC_PUBLIC : 0, Target.OBJECT);
        if (isFirst) {
            entryPoints.addMainAndRun(writer);
        }
        for (Method method : members) {
            InstructionAdapter code = ClassFiles.method(writer, Opcodes.ACC_STATIC, method.name(), method.descriptor());
            Sites.Numbering lines = sites.new Numbering(code, method.name());
            int slots = new MethodEmitter(code, target, layout, methods, lines).emit(method.body());
            if (method.body().routine().isPiece()) {
                largestPiece = Math.max(largestPiece, 3 * (slots + 16)); // Pieces call pieces, a few deep.
            } else if (method.body().routine().parent() != null) {
                largestRoutine = Math.max(largestRoutine, slots);
            }
        }
        return writer.toByteArray();
    }

    /** Enough for the promised depth of recursion, even in the JVM's interpreter, whose frames are the largest. */
    private long stackBytes() {
        long bytesPerCall = 8L * (largestRoutine + largestPiece) + 400;
        return Math.min(64 * MEGABYTE + PROMISED_DEPTH * bytesPerCall, 2000 * MEGABYTE);
    }
}
