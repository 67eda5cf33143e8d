package pl0.cli.program;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pl0.cli.common.InputFile;
import pl0.cli.common.Refusal;
import pl0.compiler.JavaNames;

/** The flags that name the classes of {@code pl0 compile}. */
final class NameFlags {
    @Option(names = "--package", paramLabel = "NAME", description = "The classes' package (default: none).")
    String packageName = "";

    @Option(
            names = "--class-name",
            paramLabel = "NAME",
            description = "The class of a single program (default: from its file's name).")
    @Nullable
    String className;

    /** Refuses names that would not do for so many programs. */
    void check(int programs) throws Refusal {
        if (!packageName.isEmpty() && !JavaNames.isPackageName(packageName)) {
            throw new Refusal(CompileMessage.INVALID_PACKAGE.with(packageName));
        }
        if (!packageName.isEmpty() && JavaNames.belongsToJava(packageName)) {
            throw new Refusal(CompileMessage.RESERVED_PACKAGE.with(packageName));
        }
        if (className != null && !JavaNames.isSimpleName(className)) {
            boolean qualified = JavaNames.isPackageName(className);
            throw new Refusal(
                    (qualified ? CompileMessage.QUALIFIED_CLASS : CompileMessage.INVALID_CLASS).with(className));
        }
        if (className != null && programs > 1) {
            throw new Refusal(CompileMessage.ONE_NAME_FOR_MANY.with(programs));
        }
    }

    String binaryName(InputFile file) {
        String simpleName = className != null ? className : file.className();
        return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
    }
}
