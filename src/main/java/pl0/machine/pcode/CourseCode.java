package pl0.machine.pcode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.course.Course;
import pl0.course.Numbering.Entry;
import pl0.course.PcodeKeys;
import pl0.machine.MachineCode;
import pl0.machine.RoutineCode;
import pl0.source.Code;
import pl0.source.Diagnostics;

/** Translates the p-code of a program to that of a course's machine. For pl0's own machine nothing changes. */
public final class CourseCode {
    private record Choice(Entry opcode, Entry operation) {}

    private final List<PcodeInstruction> own;
    private final Course course;
    private final PcodeKeys keys;
    private final InstructionSet set;
    private final Diagnostics diagnostics;
    private final Map<String, Choice> operations = new HashMap<>();
    private final Set<String> lacking = new HashSet<>();

    /** By the address of its {@code int}, that of each block's leading {@code jmp}. */
    private final Map<Integer, Integer> startByEntry = new HashMap<>();

    /** The new address of each of pl0's instructions. One that is dropped has that of the next. */
    private final int[] addresses;

    private CourseCode(MachineCode<PcodeInstruction> code, Course course, Diagnostics diagnostics) {
        this.own = code.instructions();
        this.course = course;
        this.keys = course.pcode();
        this.set = new InstructionSet(keys);
        this.diagnostics = diagnostics;
        code.routines().forEach(routine -> startByEntry.put(routine.entry(), routine.start()));
        offer(InstructionSet.OPR);
        offer(InstructionSet.SYS);
        this.addresses = new int[own.size() + 1];
        for (int i = 0; i < own.size(); i++) {
            addresses[i + 1] = addresses[i] + (isDropped(i) ? 0 : 1);
        }
    }

    /** Gives nothing if the program needs what the machine lacks, which is then reported. */
    public static Optional<MachineCode<CourseInstruction>> translate(
            MachineCode<PcodeInstruction> code, Course course, Diagnostics diagnostics) {
        CourseCode translator = new CourseCode(code, course, diagnostics);
        List<CourseInstruction> instructions = new ArrayList<>();
        for (PcodeInstruction instruction : code.instructions()) {
            CourseInstruction translated =
                    translator.isDropped(instruction.address()) ? null : translator.translate(instruction);
            if (translated != null) {
                instructions.add(translated);
            }
        }
        List<RoutineCode> routines =
                code.routines().stream().map(translator::moved).toList();
        return translator.lacking.isEmpty()
                ? Optional.of(new MachineCode<>(code.source(), code.arithmetic(), instructions, routines))
                : Optional.empty();
    }

    /** Several opcodes of one kind get one operation each, and the last gets the rest. */
    private void offer(String kind) {
        List<Entry> opcodes = set.opcodes().entries().stream()
                .filter(entry -> entry.meaning().equals(kind))
                .toList();
        List<Entry> table = set.operations(kind).entries();
        for (int i = 0; i < table.size() && !opcodes.isEmpty(); i++) {
            Entry opcode = opcodes.get(Math.min(i, opcodes.size() - 1));
            operations.putIfAbsent(table.get(i).meaning(), new Choice(opcode, table.get(i)));
        }
    }

    private boolean lacks(int address, Operation operation) {
        return own.get(address).is(operation) && !operations.containsKey(operation.word());
    }

    /** Whether a read and the {@code sto} after it become one {@code red}. */
    private boolean readsIntoVariable(int address) {
        return lacks(address, Operation.READ) && own.get(address + 1).opcode() == Opcode.STO && has(Opcode.RED);
    }

    private boolean isDropped(int address) {
        return lacks(address, Operation.END_LINE) || readsIntoVariable(address);
    }

    private boolean has(Opcode opcode) {
        return set.opcodes().find(opcode.mnemonic()) != null;
    }

    private @Nullable CourseInstruction translate(PcodeInstruction instruction) {
        int address = instruction.address();
        boolean ends = instruction.halts() || address == own.size() - 1;
        if (ends && (operations.containsKey(InstructionSet.HALT) || (instruction.halts() && !has(Opcode.STD)))) {
            return operation(InstructionSet.HALT, instruction);
        } else if (lacks(address, Operation.WRITE) && has(Opcode.WRT)) {
            return other(Opcode.WRT, 0, instruction);
        } else if (instruction.opcode() == Opcode.OPR) {
            return operation(Operation.numbered(instruction.argument()).word(), instruction);
        }
        Opcode opcode = address > 0 && readsIntoVariable(address - 1) ? Opcode.RED : instruction.opcode();
        return other(opcode, argument(instruction), instruction);
    }

    private long argument(PcodeInstruction instruction) {
        long a = instruction.argument();
        int moreCells = keys.header() - PcodeGenerator.LINKS;
        return switch (instruction.opcode()) {
            case LOD, STO, LDA -> a < 0 ? a : a + moreCells; // Parameters lie below the header.
            case INT -> startByEntry.containsKey(instruction.address()) ? a + moreCells : a;
            case JMP, JPC -> target((int) a);
            case CAL -> target(keys.callsGoToJump() ? startByEntry.getOrDefault((int) a, (int) a) : (int) a);
            default -> a;
        };
    }

    private long target(int address) {
        return (long) addresses[address] * keys.scale();
    }

    private @Nullable CourseInstruction operation(String meaning, PcodeInstruction instruction) {
        Choice choice = operations.get(meaning);
        if (choice == null) {
            lack(meaning, instruction);
            return null;
        }
        Entry operation = choice.operation();
        int address = addresses[instruction.address()];
        return new CourseInstruction(
                address, choice.opcode(), operation.nameOrMeaning(), 0, operation.number(), instruction, true);
    }

    private @Nullable CourseInstruction other(Opcode opcode, long argument, PcodeInstruction instruction) {
        Entry entry = set.opcodes().find(opcode.mnemonic());
        if (entry == null) {
            lack(opcode.mnemonic(), instruction);
            return null;
        }
        int address = instruction.address();
        boolean leadsBlock =
                opcode == Opcode.JMP && startByEntry.getOrDefault((int) instruction.argument(), -1) == address;
        boolean listed = !(leadsBlock && keys.hidesBlockJumps());
        return new CourseInstruction(
                addresses[address], entry, entry.nameOrMeaning(), instruction.level(), argument, instruction, listed);
    }

    /** Each is reported where it is first needed. */
    private void lack(String meaning, PcodeInstruction instruction) {
        if (lacking.add(meaning)) {
            diagnostics.reportWithHelp(
                    Code.NOT_ON_COURSE_MACHINE, instruction.span(), ListingText.SHOW_OWN_CODE, course.name(), meaning);
        }
    }

    private RoutineCode moved(RoutineCode routine) {
        return new RoutineCode(
                routine.name(),
                routine.level(),
                addresses[routine.start()],
                addresses[routine.entry()],
                addresses[routine.end()],
                routine.slots(),
                routine.ownCells());
    }
}
