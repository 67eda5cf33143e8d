package pl0.machine.pcode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import pl0.machine.MachineText;
import pl0.machine.listing.BadListing;

/**
 * Wirth's compiler lists each block from its {@code int} on, and so never prints the {@code jmp} that leads there. Blocks
 * nest, so the addresses that are missing and the {@code int}s match like opening and closing brackets.
 */
final class MissingJumps {
    /** An address without a line, and the complaint if it turns out to be no block's jump. */
    private record Gap(int address, PcodeInstruction next) {
        BadListing mistake() {
            return new BadListing(next.span(), MachineText.WRONG_ADDRESS.with(address, next.address()));
        }
    }

    private MissingJumps() {}

    /** The code at consecutive addresses. Any other gap between the listed ones is a mistake. */
    static List<PcodeInstruction> restore(List<PcodeInstruction> listed) throws BadListing {
        // With procedures, the first int is at 2 or later. So a listing that starts at 1 may well count from there.
        int origin = listed.get(0).address() == 1 ? 1 : 0;
        if (listed.get(0).opcode() == Opcode.INT
                && listed.get(listed.size() - 1).address() > listed.size()) {
            origin = 0;
        }
        Set<Long> reached = listed.stream()
                .filter(instruction -> instruction.opcode() == Opcode.JMP)
                .map(PcodeInstruction::argument)
                .collect(Collectors.toSet());
        List<PcodeInstruction> code = new ArrayList<>(listed);
        Deque<Gap> open = new ArrayDeque<>();
        Gap last = null;
        boolean blockWithoutJump = false;
        boolean betweenBlocks = true;
        int expected = origin;
        for (PcodeInstruction instruction : listed) {
            int missing = instruction.address() - expected;
            boolean isInt = instruction.opcode() == Opcode.INT;
            if (missing != 0) {
                last = new Gap(expected, instruction);
                if (missing < 0 || missing > listed.size() - open.size() || !isInt || !betweenBlocks) {
                    throw last.mistake();
                }
                for (int i = 0; i < missing; i++) {
                    open.push(new Gap(expected + i, instruction));
                }
            }
            // A smaller int makes room for the limit of a for loop, or drops a value.
            boolean opensBlock = isInt && instruction.argument() >= PcodeGenerator.LINKS;
            if (missing > 0 || (opensBlock && !reached.contains((long) instruction.address()))) {
                if (open.isEmpty()) {
                    blockWithoutJump = true;
                } else {
                    int address = open.pop().address();
                    code.add(new PcodeInstruction(
                            address, Opcode.JMP, 0, instruction.address(), "", instruction.span()));
                }
            }
            betweenBlocks = instruction.leaves() || (betweenBlocks && instruction.opcode() == Opcode.JMP);
            expected = instruction.address() + 1;
        }
        if (last != null && (blockWithoutJump || !open.isEmpty())) {
            throw (open.isEmpty() ? last : open.getLast()).mistake();
        }
        code.sort(Comparator.comparingInt(PcodeInstruction::address));
        return code;
    }
}
