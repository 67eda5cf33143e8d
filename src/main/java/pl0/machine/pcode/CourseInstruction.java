package pl0.machine.pcode;

import java.util.Map;
import pl0.course.Numbering.Entry;
import pl0.course.Template;
import pl0.machine.Instruction;
import pl0.machine.Quoted;
import pl0.source.Span;

/**
 * An instruction as a course writes it.
 *
 * @param name the operation's for {@code opr} and {@code sys}, and else the opcode's
 * @param own the instruction of pl0 that it stands for
 * @param listed false for a block's leading jump, if the course leaves those out
 */
public record CourseInstruction(
        int address, Entry opcode, String name, long level, long argument, PcodeInstruction own, boolean listed)
        implements Instruction {
    @Override
    public String text() {
        return opcode.nameOrMeaning() + " " + level + " " + argument + quotedText();
    }

    /** Its line in a listing, by the course's {@code code-line}. */
    public String line(Template template) {
        Map<String, Object> fields = Map.of(
                "address", address,
                "opcode", opcode.number(),
                "op", opcode.nameOrMeaning(),
                "name", name,
                "l", level,
                "a", argument);
        return template.fill(fields) + quotedText();
    }

    private String quotedText() {
        return own.opcode().hasText() ? " " + Quoted.quote(own.name()) : "";
    }

    @Override
    public Span span() {
        return own.span();
    }
}
