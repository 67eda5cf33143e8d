package pl0.machine.pcode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.course.Numbering;
import pl0.course.Numbering.Entry;
import pl0.course.PcodeKeys;

/** The names and numbers of a course's p-code machine. What the course does not describe is as pl0 has it. */
final class InstructionSet {
    static final String OPR = "opr";
    static final String SYS = "sys";

    /** The one operation that is not among those of pl0's own {@code opr}. */
    static final String HALT = "halt";

    /** C and Java reserve {@code int}, so compilers written in them often call it something else. */
    private static final List<String> OTHER_INTS = List.of("ini", "inte", "inc");

    private static final Map<Operation, List<String>> COMMON_NAMES = Map.of(
            Operation.RETURN, List.of("ret", "rtn"),
            Operation.EQUAL, List.of("eq", "equ"),
            Operation.NOT_EQUAL, List.of("ne"),
            Operation.LESS, List.of("lt", "ls", "les"),
            Operation.LESS_OR_EQUAL, List.of("le"),
            Operation.GREATER, List.of("gt"),
            Operation.GREATER_OR_EQUAL, List.of("ge"),
            Operation.READ, List.of("rd"),
            Operation.WRITE, List.of("wr"));

    private final Numbering opcodes;
    private final Numbering opr;
    private final Numbering sys;
    private final Map<String, Entry> opcodeByName = new HashMap<>();
    private final Map<String, String> operationByName = new HashMap<>(Map.of(HALT, HALT));

    InstructionSet(PcodeKeys keys) {
        List<Entry> ownOpcodes = new ArrayList<>();
        for (Opcode opcode : Opcode.values()) {
            ownOpcodes.add(new Entry(Numbering.NO_NUMBER, opcode.mnemonic(), null));
        }
        List<Entry> ownOperations = new ArrayList<>();
        for (Operation operation : Operation.values()) {
            ownOperations.add(new Entry(operation.number(), operation.word(), null));
            operationByName.put(operation.word(), operation.word());
            COMMON_NAMES
                    .getOrDefault(operation, List.of())
                    .forEach(name -> operationByName.put(name, operation.word()));
        }
        opcodes = Objects.requireNonNullElse(keys.opcodes(), new Numbering(ownOpcodes));
        opr = Objects.requireNonNullElse(keys.opr(), new Numbering(ownOperations));
        sys = Objects.requireNonNullElse(keys.sys(), new Numbering(List.of()));

        // The course's own names come last, so that they win.
        for (Entry entry : opcodes.entries()) {
            opcodeByName.put(entry.meaning(), entry);
            if (entry.meaning().equals(Opcode.INT.mnemonic())) {
                OTHER_INTS.forEach(name -> opcodeByName.put(name, entry));
            }
        }
        opcodes.entries().forEach(entry -> opcodeByName.put(name(entry), entry));
        for (Numbering table : List.of(opr, sys)) {
            table.entries().forEach(entry -> operationByName.put(name(entry), entry.meaning()));
        }
    }

    private static String name(Entry entry) {
        return entry.nameOrMeaning().toLowerCase(Locale.ROOT);
    }

    Numbering opcodes() {
        return opcodes;
    }

    /** The opcode that a word in lower case names. */
    @Nullable
    Entry opcode(String word) {
        return opcodeByName.get(word);
    }

    /** The meaning of the operation that a word in lower case names, whether or not this machine has it. */
    @Nullable
    String operation(String word) {
        return operationByName.getOrDefault(
                word, word.startsWith("opr_") ? operationByName.get(word.substring(4)) : null);
    }

    /** Whether the opcode's argument selects an operation. */
    static boolean operates(Entry opcode) {
        return opcode.meaning().equals(OPR) || opcode.meaning().equals(SYS);
    }

    /** The operations of {@link #OPR} or {@link #SYS}. */
    Numbering operations(String opcode) {
        return opcode.equals(SYS) ? sys : opr;
    }
}
