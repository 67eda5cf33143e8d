package pl0.maven;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.StringJoiner;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import pl0.compiler.ClassNames;
import pl0.compiler.JavaNames;
import pl0.compiler.SourceReader;
import pl0.source.Source;

/**
 * One program of the source folder.
 *
 * @param name its path within that folder, with {@code /} on every system
 */
record SourceFile(Path path, String name) {

    /** Folders are packages: {@code demo/sum.pl0} gives {@code demo.Sum}. */
    String className() {
        String[] parts = name.split("/", -1);
        StringJoiner className = new StringJoiner(".");
        for (int i = 0; i < parts.length - 1; i++) {
            // The JVM keeps the packages under `java` for itself.
            className.add(i == 0 && parts[i].equals("java") ? "java_" : identifier(parts[i]));
        }
        String simpleName = ClassNames.of(parts[parts.length - 1]);
        if (JavaNames.belongsToJava(className.toString())) { // Such as javax.net, where Java looks only in itself.
            return className + "_." + simpleName;
        }
        return className.add(simpleName).toString();
    }

    /** Mends a folder's name as the Java Language Specification advises (6.1), so that Java code can import it. */
    private static String identifier(String folder) {
        StringBuilder name = new StringBuilder();
        Normalizer.normalize(folder, Normalizer.Form.NFC)
                .codePoints()
                .forEach(c -> name.appendCodePoint(Character.isLetterOrDigit(c) ? c : '_'));
        if (Character.isDigit(name.codePointAt(0))) {
            name.insert(0, '_');
        }
        return SourceVersion.isKeyword(name, SourceVersion.RELEASE_17) ? name + "_" : name.toString();
    }

    Source read(@Nullable Charset encoding) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return SourceReader.read(name, in, encoding);
        }
    }
}
