package pl0.theory.grammar.lr;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives the LR(0) states the lookaheads that merging the LR(1) states would, without making those. Lookaheads spread
 * through each closure and along each transition until nothing changes.
 */
final class LalrLookaheads {
    private LalrLookaheads() {}

    static List<State> add(List<State> states, Closure closure, BitSet end) {
        List<Map<Integer, BitSet>> kernels = new ArrayList<>();
        for (State state : states) {
            Map<Integer, BitSet> byItem = new LinkedHashMap<>();
            state.items().subList(0, state.kernelSize()).forEach(item -> byItem.put(item.number(), new BitSet()));
            kernels.add(byItem);
        }
        kernels.get(0).put(closure.start().number(), end);

        List<State> result = new ArrayList<>(states);
        BitSet pending = new BitSet();
        pending.set(0, states.size());
        for (int at = 0; !pending.isEmpty(); at = Math.max(pending.nextSetBit(at), pending.nextSetBit(0))) {
            pending.clear(at);
            State state = states.get(at);
            List<Item> items = state.items();
            List<BitSet> lookaheads =
                    closure.lookaheads(items, List.copyOf(kernels.get(at).values()));
            result.set(at, new State(at, items, state.kernelSize(), List.copyOf(lookaheads), state.transitions()));
            for (int i = 0; i < items.size(); i++) {
                Item item = items.get(i);
                int target = state.next(item.next());
                BitSet passed = target < 0
                        ? null
                        : kernels.get(target).get(closure.advanced(item).number());
                if (passed != null && Closure.grows(passed, lookaheads.get(i))) {
                    pending.set(target);
                }
            }
        }
        return result;
    }
}
