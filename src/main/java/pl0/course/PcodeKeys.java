package pl0.course;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a course says about its p-code machine. A list or a template is null where the course leaves it as pl0 has it.
 *
 * @param header the cells before a frame's variables
 * @param scale the target of a jump or call is the address times this
 * @param callsGoToJump whether a call goes to the callee's {@code jmp}, and not to its {@code int}
 * @param hidesBlockJumps whether a listing leaves out each block's leading {@code jmp}
 */
public record PcodeKeys(
        @Nullable Numbering opcodes,
        @Nullable Numbering opr,
        @Nullable Numbering sys,
        int header,
        int scale,
        @Nullable Template codeLine,
        boolean callsGoToJump,
        boolean hidesBlockJumps) {
    private static final String OPCODES =
            "lit opr lod sto cal int jmp jpc lda ldi sti dup dim chk ret wrs lir ldm std red wrt sys";
    private static final String OPERATIONS =
            "return neg add sub mul div odd mod eql neq lss geq gtr leq write line read halt";
    private static final int LARGEST_SCALE = 100;

    static PcodeKeys read(Map<Key, Assignment> keys) {
        Assignment opcodeList = keys.get(Key.OPCODES);
        Numbering opcodes = opcodeList == null ? null : Numbering.read(opcodeList, List.of(OPCODES.split(" ")));
        Assignment scale = keys.get(Key.SCALE);
        return new PcodeKeys(
                opcodes,
                operations(keys.get(Key.OPR)),
                operations(keys.get(Key.SYS)),
                Integer.parseInt(Course.choice(keys, Key.HEADER)),
                scale == null ? 1 : scale.number(scale.value(), 1, LARGEST_SCALE),
                codeLine(keys.get(Key.CODE_LINE), opcodes),
                Course.choice(keys, Key.CALL_TARGET).equals("jmp"),
                Course.choice(keys, Key.BLOCK_JUMPS).equals("hidden"));
    }

    private static @Nullable Numbering operations(@Nullable Assignment line) {
        if (line == null) {
            return null;
        }
        Numbering list = Numbering.read(line, List.of(OPERATIONS.split(" ")));
        if (!list.hasNumbers() && !list.entries().isEmpty()) {
            String first = list.entries().get(0).meaning();
            throw line.mistake(CourseMessage.UNNUMBERED_ENTRY, first, first);
        }
        return list;
    }

    private static @Nullable Template codeLine(@Nullable Assignment line, @Nullable Numbering opcodes) {
        if (line == null) {
            return null;
        }
        Template template = Template.read(line, List.of("address", "op", "l", "a", "opcode", "name"));
        if (template.uses("opcode") && (opcodes == null || !opcodes.hasNumbers())) {
            throw line.mistake(CourseMessage.FIELD_NEEDS_NUMBERS, "opcode", "opcode", Key.OPCODES.word());
        }
        return template;
    }
}
