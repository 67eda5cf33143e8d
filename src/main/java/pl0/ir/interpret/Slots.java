package pl0.ir.interpret;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pl0.ir.Op;
import pl0.ir.Quad;
import pl0.ir.Sharing;
import pl0.ir.Variable;

/**
 * Where one routine's variables lie in its {@link ActivationRecord}. The parameters come first. Short-lived temporaries
 * share slots, or a long routine could not recurse deeply.
 */
final class Slots {
    private final Map<Variable, Integer> slots = new HashMap<>();
    private final List<Variable> named = new ArrayList<>();
    private int size;
    private int indirectSize;

    /** The variable's slot, which it gets when it is first asked for. */
    int of(Variable variable) {
        Integer slot = slots.get(variable);
        if (slot == null) {
            slot = size++;
            slots.put(variable, slot);
            if (!variable.isTemporary()) {
                named.add(variable);
            }
            if (variable.isArray() || variable.isVarParameter()) {
                indirectSize = size;
            }
        }
        return slot;
    }

    /** Lets a temporary give up its slot after its last mention, if no label stands between its first and its last. */
    void shareTemporaries(List<Quad> quads, Sharing sharing) {
        Map<Variable, Integer> lastMention = new HashMap<>();
        Set<Variable> longLived = new HashSet<>();
        int lastLabel = -1;
        for (int at = 0; at < quads.size(); at++) {
            lastLabel = quads.get(at).op() == Op.LABEL ? at : lastLabel;
            for (Variable variable : quads.get(at).variables()) {
                Integer previous = lastMention.put(variable, at);
                if (!variable.isTemporary()
                        || sharing.isShared(variable)
                        || (previous != null && previous < lastLabel)) {
                    longLived.add(variable);
                }
            }
        }
        Deque<Integer> free = new ArrayDeque<>();
        for (int at = 0; at < quads.size(); at++) {
            for (Variable variable : quads.get(at).variables()) {
                if (!longLived.contains(variable)) {
                    if (!slots.containsKey(variable) && !free.isEmpty()) {
                        slots.put(variable, free.pop());
                    }
                    int slot = of(variable);
                    if (lastMention.remove(variable, at)) {
                        free.push(slot);
                    }
                }
            }
        }
    }

    List<Variable> named() {
        return named;
    }

    int size() {
        return size;
    }

    /** All arrays and {@code var} parameters lie below this slot. */
    int indirectSize() {
        return indirectSize;
    }
}
