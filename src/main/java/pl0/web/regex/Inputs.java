package pl0.web.regex;

import java.util.Optional;
import pl0.source.Diagnostics;
import pl0.source.Source;
import pl0.theory.regex.Limits;
import pl0.theory.regex.lexer.Lexer;
import pl0.view.regex.RegexLab;
import pl0.web.call.Fields;

/** Builds the automata of a request's regex or rules. Each result is empty after an error, which is then among the diagnostics. */
final class Inputs {
    /** Lower than those of the command line: a request comes with each keystroke, and all share one heap. */
    private static final Limits LIMITS = new Limits(100_000, 100_000, 50_000_000, Fields.LONGEST_TEXT);

    private Inputs() {}

    static Optional<RegexLab> regex(Fields in, String key, Diagnostics diagnostics) {
        Source regex = new Source(key, in.text(key));
        return RegexLab.of(regex, in.flag("plusIsOr", false), in.flag("complete", false), LIMITS, diagnostics);
    }

    static Optional<Lexer> lexer(Fields in, Diagnostics diagnostics) {
        return Lexer.of(new Source("rules", in.text("rules")), LIMITS, diagnostics);
    }
}
