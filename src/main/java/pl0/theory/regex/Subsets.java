package pl0.theory.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * The subset construction. A state of the DFA is ε-closure(move(T, a)) for an earlier state T, and only the move, its
 * kernel, is stored: in Thompson's NFA no ε-edge enters a state that a character enters, so different kernels have
 * different closures.
 */
public final class Subsets {
    private final Nfa nfa;
    private final Limits limits;
    private final Budget budget;
    private final Closure closure;
    private final List<int[]> kernels = new ArrayList<>();
    private final Dfa dfa;

    public Subsets(Nfa thompson, Limits limits) {
        this.nfa = thompson;
        this.limits = limits;
        this.budget = new Budget(limits.steps());
        this.closure = new Closure(thompson);
        this.dfa = construct();
    }

    public Dfa dfa() {
        return dfa;
    }

    /** The NFA's states that a state of the DFA stands for, in order. */
    public int[] set(int state) {
        return closure.sorted(kernels.get(state));
    }

    private Dfa construct() {
        Map<StateSet, Integer> numbers = new HashMap<>();
        IdentityHashMap<CharSet, int[]> symbols = new IdentityHashMap<>();
        Ints[] moves = new Ints[nfa.alphabet().size()];
        Arrays.setAll(moves, symbol -> new Ints());
        Ints table = new Ints();
        Ints rules = new Ints();
        number(new int[] {0}, numbers);
        for (int state = 0; state < kernels.size(); state++) {
            int[] members = closure.of(kernels.get(state));
            budget.spend(2L * members.length + 16L * moves.length);
            rules.add(firstRule(members));
            collect(members, symbols, moves);
            for (Ints move : moves) {
                table.add(move.size() == 0 ? Automaton.NONE : number(move.sorted(), numbers));
                move.clear();
            }
        }
        return new Dfa(nfa.alphabet(), table.toArray(), rules.toArray());
    }

    /** Finds move(members, a) for all symbols a at once. */
    private void collect(int[] members, IdentityHashMap<CharSet, int[]> symbols, Ints[] moves) {
        for (int member : members) {
            for (Nfa.Move move : nfa.moves(member)) {
                int[] on = symbols.get(move.on());
                if (on == null) {
                    on = nfa.alphabet().symbolsOf(move.on());
                    symbols.put(move.on(), on);
                }
                budget.spend(8L * on.length);
                for (int symbol : on) {
                    moves[symbol].add(move.target());
                }
            }
        }
    }

    private int firstRule(int[] members) {
        int first = Automaton.NONE;
        for (int member : members) {
            if (nfa.accepts(member) && (first == Automaton.NONE || nfa.rule(member) < first)) {
                first = nfa.rule(member);
            }
        }
        return first;
    }

    private int number(int[] kernel, Map<StateSet, Integer> numbers) {
        Integer known = numbers.putIfAbsent(new StateSet(kernel), kernels.size());
        if (known != null) {
            return known;
        } else if (kernels.size() >= limits.dfaStates()) {
            throw new TooLarge(Wording.DFA_STATES.with(limits.dfaStates()));
        }
        kernels.add(kernel);
        return kernels.size() - 1;
    }
}
