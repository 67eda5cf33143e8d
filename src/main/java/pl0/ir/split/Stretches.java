package pl0.ir.split;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pl0.ir.Op;
import pl0.ir.Operand.Label;
import pl0.ir.Quad;

/**
 * Chooses the stretches of a long routine that the {@link Outliner} moves out. Control must enter a stretch at its top
 * only. Each is made as long as it can be, so a loop that fits in a piece is never cut.
 */
final class Stretches {
    static final int LARGEST = 2000;

    /** What the call of a piece costs, and what each further way out of it adds. */
    private static final int CALL_SIZE = 10;

    private static final int EXIT_SIZE = 8;

    /** The quadruples from one position up to but not including another. */
    record Stretch(int from, int to) {}

    private final List<Quad> quads;
    private final int largest;
    private final int[] sizeBefore;
    private final Map<Label, Integer> firstJump = new HashMap<>();
    private final Map<Label, Integer> lastJump = new HashMap<>();

    Stretches(List<Quad> quads, int largest) {
        this.quads = quads;
        this.largest = largest;
        this.sizeBefore = new int[quads.size() + 1];
        for (int i = 0; i < quads.size(); i++) {
            Quad quad = quads.get(i);
            sizeBefore[i + 1] = sizeBefore[i] + CodeSize.of(quad);
            if (quad.op().jumps()) {
                firstJump.putIfAbsent(quad.target(), i);
                lastJump.put(quad.target(), i);
            }
        }
    }

    List<Stretch> choose() {
        List<Stretch> chosen = new ArrayList<>();
        int from = 0;
        while (from < quads.size()) {
            int to = from > 0 && quads.get(from - 1).op().isArgument() ? from : longestFrom(from);
            if (to > from) {
                chosen.add(new Stretch(from, to));
            }
            from = Math.max(to, from + 1);
        }
        return chosen;
    }

    /** The end of the longest stretch that is worth a call, or {@code from} if there is none. */
    private int longestFrom(int from) {
        Set<Label> inside = new HashSet<>();
        Set<Label> exits = new HashSet<>();
        int mustHold = from;
        int best = from;
        for (int at = from; quads.get(at).op() != Op.RETURN; at++) {
            Quad quad = quads.get(at);
            if (quad.op() == Op.LABEL) {
                if (firstJump.getOrDefault(quad.target(), at) < from) {
                    break;
                }
                mustHold = Math.max(mustHold, lastJump.getOrDefault(quad.target(), at));
                inside.add(quad.target());
                exits.remove(quad.target());
            } else if (quad.op().jumps() && !inside.contains(quad.target())) {
                exits.add(quad.target());
            }
            // A call cannot be parted from its arguments, however many they are.
            boolean inCall = quad.op().isArgument() || (quad.op() == Op.CALL && best == from && at >= mustHold);
            if (size(from, Math.max(at, mustHold) + 1) > largest && !inCall) {
                break;
            }
            if (exits.size() * EXIT_SIZE > largest / 8 + EXIT_SIZE) {
                break;
            }
            int cost = CALL_SIZE + exits.size() * EXIT_SIZE;
            if (at >= mustHold && !quad.op().isArgument() && size(from, at + 1) >= 3 * cost + largest / 40) {
                best = at + 1;
            }
        }
        return best;
    }

    private int size(int from, int to) {
        return sizeBefore[to] - sizeBefore[from];
    }
}
