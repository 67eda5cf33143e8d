package pl0.machine.pcode;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import pl0.machine.listing.BadListing;

/**
 * Checks that a compiler could have meant some code. Read with another machine's numbers, code seldom passes: an
 * operation then takes too many operands or too few, or a remainder stands where a comparison should.
 */
final class Sense {
    /** An instruction that some path reaches with so many operands on the stack. */
    private record Visit(int index, long operands) {}

    private static final long UNSEEN = -1;

    /** Of two paths that arrive with different numbers of operands one will end badly, so a third need not be followed. */
    private static final long SEEN_TWICE = -2;

    private final List<PcodeInstruction> code;
    private final long[] seen;
    private final Deque<Visit> waiting = new ArrayDeque<>();

    private Sense(List<PcodeInstruction> code) {
        this.code = code;
        this.seen = new long[code.size()];
        Arrays.fill(seen, UNSEEN);
    }

    /** The jumps must stay within the code. Instructions of the extended language show that the machine is pl0's. */
    static void check(List<PcodeInstruction> code) throws BadListing {
        if (code.stream().anyMatch(each -> each.opcode().isExtended() && !each.halts())) {
            return;
        }
        for (int i = 1; i < code.size(); i++) {
            if (code.get(i).opcode() == Opcode.JPC && code.get(i - 1).is(Operation.MODULO)) {
                throw new BadListing(code.get(i - 1).span(), ListingText.MOD_AS_CONDITION);
            }
        }
        Sense sense = new Sense(code);
        sense.reach(0, 0);
        while (!sense.waiting.isEmpty()) {
            sense.follow(sense.waiting.remove());
        }
    }

    private void reach(int index, long operands) {
        if (index < code.size() && seen[index] != operands && seen[index] != SEEN_TWICE) {
            seen[index] = seen[index] == UNSEEN ? operands : SEEN_TWICE;
            waiting.add(new Visit(index, operands));
        }
    }

    private void follow(Visit visit) throws BadListing {
        PcodeInstruction instruction = code.get(visit.index());
        Opcode opcode = instruction.opcode();
        long operands = visit.operands() - pops(instruction);
        if (operands < 0) {
            throw new BadListing(instruction.span(), ListingText.OPERAND_MISSING);
        } else if (operands > 0 && instruction.leaves()) {
            throw new BadListing(instruction.span(), ListingText.OPERAND_LEFT_OVER);
        }
        if (opcode == Opcode.INT && instruction.argument() < 0) { // It drops operands, and then variables.
            operands = Math.max(0, operands + instruction.argument());
        }
        operands += pushes(instruction) ? 1 : 0;
        if (opcode.jumps()) {
            reach((int) instruction.argument() - code.get(0).address(), opcode == Opcode.CAL ? 0 : operands);
        }
        // What follows a halt is checked too, since another machine's read may have its number.
        if (opcode != Opcode.JMP && !instruction.is(Operation.RETURN)) {
            reach(visit.index() + 1, operands);
        }
    }

    private static int pops(PcodeInstruction instruction) {
        return switch (instruction.opcode()) {
            case STO, JPC, WRT -> 1;
            case OPR ->
                switch (Operation.numbered(instruction.argument())) {
                    case RETURN, END_LINE, READ -> 0;
                    case NEGATE, ODD, WRITE -> 1;
                    default -> 2;
                };
            default -> 0;
        };
    }

    private static boolean pushes(PcodeInstruction instruction) {
        return switch (instruction.opcode()) {
            case LIT, LOD -> true;
            case OPR ->
                switch (Operation.numbered(instruction.argument())) {
                    case RETURN, END_LINE, WRITE -> false;
                    default -> true;
                };
            default -> false;
        };
    }
}
