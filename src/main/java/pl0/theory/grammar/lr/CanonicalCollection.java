package pl0.theory.grammar.lr;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pl0.source.Interruption;

/**
 * Finds all LR(0) or LR(1) item sets. States are taken in the order of their numbers, and a state's symbols in the order
 * of its items, which gives the numbers of the Dragon book.
 */
final class CanonicalCollection {
    /** Under LR(0) the lookaheads are empty sets. */
    private record Kernel(List<Item> items, List<BitSet> lookaheads) {
        Kernel() {
            this(new ArrayList<>(), new ArrayList<>());
        }

        /** The same for the same items in any order. */
        Map<Integer, BitSet> key() {
            Map<Integer, BitSet> key = new HashMap<>();
            for (int i = 0; i < items.size(); i++) {
                key.put(items.get(i).number(), lookaheads.get(i));
            }
            return key;
        }
    }

    private static final BitSet NO_LOOKAHEAD = new BitSet();

    private final Closure closure;
    private final Method method;
    private final Limits limits;
    private final List<Kernel> kernels = new ArrayList<>();
    private final Map<Map<Integer, BitSet>, Integer> numbers = new HashMap<>();

    private CanonicalCollection(Closure closure, Method method, Limits limits) {
        this.closure = closure;
        this.method = method;
        this.limits = limits;
    }

    /** LR(1) sets for {@link Method#LR1}, where {@code end} holds the end marker, and else LR(0) sets. */
    static List<State> of(Closure closure, BitSet end, Method method, Limits limits) {
        return new CanonicalCollection(closure, method, limits).states(method == Method.LR1 ? end : NO_LOOKAHEAD);
    }

    private List<State> states(BitSet end) {
        number(new Kernel(List.of(closure.start()), List.of(end)));
        List<State> states = new ArrayList<>();
        int items = 0;
        while (states.size() < kernels.size()) {
            Interruption.notice();
            State state = state(states.size());
            states.add(state);
            items += state.items().size();
            if (items > limits.items()) {
                throw new TooLarge(TooLarge.Limit.ITEMS, method, limits.items());
            }
        }
        return states;
    }

    private State state(int number) {
        Kernel kernel = kernels.get(number);
        List<Item> items = closure.items(kernel.items());
        List<BitSet> lookaheads = List.of();
        if (method == Method.LR1) {
            lookaheads = closure.lookaheads(items, kernel.lookaheads());
            for (int i = items.size() - 1; i >= 0; i--) {
                if (lookaheads.get(i).isEmpty()) { // With no lookahead there is no LR(1) item.
                    items.remove(i);
                    lookaheads.remove(i);
                }
            }
        }
        return new State(
                number,
                List.copyOf(items),
                kernel.items().size(),
                List.copyOf(lookaheads),
                transitions(items, lookaheads));
    }

    private Map<Integer, Integer> transitions(List<Item> items, List<BitSet> lookaheads) {
        Map<Integer, Kernel> successors = new LinkedHashMap<>();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            if (!item.isComplete()) {
                Kernel successor = successors.computeIfAbsent(item.next(), symbol -> new Kernel());
                successor.items().add(closure.advanced(item));
                successor.lookaheads().add(lookaheads.isEmpty() ? NO_LOOKAHEAD : lookaheads.get(i));
            }
        }
        Map<Integer, Integer> transitions = new LinkedHashMap<>();
        successors.forEach((symbol, successor) -> transitions.put(symbol, number(successor)));
        return Collections.unmodifiableMap(transitions);
    }

    /** The number of the state with this kernel, which may be a new one. */
    private int number(Kernel kernel) {
        Integer known = numbers.putIfAbsent(kernel.key(), kernels.size());
        if (known != null) {
            return known;
        }
        if (kernels.size() == limits.states()) {
            throw new TooLarge(TooLarge.Limit.STATES, method, limits.states());
        }
        kernels.add(kernel);
        return kernels.size() - 1;
    }
}
