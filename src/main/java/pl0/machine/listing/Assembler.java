package pl0.machine.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import pl0.machine.Instruction;
import pl0.machine.MachineCode;
import pl0.machine.MachineText;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Phrase;
import pl0.source.Source;
import pl0.source.Span;
import pl0.types.Arithmetic;

/**
 * Reads a saved listing, ours or one from a student's compiler: it tells code from headings, and checks addresses and
 * jumps. A subclass reads one instruction. Whatever is in doubt is an error, because a misread listing would send its
 * author looking for a bug that is not there.
 */
public abstract class Assembler<I extends Instruction> {
    /** A line such as {@code -----} or {@code == code ==}, a comment that starts with {@code #}, or a heading. */
    private static final Pattern DECORATION = Pattern.compile("\\h*+(?:#.*|[-=*_+~─—|]{2}.*|.*[:：]\\h*+)");

    protected final Arithmetic arithmetic;

    protected Assembler(Arithmetic arithmetic) {
        this.arithmetic = arithmetic;
    }

    /** Whether the line is meant as an instruction, perhaps a wrong one, and not as a heading. */
    protected abstract boolean resemblesCode(ListingLine line);

    /** For each line, whether its first field is its address. */
    protected abstract List<Boolean> addressed(List<ListingLine> lines);

    /** The line is without its address. */
    protected abstract I instruction(ListingLine line, int address) throws BadListing;

    /** Where the instruction jumps to, if it is a jump. */
    protected abstract Optional<Long> target(I instruction);

    protected abstract I withTarget(I instruction, long target);

    /** Whether a compiler would let this jump go to the instruction with this index, which may be any number. */
    protected abstract boolean isLikelyTarget(I jump, long index, List<I> code);

    /** Whether a jump may go to the address after the last instruction. */
    protected abstract boolean haltsAtTheEnd();

    protected abstract Phrase machine();

    /** Gives nothing if the listing has a mistake, which is then reported. */
    public final Optional<MachineCode<I>> read(Source source, Diagnostics diagnostics) {
        try {
            return Optional.of(assemble(source, ListingScanner.scan(source), diagnostics));
        } catch (BadListing mistake) {
            mistake.report(diagnostics);
            return Optional.empty();
        }
    }

    /** Reports only warnings. */
    public final MachineCode<I> assemble(Source source, List<ListingLine> scanned, Diagnostics diagnostics)
            throws BadListing {
        List<ListingLine> lines = codeLines(source, scanned);
        if (lines.isEmpty()) {
            throw new BadListing(new Span(0, 0), MachineText.NO_INSTRUCTIONS);
        }
        List<Boolean> addressed = addressed(lines);
        List<I> code = aligned(instructions(lines, addressed, diagnostics), addressed.get(0), diagnostics);
        checkJumps(code);
        return new MachineCode<>(source, arithmetic, code, List.of());
    }

    /** Any text may stand before the first instruction; after it, only comments, rules and headings that end in a colon. */
    private List<ListingLine> codeLines(Source source, List<ListingLine> scanned) throws BadListing {
        List<ListingLine> code = new ArrayList<>();
        for (ListingLine line : scanned) {
            if (resemblesCode(line)) {
                code.add(line);
            } else if (!code.isEmpty()
                    && !DECORATION.matcher(source.text(line.span())).matches()) {
                throw notAnInstruction(line);
            }
        }
        return code;
    }

    protected final BadListing notAnInstruction(ListingLine line) {
        return new BadListing(line.span(), MachineText.NOT_AN_INSTRUCTION.with(machine()), MachineText.COMMENT_SIGN);
    }

    /** The instructions at consecutive addresses. */
    protected List<I> instructions(List<ListingLine> lines, List<Boolean> addressed, Diagnostics diagnostics)
            throws BadListing {
        int origin = addressed.get(0) && lines.get(0).word(0).matches("0*1") ? 1 : 0;
        List<I> code = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            ListingLine line = lines.get(i);
            if (addressed.get(i) && line.number(0, 0, Integer.MAX_VALUE) != origin + i) {
                throw line.mistake(MachineText.WRONG_ADDRESS.with(origin + i, line.word(0)));
            }
            code.add(instruction(addressed.get(i) ? line.from(1) : line, origin + i));
        }
        return code;
    }

    /**
     * Some compilers number their lines from 1 and their jumps from 0, or print no addresses and count from 1. A listing
     * whose addresses start at 0 is believed as it stands.
     */
    private List<I> aligned(List<I> code, boolean addressed, Diagnostics diagnostics) {
        int origin = code.get(0).address();
        int other = 1 - origin;
        if ((addressed && origin == 0) || jumpsFit(code, origin) || !jumpsFit(code, other)) {
            return code;
        }
        diagnostics.report(Code.JUMPS_RENUMBERED, code.get(0).span(), other);
        return code.stream()
                .map(instruction -> target(instruction)
                        .map(target -> withTarget(instruction, target - other + origin))
                        .orElse(instruction))
                .toList();
    }

    private boolean jumpsFit(List<I> code, int origin) {
        return code.stream()
                .allMatch(jump -> target(jump)
                        .map(target -> isLikelyTarget(jump, target - origin, code))
                        .orElse(true));
    }

    private void checkJumps(List<I> code) throws BadListing {
        int first = code.get(0).address();
        int last = first + code.size() - 1;
        for (I instruction : code) {
            long target = target(instruction).orElse((long) first);
            if (target < first || target > (haltsAtTheEnd() ? last + 1 : last)) {
                throw new BadListing(instruction.span(), MachineText.JUMP_OUT_OF_RANGE.with(target, first, last));
            }
        }
    }
}
