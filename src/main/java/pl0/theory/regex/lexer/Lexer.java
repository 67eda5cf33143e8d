package pl0.theory.regex.lexer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import pl0.source.Code;
import pl0.source.Diagnostic;
import pl0.source.Diagnostics;
import pl0.source.Phrase;
import pl0.source.Source;
import pl0.theory.regex.CharSet;
import pl0.theory.regex.Dfa;
import pl0.theory.regex.FlexProblem;
import pl0.theory.regex.Hopcroft;
import pl0.theory.regex.Limits;
import pl0.theory.regex.Nfa;
import pl0.theory.regex.Problem;
import pl0.theory.regex.Regex;
import pl0.theory.regex.Subsets;
import pl0.theory.regex.Thompson;
import pl0.theory.regex.TooLarge;
import pl0.theory.regex.Wording;

/**
 * The minimal DFA of all rules at once. An accepting state knows the first rule that matches there.
 *
 * @param dfas two for each start condition: for the start of a line, and for the rest of it. Without Flex's {@code ^}
 *     they are the same
 */
public record Lexer(RuleSet ruleSet, List<Dfa> dfas, Limits limits) {
    /**
     * Builds the lexer of a rule file, such as one from {@link RuleFile#bundled}.
     *
     * @return empty after an error, which is then among the diagnostics
     */
    public static Optional<Lexer> of(Source ruleFile, Limits limits, Diagnostics diagnostics) {
        try {
            RuleSet ruleSet = RuleFile.read(ruleFile, diagnostics);
            if (ruleSet.rules().isEmpty()) {
                return Optional.empty();
            }
            RuleWarnings warnings = new RuleWarnings(ruleSet.rules());
            List<Dfa> dfas = automata(ruleSet, limits, warnings);
            warnings.in(ruleFile).forEach(diagnostics::add);
            return Optional.of(new Lexer(ruleSet, dfas, limits));
        } catch (TooLarge refusal) {
            diagnostics.add(refusal.in(ruleFile));
            return Optional.empty();
        }
    }

    private static List<Dfa> automata(RuleSet ruleSet, Limits limits, RuleWarnings warnings) {
        List<List<Boolean>> applying = new ArrayList<>();
        for (int number = 0; number < 2 * ruleSet.conditions(); number++) {
            int condition = number / 2;
            boolean atLineStart = number % 2 == 0;
            applying.add(ruleSet.rules().stream()
                    .map(Rule::context)
                    .map(context -> context.conditions().contains(condition) && (atLineStart || !context.atLineStart()))
                    .toList());
        }
        Limits share = limits.dividedBy(new HashSet<>(applying).size());
        Map<List<Boolean>, Dfa> built = new HashMap<>();
        return applying.stream()
                .map(key -> built.computeIfAbsent(key, applies -> automaton(ruleSet.rules(), applies, share, warnings)))
                .toList();
    }

    /** A rule that does not apply is there as ∅, so that all automata number the rules alike. */
    private static Dfa automaton(List<Rule> rules, List<Boolean> applies, Limits limits, RuleWarnings warnings) {
        List<Regex> regexes = IntStream.range(0, rules.size())
                .mapToObj(rule -> applies.get(rule) ? rules.get(rule).regex() : new Regex.Chars(CharSet.NONE))
                .toList();
        Nfa nfa = Thompson.ofRules(regexes, limits);
        Subsets subsets = new Subsets(nfa, limits);
        warnings.examine(nfa, subsets);
        return new Hopcroft(subsets.dfa()).minimal();
    }

    public List<Rule> rules() {
        return ruleSet.rules();
    }

    /** The automaton that reads the first token. */
    public Dfa dfa() {
        return dfas.get(0);
    }

    /** Whether start conditions or {@code ^} make other automata than {@link #dfa()} read some tokens. */
    public boolean hasOtherAutomata() {
        return new HashSet<>(dfas).size() > 1;
    }

    /** The tokens that are not skipped. Each of {@link Kind#ERROR} is also reported. Past a limit there are none. */
    public List<Token> scan(Source input, Diagnostics diagnostics) {
        return scan(input, diagnostics, skipped -> {});
    }

    /** Also tells of each match that is skipped. */
    public List<Token> scan(Source input, Diagnostics diagnostics, Consumer<Token> skipped) {
        try {
            Set<String> echoed = new HashSet<>();
            List<Token> tokens = new Scanner(this, input.text()).tokens(token -> {
                if (token.rule().equals(Rule.ECHOED) && echoed.add(token.text())) {
                    diagnostics.add(unmatched(FlexProblem.UNMATCHED, token, input));
                }
                skipped.accept(token);
            });
            tokens.stream()
                    .filter(token -> token.kind() == Kind.ERROR)
                    .forEach(token -> diagnostics.add(complaint(token, input)));
            return tokens;
        } catch (TooLarge refusal) {
            diagnostics.add(refusal.in(input));
            return List.of();
        }
    }

    private static Diagnostic unmatched(Code problem, Token token, Source input) {
        Phrase code = language -> String.format("U+%04X", token.text().codePointAt(0));
        return Diagnostic.of(input, problem, token.span(), token.text(), code);
    }

    private static Diagnostic complaint(Token token, Source input) {
        if (token.rule().equals(Rule.ILLEGAL)) {
            return unmatched(Problem.ILLEGAL_CHARACTER, token, input);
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
