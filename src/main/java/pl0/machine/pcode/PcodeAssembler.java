package pl0.machine.pcode;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.course.Course;
import pl0.course.Numbering.Entry;
import pl0.machine.MachineText;
import pl0.machine.Quoted;
import pl0.machine.listing.Assembler;
import pl0.machine.listing.BadListing;
import pl0.machine.listing.ListingLine;
import pl0.source.Diagnostics;
import pl0.source.Phrase;
import pl0.types.Arithmetic;

/**
 * Reads one saved listing of a course's p-code machine, and translates it to pl0's own instructions. A line has an
 * optional address, an opcode and two numbers.
 */
final class PcodeAssembler extends Assembler<PcodeInstruction> {
    private static final Pattern REAL = Pattern.compile("[+-]?[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?");
    private static final long LARGEST = Integer.MAX_VALUE;

    private final Course course;
    private final InstructionSet set;
    private final OperationReader operations;

    PcodeAssembler(Arithmetic arithmetic, Course course) {
        super(arithmetic);
        this.course = course;
        this.set = new InstructionSet(course.pcode());
        this.operations = new OperationReader(set);
    }

    /** A known opcode, or what may be a misspelt one: a word and two numbers. {@code Lab 4} is a heading. */
    @Override
    protected boolean resemblesCode(ListingLine line) {
        if (set.opcodes().hasNumbers() && line.numbersFrom(0) >= 2) {
            return line.size() >= 3 && (line.isNumber(2) || line.isNumber(3) || set.operation(line.word(2)) != null);
        }
        ListingLine rest = line.isNumber(0) ? line.from(1) : line;
        return set.opcode(rest.word(0)) != null
                || (rest.numbersFrom(1) >= 2 && rest.word(0).matches("[a-z].*"));
    }

    private boolean resemblesInstruction(ListingLine rest) {
        int at = rest.isNumber(0) ? 1 : 0;
        return set.opcode(rest.word(at)) != null && rest.numbersFrom(at + 1) >= 2;
    }

    /** Once the first line has an address, a line of three numbers has lost one, and is no other instruction. */
    @Override
    protected List<Boolean> addressed(List<ListingLine> lines) {
        boolean all = hasAddress(lines.get(0));
        return lines.stream()
                .map(line -> hasAddress(line) || (all && line.isNumber(0)))
                .toList();
    }

    /** {@code 7 0 10} and {@code 2 0 gtr} have none. {@code 0 7 0 10} and {@code 0 7 jmp 0 10} have one. */
    private static boolean hasAddress(ListingLine line) {
        return line.isNumber(0) && (line.labelled() || !line.isNumber(1) || line.isNumber(3));
    }

    @Override
    protected List<PcodeInstruction> instructions(
            List<ListingLine> lines, List<Boolean> addressed, Diagnostics diagnostics) throws BadListing {
        List<PcodeInstruction> code = new ArrayList<>();
        if (addressed.contains(false)) {
            code = super.instructions(lines, addressed, diagnostics);
        } else {
            for (ListingLine line : lines) {
                code.add(instruction(line.from(1), (int) line.number(0, 0, LARGEST)));
            }
            code = MissingJumps.restore(code);
        }
        operations.finish(diagnostics);
        return code;
    }

    @Override
    protected PcodeInstruction instruction(ListingLine written, int address) throws BadListing {
        boolean numbered = written.isNumber(0);
        ListingLine line = numbered && !written.isNumber(1) ? written.from(1) : written;
        Entry entry =
                numbered ? set.opcodes().numbered(written.number(0, -LARGEST, LARGEST)) : set.opcode(line.word(0));
        boolean startsWithOperation = set.operation(line.word(0)) != null
                && (entry == null ? !numbered : numbered && InstructionSet.operates(entry));
        if (!startsWithOperation && !line.isNumber(0) && entry != null) {
            Entry named = set.opcode(line.word(0));
            if (named == null || !named.meaning().equals(entry.meaning())) {
                throw line.mistake(
                        ListingText.OPCODE_DISAGREES.with(entry.number(), entry.nameOrMeaning(), line.word(0)));
            }
        }
        PcodeInstruction instruction;
        if (startsWithOperation || (entry != null && InstructionSet.operates(entry))) {
            instruction = operation(line, entry, startsWithOperation, address);
        } else if (entry != null) {
            instruction = other(line, Opcode.valueOf(entry.meaning().toUpperCase(Locale.ROOT)), address);
        } else {
            throw notAnInstruction(line);
        }
        if (resemblesInstruction(line.from(3)) || resemblesInstruction(line.afterSemicolon())) {
            throw line.mistake(MachineText.TWO_INSTRUCTIONS);
        }
        boolean isAsOurs = course.isNone() && entry != null && !OperationReader.hasName(line, set);
        return isAsOurs || instruction.opcode().hasText()
                ? instruction
                : instruction.writtenAs(String.join(" ", line.word(0), line.word(1), line.word(2)));
    }

    private PcodeInstruction operation(ListingLine line, @Nullable Entry opcode, boolean startsWithName, int address)
            throws BadListing {
        if (!line.isNumber(1) || (line.numbersFrom(1) != 2 && set.operation(line.word(2)) == null)) {
            throw line.mistake(MachineText.WRONG_FORM.with(line.word(0) + " 0 A"));
        }
        unusedLevel(line);
        String meaning = operations.read(line, opcode, startsWithName);
        return meaning.equals(InstructionSet.HALT)
                ? new PcodeInstruction(address, Opcode.STD, 0, Service.HALT.number(), "", line.span())
                : new PcodeInstruction(
                        address, Opcode.OPR, 0, Operation.withWord(meaning).number(), "", line.span());
    }

    private PcodeInstruction other(ListingLine line, Opcode opcode, int address) throws BadListing {
        if (line.numbersFrom(1) != 2 || (opcode.hasText() && !line.isQuoted(3))) {
            String form =
                    opcode.mnemonic() + (hasLevel(opcode) ? " L A" : " 0 A") + (opcode.hasText() ? " 'TEXT'" : "");
            throw line.mistake(MachineText.WRONG_FORM.with(form));
        }
        long level = switch (opcode) {
            case CHK -> line.number(1, arithmetic.min(), arithmetic.max());
            case RET, WRS -> line.number(1, 0, 1);
            case STD ->
                line.number(
                        1,
                        0,
                        Service.numbered(line.number(2, 0, Service.values().length - 1))
                                .mostFormats());
            default -> hasLevel(opcode) ? line.number(1, 0, LARGEST) : unusedLevel(line);
        };
        long argument = switch (opcode) {
            // A char's code may be larger than a 16-bit integer.
            case LIT, CHK -> line.number(2, arithmetic.min(), Math.max(arithmetic.max(), Character.MAX_CODE_POINT));
            case DIM, LDM -> line.number(2, 1, Long.MAX_VALUE);
            case RET -> line.number(2, 0, LARGEST);
            case LDI, STI, DUP, WRS, LIR, WRT -> line.number(2, 0, 0);
            case JMP, JPC, CAL -> unscaled(line);
            default -> line.number(2, -LARGEST, LARGEST);
        };
        String text = opcode.hasText() ? Quoted.unquote(line.fields().get(3)) : "";
        if (opcode == Opcode.LIR && !(REAL.matcher(text).matches() && Double.isFinite(Double.parseDouble(text)))) {
            throw line.mistake(MachineText.NO_REAL_LITERAL.with(text));
        }
        return new PcodeInstruction(address, opcode, level, argument, text, line.span());
    }

    /** Without a course, a level that would be ignored is an error: on some unknown machine it means something. */
    private long unusedLevel(ListingLine line) throws BadListing {
        return course.isNone() ? line.number(1, 0, 0) : 0;
    }

    private long unscaled(ListingLine jump) throws BadListing {
        long target = jump.number(2, -LARGEST, LARGEST);
        int scale = course.pcode().scale();
        if (target % scale != 0) {
            throw jump.mistake(ListingText.TARGET_NOT_SCALED.with(target, scale));
        }
        return target / scale;
    }

    private static boolean hasLevel(Opcode opcode) {
        return switch (opcode) {
            case LOD, STO, CAL, LDA, RED, CHK, RET, STD -> true;
            default -> false;
        };
    }

    @Override
    protected Optional<Long> target(PcodeInstruction instruction) {
        return instruction.opcode().jumps() ? Optional.of(instruction.argument()) : Optional.empty();
    }

    @Override
    protected PcodeInstruction withTarget(PcodeInstruction instruction, long target) {
        return instruction.withArgument(target);
    }

    /** The first jump goes to an {@code int}, and a call to an {@code int} or to the {@code jmp} that leads there. */
    @Override
    protected boolean isLikelyTarget(PcodeInstruction jump, long index, List<PcodeInstruction> code) {
        if (index < 0 || index >= code.size()) {
            return false;
        }
        Opcode found = code.get((int) index).opcode();
        if (jump.opcode() == Opcode.CAL) {
            return found == Opcode.INT || found == Opcode.JMP;
        }
        return found == Opcode.INT || jump.address() > code.get(0).address();
    }

    @Override
    protected boolean haltsAtTheEnd() {
        return false;
    }

    @Override
    protected Phrase machine() {
        return MachineText.PCODE_MACHINE;
    }
}
