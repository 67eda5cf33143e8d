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
    /** The {@link CodeSize} of the largest piece. */
    static final int LARGEST = 2000;

    /** What the call of a piece costs, and what each further way out of it adds. */
    private static final int CALL_SIZE = 10;

    private static final int EXIT_SIZE = 8;

    /** The tests of a piece's ways out may take one part in this many of the largest size. */
    private static final int EXITS_DIVISOR = 8;

    /** A stretch is worth moving if it is this many times the size of its call, plus a small part of the largest size. */
    private static final int LEAST_GAIN = 3;

    private static final int SMALL_PART_DIVISOR = 40;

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
        int mustHold = from; // The last jump to a label inside. It must be inside too, or it would enter midway.
        int best = from;
        for (int at = from; at < quads.size() && quads.get(at).op() != Op.RETURN; at++) {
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
            if (exits.size() * EXIT_SIZE > largest / EXITS_DIVISOR + EXIT_SIZE) {
                break;
            }
            int cost = CALL_SIZE + exits.size() * EXIT_SIZE;
            if (at >= mustHold
                    && !quad.op().isArgument()
                    && size(from, at + 1) >= LEAST_GAIN * cost + largest / SMALL_PART_DIVISOR) {
                best = at + 1;
            }
        }
        return best;
    }

    private int size(int from, int to) {
        return sizeBefore[to] - sizeBefore[from];
    }
}
