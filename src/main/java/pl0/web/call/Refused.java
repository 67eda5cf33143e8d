package pl0.web.call;

import pl0.source.Phrase;
import pl0.source.PhrasedException;

/** A request gets a message in place of its answer. */
public final class Refused extends PhrasedException {
    private static final long serialVersionUID = 1L;

    /** What a user can bring about on the page has the status 200: the request itself was in order. */
    public enum Kind {
        UNSUITED(200, "unsuited"),
        TOO_LARGE(200, "too-large"),
        TIME_LIMIT(200, "time-limit"),
        OUT_OF_MEMORY(200, "out-of-memory"),
        BAD_REQUEST(400, "bad-request"),
        FOREIGN(403, "foreign"),
        NOT_FOUND(404, "not-found"),
        WRONG_METHOD(405, "wrong-method"),
        LARGE_REQUEST(413, "too-large"),
        WRONG_TYPE(415, "wrong-type"),
        BUG(500, "bug"),
        BUSY(503, "busy");

        private final int status;
        private final String code;

        Kind(int status, String code) {
            this.status = status;
            this.code = code;
        }

        public int status() {
            return status;
        }

        public String code() {
            return code;
        }
    }

    private final Kind kind;

    public Refused(Kind kind, Phrase phrase) {
        super(language -> Controls.say(phrase, language));
        this.kind = kind;
    }

    public static Refused unsuited(Phrase phrase) {
        return new Refused(Kind.UNSUITED, phrase);
    }

    public static Refused tooLarge(Phrase phrase) {
        return new Refused(Kind.TOO_LARGE, phrase);
    }

    public Kind kind() {
        return kind;
    }
}
