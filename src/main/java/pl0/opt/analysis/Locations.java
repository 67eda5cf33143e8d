package pl0.opt.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/**
 * A set of locations, with rules that it includes other such sets. DeRemer and Pennello's depth-first search solves the
 * rules and follows each just once. A work list would pass the members down a long chain of calls one at a time.
 */
final class Locations {
    private static final int UNSEEN = 0;
    private static final int SOLVED = Integer.MAX_VALUE;

    final BitSet members = new BitSet();
    private final List<Locations> parts = new ArrayList<>();

    /** While this set is on the search's stack: the least depth there of a set that it includes. */
    private int lowest = UNSEEN;

    void include(Locations part) {
        parts.add(part);
    }

    /** Gives each set the fewest members with which its rules hold. */
    static void solve(Collection<Locations> sets) {
        List<Locations> stack = new ArrayList<>();
        for (Locations set : sets) {
            set.visit(stack);
        }
    }

    private void visit(List<Locations> stack) {
        if (lowest != UNSEEN) {
            return;
        }
        stack.add(this);
        int depth = stack.size();
        lowest = depth;
        for (Locations part : parts) {
            part.visit(stack);
            lowest = Math.min(lowest, part.lowest);
            members.or(part.members);
        }
        // The sets above this one on the stack lie on a cycle with it, so they are all equal.
        if (lowest == depth) {
            while (stack.size() >= depth) {
                Locations equal = stack.remove(stack.size() - 1);
                equal.members.or(members);
                equal.lowest = SOLVED;
            }
        }
    }
}
