package pl0.machine;

import pl0.source.Span;

/** One instruction of a teaching machine. */
public interface Instruction {
    int address();

    /** As a listing has it after the address, such as {@code cal 2 1}. */
    String text();

    /** The text that it comes from: a piece of the program, or its line in a saved listing. */
    Span span();

    /** Whether a listing shows it. Some courses leave out the jumps that lead to blocks. */
    default boolean listed() {
        return true;
    }
}
