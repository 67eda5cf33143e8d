package pl0.machine.stack;

import java.util.List;
import java.util.stream.Collectors;
import pl0.machine.Instruction;
import pl0.source.Span;

/**
 * One instruction of the stack machine.
 *
 * @param name the variable or routine that it is about, or else empty. An arithmetic instruction that stands for
 *     another operator has {@link #NEGATION} or {@link #MODULO} here, so that its run-time error quotes the program.
 */
public record StackInstruction(int address, Opcode opcode, Operand operand, String name, Span span)
        implements Instruction {
    static final String NEGATION = "-x";
    static final String MODULO = "mod";

    @Override
    public String text() {
        return opcode.words() == 1 ? opcode.mnemonic() : opcode.mnemonic() + " " + operand.text();
    }

    public List<Long> words() {
        long first = opcode.number();
        return switch (opcode.words()) {
            case 3 -> List.of(first, (long) operand.mode().number(), operand.argument());
            case 2 -> List.of(first, operand.argument());
            default -> List.of(first);
        };
    }

    /** The words as a listing has them, such as {@code 0,2,0}. */
    public String wordsText() {
        return words().stream().map(String::valueOf).collect(Collectors.joining(","));
    }

    StackInstruction withTarget(long target) {
        return new StackInstruction(address, opcode, Operand.immediate(target), name, span);
    }
}
