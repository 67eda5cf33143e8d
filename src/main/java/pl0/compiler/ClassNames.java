package pl0.compiler;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;

/** Names a program's class after its file: {@code hello-world.pl0} gives {@code HelloWorld}. */
public final class ClassNames {
    private static final String NAMELESS = "Program";

    private ClassNames() {}

    /** The class name for a file's name, given without folders. It is always a Java identifier. */
    public static String of(String fileName) {
        int dot = fileName.lastIndexOf('.');
        String stem = composed(dot > 0 ? fileName.substring(0, dot) : fileName);
        StringBuilder name = new StringBuilder();
        boolean inPiece = false;
        for (int at = 0; at < stem.length(); at = stem.offsetByCodePoints(at, 1)) {
            int c = stem.codePointAt(at);
            if (Character.isLetterOrDigit(c)) {
                name.appendCodePoint(inPiece ? c : Character.toUpperCase(c));
            }
            inPiece = Character.isLetterOrDigit(c);
        }
        if (name.isEmpty()) {
            return NAMELESS;
        }
        return Character.isDigit(name.codePointAt(0)) ? "_" + name : name.toString();
    }

    /**
     * macOS may spell an accented letter as two characters, of which the second is no letter. Java's tables for joining
     * them are slow to load, and an ASCII name needs none.
     */
    private static String composed(String name) {
        return StandardCharsets.US_ASCII.newEncoder().canEncode(name)
                ? name
                : Normalizer.normalize(name, Normalizer.Form.NFC);
    }
}
