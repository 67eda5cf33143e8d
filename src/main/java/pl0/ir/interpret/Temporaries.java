package pl0.ir.interpret;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import pl0.ir.Op;
import pl0.ir.Routine;
import pl0.ir.Variable;
import pl0.ir.interpret.Linker.Linked;

/**
 * Where in the code each temporary is in use: after its first mention, and up to its last. Elsewhere its slot may hold
 * another one's value, so a snapshot leaves it out.
 */
final class Temporaries {
    private final Map<Variable, Integer> first = new LinkedHashMap<>();
    private final Map<Variable, Integer> last = new HashMap<>();

    /** For the first address of each loop, that of the last jump back to it. */
    private final NavigableMap<Integer, Integer> loops = new TreeMap<>();

    Temporaries(Linked[] code) {
        for (int at = 0; at < code.length; at++) {
            for (Variable variable : code[at].quad().variables()) {
                if (variable.isTemporary() && !variable.isArray()) {
                    first.putIfAbsent(variable, at);
                    last.put(variable, at);
                }
            }
            if (code[at].quad().op() != Op.CALL && code[at].target() >= 0 && code[at].target() <= at) {
                loops.put(code[at].target(), at);
            }
        }
        last.replaceAll(this::lastNeed);
    }

    /** What is computed before a loop and mentioned in it, like the limit of a {@code for}, is needed to its end. */
    private int lastNeed(Variable temporary, int lastMention) {
        int end = lastMention;
        for (int jump :
                loops.subMap(first.get(temporary), false, lastMention, true).values()) {
            end = Math.max(end, jump);
        }
        return end;
    }

    List<Variable> inUse(Routine routine, int position) {
        List<Variable> found = new ArrayList<>();
        first.forEach((temporary, start) -> {
            if (start < position
                    && position <= last.getOrDefault(temporary, start)
                    && temporary.owner().equals(routine)) {
                found.add(temporary);
            }
        });
        return found;
    }
}
