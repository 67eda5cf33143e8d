package pl0.machine.pcode;

import pl0.machine.Instruction;
import pl0.machine.Quoted;
import pl0.source.Span;

/**
 * One line of p-code.
 *
 * @param name the variable or routine that it is about, or the string that it writes; else empty. It is part of the
 *     instruction's text only where {@link Opcode#hasText} says so.
 * @param written as a saved listing has it, if it was translated from another notation; else empty
 */
public record PcodeInstruction(
        int address, Opcode opcode, long level, long argument, String name, Span span, String written)
        implements Instruction {
    PcodeInstruction(int address, Opcode opcode, long level, long argument, String name, Span span) {
        this(address, opcode, level, argument, name, span, "");
    }

    @Override
    public String text() {
        if (!written.isEmpty()) {
            return written;
        }
        return opcode.mnemonic() + " " + level + " " + argument + (opcode.hasText() ? " " + Quoted.quote(name) : "");
    }

    PcodeInstruction withArgument(long other) {
        return new PcodeInstruction(address, opcode, level, other, name, span, written);
    }

    PcodeInstruction writtenAs(String text) {
        return new PcodeInstruction(address, opcode, level, argument, name, span, text);
    }

    boolean is(Operation operation) {
        return opcode == Opcode.OPR && argument == operation.number();
    }

    boolean halts() {
        return opcode == Opcode.STD && argument == Service.HALT.number();
    }

    /** Whether it returns or halts. */
    boolean leaves() {
        return is(Operation.RETURN) || opcode == Opcode.RET || halts();
    }
}
