package pl0.theory.regex.lexer;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import pl0.source.Code;
import pl0.source.Diagnostic;
import pl0.source.Diagnostics;
import pl0.source.Phrase;
import pl0.source.Source;
import pl0.theory.regex.Dfa;
import pl0.theory.regex.Hopcroft;
import pl0.theory.regex.Limits;
import pl0.theory.regex.Nfa;
import pl0.theory.regex.Problem;
import pl0.theory.regex.Subsets;
import pl0.theory.regex.Thompson;
import pl0.theory.regex.TooLarge;
import pl0.theory.regex.Wording;

/** The minimal DFA of all rules at once. An accepting state knows the first rule that matches there. */
public record Lexer(List<Rule> rules, Dfa dfa, Limits limits) {
    /**
     * Builds the lexer of a rule file, such as one from {@link RuleFile#bundled}.
     *
     * @return empty after an error, which is then among the diagnostics
     */
    public static Optional<Lexer> of(Source ruleFile, Limits limits, Diagnostics diagnostics) {
        try {
            List<Rule> rules = RuleFile.read(ruleFile, diagnostics);
            if (rules.isEmpty()) {
                return Optional.empty();
            }
            Nfa nfa = Thompson.ofRules(rules.stream().map(Rule::regex).toList(), limits);
            Subsets subsets = new Subsets(nfa, limits);
            RuleWarnings.of(ruleFile, rules, nfa, subsets).forEach(diagnostics::add);
            return Optional.of(new Lexer(rules, new Hopcroft(subsets.dfa()).minimal(), limits));
        } catch (TooLarge refusal) {
            diagnostics.add(refusal.in(ruleFile));
            return Optional.empty();
        }
    }

    /** The tokens that are not skipped. Each of {@link Kind#ERROR} is also reported. Past a limit there are none. */
    public List<Token> scan(Source input, Diagnostics diagnostics) {
        return scan(input, diagnostics, skipped -> {});
    }

    /** Also tells of each match that is skipped. */
    public List<Token> scan(Source input, Diagnostics diagnostics, Consumer<Token> skipped) {
        try {
            List<Token> tokens = new Scanner(this, input.text()).tokens(skipped);
            tokens.stream()
                    .filter(token -> token.kind() == Kind.ERROR)
                    .forEach(token -> diagnostics.add(complaint(token, input)));
            return tokens;
        } catch (TooLarge refusal) {
            diagnostics.add(refusal.in(input));
            return List.of();
        }
    }

    private static Diagnostic complaint(Token token, Source input) {
        if (token.rule().equals(Rule.ILLEGAL)) {
            Phrase code = language -> String.format("U+%04X", token.text().codePointAt(0));
            return Diagnostic.of(input, Problem.ILLEGAL_CHARACTER, token.span(), token.text(), code);
        }
        Phrase text = switch (token.name().toLowerCase(Locale.ROOT)) {
            case "unclosed_comment" -> Code.UNCLOSED_COMMENT;
            case "unclosed_string" -> Code.UNCLOSED_STRING;
            case "malformed_number" -> Code.MALFORMED_NUMBER.with(token.text());
            default -> Wording.ERROR_RULE.with(token.text(), token.name());
        };
        return Diagnostic.of(input, Problem.ERROR_TOKEN, token.span(), text);
    }
}
