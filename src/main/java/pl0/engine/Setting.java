package pl0.engine;

import java.io.InputStream;
import java.io.OutputStream;
import pl0.source.Language;

/**
 * What one run of a program is given.
 *
 * @param language that of the run-time errors
 * @param memory about how many bytes the program's calls and arrays may take. Needing more is a run-time error.
 */
public record Setting(InputStream in, OutputStream out, Language language, long memory, IoFormat format) {
    public Setting(InputStream in, OutputStream out, Language language, long memory) {
        this(in, out, language, memory, IoFormat.PLAIN);
    }
}
