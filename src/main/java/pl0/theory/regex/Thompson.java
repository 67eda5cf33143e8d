package pl0.theory.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import pl0.source.Interruption;

/**
 * Thompson's construction, with the states numbered as in the Dragon book. Each part is built from a start state that
 * exists already, so in a concatenation one part's accepting state is the next one's start.
 */
public final class Thompson {
    private static final int DEEPEST = 1_000;

    private final Limits limits;
    private final List<Nfa.State> states = new ArrayList<>();
    private final Set<CharSet> sets = Collections.newSetFromMap(new IdentityHashMap<>());
    private int depth;

    private Thompson(Limits limits) {
        this.limits = limits;
    }

    public static Nfa of(Regex regex, Limits limits) {
        Thompson thompson = new Thompson(limits);
        thompson.accept(thompson.build(regex, thompson.newState()), 0);
        return thompson.finish();
    }

    /** For a lexer: the start has an ε-edge to each rule's automaton, whose accepting state knows the rule. */
    public static Nfa ofRules(List<Regex> rules, Limits limits) {
        Thompson thompson = new Thompson(limits);
        int start = thompson.newState();
        int[] starts = new int[rules.size()];
        for (int rule = 0; rule < starts.length; rule++) {
            starts[rule] = thompson.newState();
            thompson.accept(thompson.build(rules.get(rule), starts[rule]), rule);
        }
        thompson.states.get(start).epsilon = starts;
        return thompson.finish();
    }

    private Nfa finish() {
        return new Nfa(states, new Alphabet(new HashSet<>(sets), new Budget(limits.steps())));
    }

    /** Gives the part's accepting state. */
    private int build(Regex regex, int start) {
        if (++depth > DEEPEST) {
            throw new TooLarge(Wording.TOO_DEEP.with(DEEPEST));
        }
        int end = start;
        if (regex instanceof Regex.Chars chars) {
            end = newState();
            sets.add(chars.set());
            states.get(start).moves = List.of(new Nfa.Move(chars.set(), end));
        } else if (regex instanceof Regex.Concatenation concatenation) {
            for (Regex part : concatenation.parts()) {
                end = build(part, end);
            }
        } else if (regex instanceof Regex.Union union) {
            end = union(union.alternatives(), start);
        } else if (regex instanceof Regex.Repetition repetition && repetition.max() != 0) {
            end = repetition(repetition, start);
        } else {
            end = after(start);
        }
        depth--;
        return end;
    }

    /** {@code a|b|c} is {@code (a|b)|c}: first the forks from the outside in, then the joins from the inside out. */
    private int union(List<Regex> alternatives, int start) {
        Ints forks = new Ints();
        int inner = start;
        while (forks.size() < alternatives.size() - 1) {
            forks.add(inner);
            inner = after(inner);
        }
        int end = build(alternatives.get(0), inner);
        for (Regex alternative : alternatives.subList(1, alternatives.size())) {
            int join = after(build(alternative, after(forks.pop())));
            link(end, join);
            end = join;
        }
        return end;
    }

    /** Copies of the body. A {@code +} is a {@code *} without the edge around, and a {@code ?} one without the edge back. */
    private int repetition(Regex.Repetition repetition, int start) {
        boolean loops = repetition.max() == Regex.Repetition.UNBOUNDED;
        int at = start;
        for (int copy = loops ? 1 : 0; copy < repetition.min(); copy++) {
            at = build(repetition.body(), at);
        }
        if (loops) {
            int first = after(at);
            int last = build(repetition.body(), first);
            link(last, first);
            int end = after(last);
            if (repetition.min() == 0) {
                link(at, end);
            }
            return end;
        }
        // Each optional copy skips to the very end. Skipping one at a time would make the closures quadratic.
        Ints skips = new Ints();
        for (int copy = repetition.min(); copy < repetition.max(); copy++) {
            skips.add(at);
            at = build(repetition.body(), after(at));
        }
        int end = skips.size() == 0 ? at : after(at);
        while (skips.size() > 0) {
            link(skips.pop(), end);
        }
        return end;
    }

    /** A new state, reached by an ε-edge. */
    private int after(int from) {
        int state = newState();
        link(from, state);
        return state;
    }

    private void link(int from, int to) {
        Nfa.State state = states.get(from);
        state.epsilon = Arrays.copyOf(state.epsilon, state.epsilon.length + 1);
        state.epsilon[state.epsilon.length - 1] = to;
    }

    private void accept(int state, int rule) {
        states.get(state).rule = rule;
    }

    private int newState() {
        Interruption.notice();
        if (states.size() >= limits.nfaStates()) {
            throw new TooLarge(Wording.NFA_STATES.with(limits.nfaStates()));
        }
        states.add(new Nfa.State());
        return states.size() - 1;
    }
}
