package pl0.opt.pass;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import pl0.ir.Op;
import pl0.ir.Operand.Label;
import pl0.ir.Quad;

/**
 * Sends a jump to a jump straight to where it ends, and drops the jumps and labels that are then idle. A branch over a
 * jump becomes the opposite branch.
 */
public final class JumpThreading {
    private JumpThreading() {}

    public static List<Quad> run(List<Quad> quads) {
        return withoutIdleLabels(withoutIdleJumps(withoutIdleLabels(threaded(quads))));
    }

    private static List<Quad> threaded(List<Quad> quads) {
        Map<Label, Label> leadsTo = new HashMap<>();
        for (int i = 0; i + 1 < quads.size(); i++) {
            Op next = quads.get(i + 1).op();
            if (quads.get(i).op() == Op.LABEL && (next == Op.JUMP || next == Op.LABEL)) {
                Label label = quads.get(i).target();
                Label end = end(quads.get(i + 1).target(), leadsTo);
                if (end != label) { // The jumps of an empty endless loop lead back to this label.
                    leadsTo.put(label, end);
                }
            }
        }
        List<Quad> threaded = new ArrayList<>(quads.size());
        for (Quad quad : quads) {
            threaded.add(quad.op().jumps() ? quad.withResult(end(quad.target(), leadsTo)) : quad);
        }
        return threaded;
    }

    private static Label end(Label label, Map<Label, Label> leadsTo) {
        Label end = label;
        while (leadsTo.containsKey(end)) {
            end = Objects.requireNonNull(leadsTo.get(end));
        }
        return end;
    }

    private static List<Quad> withoutIdleJumps(List<Quad> quads) {
        List<Quad> kept = new ArrayList<>(quads.size());
        for (Quad quad : quads) {
            if (quad.op() == Op.LABEL) {
                while (shortenJumpTo(quad.target(), kept)) {
                    // Removing one jump may leave another just before the label.
                }
            }
            if (quad.op() == Op.LABEL
                    || kept.isEmpty()
                    || kept.get(kept.size() - 1).op().fallsThrough()) {
                kept.add(quad);
            }
        }
        return kept;
    }

    /** Removes a last jump that the label after it makes needless, and says whether it did. */
    private static boolean shortenJumpTo(Label next, List<Quad> code) {
        int size = code.size();
        if (size == 0 || !code.get(size - 1).op().jumps()) {
            return false;
        }
        Quad last = code.get(size - 1);
        if (last.target() == next) {
            code.remove(size - 1);
            return true;
        }
        Quad branch = code.get(Math.max(0, size - 2));
        if (last.op() == Op.JUMP && branch.op().isBranch() && branch.target() == next) {
            code.remove(size - 1);
            code.set(size - 2, new Quad(branch.op().negated(), branch.a(), branch.b(), last.target(), branch.origin()));
            return true;
        }
        return false;
    }

    private static List<Quad> withoutIdleLabels(List<Quad> quads) {
        Set<Label> targets = new HashSet<>();
        for (Quad quad : quads) {
            if (quad.op().jumps()) {
                targets.add(quad.target());
            }
        }
        List<Quad> kept = new ArrayList<>(quads.size());
        for (Quad quad : quads) {
            if (quad.op() != Op.LABEL || targets.contains(quad.target())) {
                kept.add(quad);
            }
        }
        return kept;
    }
}
