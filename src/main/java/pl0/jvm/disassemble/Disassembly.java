package pl0.jvm.disassemble;

import java.util.List;

/** A generated class, read back for people. A class of code has only methods, and a frame only fields. */
public record Disassembly(String name, List<Field> fields, List<Method> methods) {
    public record Field(String type, String name) {}

    /** The routine is the one whose code this is, or empty for the main block. */
    public record Method(String heading, String routine, List<Instruction> code) {}

    /**
     * One instruction, as {@code javap} names it.
     *
     * @param variable the name of the local variable that it loads or stores, if that has one
     * @param line the source line that it comes from
     */
    public record Instruction(int offset, String name, String operand, String variable, int line) {}
}
