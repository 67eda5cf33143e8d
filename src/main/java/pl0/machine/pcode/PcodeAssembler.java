package pl0.machine.pcode;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pl0.machine.Assembler;
import pl0.machine.BadListing;
import pl0.machine.ListingLine;
import pl0.machine.MachineText;
import pl0.machine.Quoted;
import pl0.source.Phrase;
import pl0.types.Arithmetic;

/** Reads saved p-code: on each line an optional address, an operation and its two numbers. */
public final class PcodeAssembler extends Assembler<PcodeInstruction> {
    private static final Map<String, Opcode> OPCODES =
            Arrays.stream(Opcode.values()).collect(Collectors.toMap(Opcode::mnemonic, opcode -> opcode));

    /** C and Java reserve {@code int}, so compilers written in them often call it something else. */
    private static final List<String> OTHER_INTS = List.of("ini", "inte", "inc");

    private static final Pattern REAL = Pattern.compile("[+-]?[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?");
    private static final long LARGEST = Integer.MAX_VALUE;

    public PcodeAssembler(Arithmetic arithmetic) {
        super(arithmetic);
    }

    private static Optional<Opcode> opcode(String word) {
        return OTHER_INTS.contains(word) ? Optional.of(Opcode.INT) : Optional.ofNullable(OPCODES.get(word));
    }

    /** A known operation, or what may be a misspelt one: a word and two numbers. {@code Lab 4} is a heading. */
    @Override
    protected boolean resemblesCode(ListingLine line) {
        ListingLine rest = line.isNumber(0) ? line.from(1) : line;
        return opcode(rest.word(0)).isPresent()
                || (rest.numbersFrom(1) >= 2 && rest.word(0).matches("[a-z].*"));
    }

    private static boolean resemblesInstruction(ListingLine rest) {
        int at = rest.isNumber(0) ? 1 : 0;
        return opcode(rest.word(at)).isPresent() && rest.numbersFrom(at + 1) >= 2;
    }

    @Override
    protected List<Boolean> addressed(List<ListingLine> lines) {
        return lines.stream().map(line -> line.isNumber(0) && !line.isNumber(1)).toList();
    }

    @Override
    protected PcodeInstruction instruction(ListingLine line, int address) throws BadListing {
        Opcode opcode = opcode(line.word(0)).orElseThrow(() -> notAnInstruction(line));
        if (line.numbersFrom(1) != 2 || (opcode.hasText() && !line.isQuoted(3))) {
            String form =
                    opcode.mnemonic() + (hasLevel(opcode) ? " L A" : " 0 A") + (opcode.hasText() ? " 'TEXT'" : "");
            throw line.mistake(MachineText.WRONG_FORM.with(form));
        }
        if (resemblesInstruction(line.from(3)) || resemblesInstruction(line.afterSemicolon())) {
            throw line.mistake(MachineText.TWO_INSTRUCTIONS);
        }
        // A number that would be ignored is an error: in some other dialect it means something.
        long level = switch (opcode) {
            case CHK -> line.number(1, arithmetic.min(), arithmetic.max());
            case RET, WRS -> line.number(1, 0, 1);
            case STD ->
                line.number(
                        1,
                        0,
                        Service.numbered(line.number(2, 0, Service.values().length - 1))
                                .mostFormats());
            default -> line.number(1, 0, hasLevel(opcode) ? LARGEST : 0);
        };
        long argument = switch (opcode) {
            case LIT, CHK -> line.number(2, arithmetic.min(), arithmetic.max());
            case OPR -> line.number(2, 0, Operation.READ.number());
            case DIM, LDM -> line.number(2, 1, Long.MAX_VALUE);
            case RET -> line.number(2, 0, LARGEST);
            case LDI, STI, DUP, WRS, LIR, WRT -> line.number(2, 0, 0);
            default -> line.number(2, -LARGEST, LARGEST);
        };
        String text = opcode.hasText() ? Quoted.unquote(line.fields().get(3)) : "";
        if (opcode == Opcode.LIR && !(REAL.matcher(text).matches() && Double.isFinite(Double.parseDouble(text)))) {
            throw line.mistake(MachineText.NO_REAL_LITERAL.with(text));
        }
        return new PcodeInstruction(address, opcode, level, argument, text, line.span());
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
