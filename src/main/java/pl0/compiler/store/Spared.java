package pl0.compiler.store;

import java.io.IOException;
import java.nio.file.Path;
import pl0.source.Language;
import pl0.source.Phrase;

/** A file stays as it is, because writing there would lose something. */
public final class Spared extends IOException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final transient Phrase reason;

    Spared(Path file, Phrase reason) {
        super(file + ": " + reason.in(Language.EN));
        this.file = file.toString();
        this.reason = reason;
    }

    public String file() {
        return file;
    }

    public Phrase reason() {
        return reason;
    }
}
