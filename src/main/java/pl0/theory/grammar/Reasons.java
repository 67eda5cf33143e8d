package pl0.theory.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import pl0.theory.grammar.Sets.Addition;
import pl0.theory.grammar.Sets.Kind;

/** Traces a member of a set back through the additions that brought it there. */
public final class Reasons {
    private Reasons() {}

    /** From the question back to a rule that holds the terminal itself. Empty if it is no member. */
    public static List<Addition> of(Sets sets, Kind kind, int nonterminal, int terminal) {
        Map<Integer, Addition> first =
                byOwner(sets, Kind.FIRST, addition -> addition.terminals().get(terminal));
        Map<Integer, Addition> follow =
                byOwner(sets, Kind.FOLLOW, addition -> addition.terminals().get(terminal));
        List<Addition> chain = new ArrayList<>();
        Addition step = (kind == Kind.FIRST ? first : follow).get(nonterminal);
        while (step != null) {
            chain.add(step);
            Rule rule = step.rule();
            if (rule == null) {
                break;
            }
            step = step.from() == rule.length() ? follow.get(rule.left()) : first.get(rule.symbol(step.from()));
        }
        return chain;
    }

    /** The rules by which a nonterminal vanishes, each once. Empty if it is not nullable. */
    public static List<Rule> nullable(Sets sets, int nonterminal) {
        Map<Integer, Addition> unused = byOwner(sets, Kind.NULLABLE, addition -> true);
        List<Rule> rules = new ArrayList<>();
        Deque<Integer> pending = new ArrayDeque<>(List.of(nonterminal));
        while (!pending.isEmpty()) {
            Addition addition = unused.remove(pending.remove());
            if (addition != null && addition.rule() != null) {
                rules.add(addition.rule());
                pending.addAll(addition.rule().right());
            }
        }
        return rules;
    }

    private static Map<Integer, Addition> byOwner(Sets sets, Kind kind, Predicate<Addition> wanted) {
        return sets.additions(kind).stream()
                .filter(wanted)
                .collect(Collectors.toMap(Addition::owner, addition -> addition));
    }
}
