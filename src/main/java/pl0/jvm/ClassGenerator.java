package pl0.jvm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pl0.ir.QuadProgram;
import pl0.ir.split.CodeSize;
import pl0.ir.split.Outliner;
import pl0.jvm.Methods.Method;
import pl0.source.Language;

/** Turns a program's quadruples into its class files. */
public final class ClassGenerator {
    private static final int PROMISED_DEPTH = 100_000;
    private static final long MEGABYTE = 1 << 20;

    private final Target target;
    private final FrameLayout layout;
    private final Methods methods;

    private ClassGenerator(QuadProgram program, String binaryName) {
        target = new Target(binaryName.replace('.', '/'), program.file(), program.arithmetic());
        layout = new FrameLayout(program, target);
        methods = new Methods(program, target, layout);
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
        List<CodeClass> code = code();
        StringBuilder sites = new StringBuilder("\n");
        for (CodeClass each : code) {
            classes.put(each.name(), each.writer().toByteArray());
            sites.append(each.sites());
        }
        for (Frame frame : layout.frames()) {
            classes.put(frame.type().getInternalName(), frame.toClass(target));
        }
        Method mainBlock = methods.classes().get(0).get(0);
        EntryPoints entryPoints = new EntryPoints(target);
        classes.put(
                entryPoints.entryClass(), entryPoints.entry(mainBlock, language, stackBytes(code), sites.toString()));
        SupportCopier.copy(target, classes);
        return classes;
    }

    private List<CodeClass> code() {
        List<List<Method>> classes = methods.classes();
        return (classes.size() == 1 ? classes.stream() : classes.parallelStream())
                .map(members -> CodeClass.of(members, target, layout, methods))
                .toList();
    }

    /** Enough for the promised depth of recursion, even in the JVM's interpreter, whose frames are the largest. */
    private static long stackBytes(List<CodeClass> code) {
        int largestRoutine = 0;
        int largestPiece = 0;
        for (CodeClass each : code) {
            largestRoutine = Math.max(largestRoutine, each.largestRoutine());
            largestPiece = Math.max(largestPiece, each.largestPiece());
        }
        long bytesPerCall = 8L * (largestRoutine + largestPiece) + 400;
        return Math.min(64 * MEGABYTE + PROMISED_DEPTH * bytesPerCall, 2000 * MEGABYTE);
    }
}
