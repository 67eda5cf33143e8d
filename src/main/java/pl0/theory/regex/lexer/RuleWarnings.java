package pl0.theory.regex.lexer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl0.source.Diagnostic;
import pl0.source.Interruption;
import pl0.source.Phrase;
import pl0.source.Source;
import pl0.theory.regex.Dfa;
import pl0.theory.regex.Nfa;
import pl0.theory.regex.Problem;
import pl0.theory.regex.Subsets;
import pl0.theory.regex.Wording;

/** Finds the rules that match the empty word, and those that win in no state of any DFA. */
final class RuleWarnings {
    private final List<Rule> rules;
    private final BitSet empty = new BitSet();
    private final BitSet wins = new BitSet();
    private final Map<Integer, Rule> beatenBy = new HashMap<>();

    RuleWarnings(List<Rule> rules) {
        this.rules = rules;
    }

    void examine(Nfa nfa, Subsets subsets) {
        Dfa dfa = subsets.dfa();
        for (int state = 0; state < dfa.size(); state++) {
            Interruption.notice();
            for (int member : dfa.accepts(state) ? subsets.set(state) : new int[0]) {
                if (nfa.accepts(member) && state == 0) { // No edge leads back to the start.
                    empty.set(nfa.rule(member));
                } else if (nfa.accepts(member)) {
                    wins.set(dfa.rule(state));
                    beatenBy.putIfAbsent(nfa.rule(member), rules.get(dfa.rule(state)));
                }
            }
        }
    }

    List<Diagnostic> in(Source file) {
        List<Diagnostic> warnings = new ArrayList<>();
        for (int number = 0; number < rules.size(); number++) {
            Rule rule = rules.get(number);
            Rule winner = beatenBy.get(number);
            if (empty.get(number)) {
                warnings.add(Diagnostic.of(file, Problem.MATCHES_EMPTY, rule.span(), rule.name()));
            }
            if (!wins.get(number) && (winner != null || !empty.get(number))) {
                Phrase why = winner == null
                        ? Wording.MATCHES_NOTHING
                        : Wording.BEATEN.with(
                                winner.name(), file.line(winner.span().start()));
                warnings.add(Diagnostic.of(file, Problem.NEVER_WINS, rule.span(), rule.name(), why));
            }
        }
        return warnings;
    }
}
