package pl0.compiler;

import java.util.Arrays;
import javax.lang.model.SourceVersion;

/** Which names a user may choose for a program's class and its package. */
public final class JavaNames {
    /** The most characters in a name, well within what a class file can hold. */
    private static final int LONGEST = 200;

    private JavaNames() {}

    /** Whether this is an identifier that Java code can use. A {@code $} is kept for the program's other classes. */
    public static boolean isSimpleName(String name) {
        return name.length() <= LONGEST
                && name.codePoints().allMatch(c -> Character.isLetterOrDigit(c) || c == '_')
                && SourceVersion.isName(name);
    }

    /** Whether this is simple names with dots between them. */
    public static boolean isPackageName(String name) {
        return name.length() <= LONGEST && Arrays.stream(name.split("\\.", -1)).allMatch(JavaNames::isSimpleName);
    }

    /** The JVM refuses classes under {@code java}, and looks for those of its modules' packages in the modules alone. */
    public static boolean belongsToJava(String packageName) {
        return (packageName + ".").startsWith("java.")
                || ModuleLayer.boot().modules().stream()
                        .anyMatch(module -> module.getPackages().contains(packageName));
    }
}
