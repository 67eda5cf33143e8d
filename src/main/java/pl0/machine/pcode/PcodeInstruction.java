package pl0.machine.pcode;

import pl0.machine.Instruction;
import pl0.machine.Quoted;
import pl0.source.Span;

/**
 * One line of p-code.
 *
 * @param name the variable or routine that it is about, or the string that it writes; else empty. It is part of the
 *     instruction's text only where {@link Opcode#hasText} says so.
 */
public record PcodeInstruction(int address, Opcode opcode, long level, long argument, String name, Span span)
        implements Instruction {
    @Override
    public String text() {
        return opcode.mnemonic() + " " + level + " " + argument + (opcode.hasText() ? " " + Quoted.quote(name) : "");
    }

    PcodeInstruction withArgument(long other) {
        return new PcodeInstruction(address, opcode, level, other, name, span);
    }
}
