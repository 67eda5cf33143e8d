package pl0.source;

/**
 * An option or a command that a message names. Each front end words it for itself: the command line as a flag, and the
 * page as the control that does the same.
 *
 * @param name such as {@code --std} or {@code pl0 grammar check}
 * @param value such as {@code extended}; empty if there is none
 * @param typed the whole of it, as the command line says it
 */
public record Mention(String name, String value, String typed) {
    /** A front end's words for options and commands. */
    public interface Wording {
        String of(Mention mention, Language language);
    }

    /** The command line's wording. It is no lambda, since those slow a cold start. */
    public static final Wording AS_TYPED = new Wording() {
        @Override
        public String of(Mention mention, Language language) {
            return mention.typed();
        }
    };
}
