package pl0.machine.stack;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl0.machine.MachineText;
import pl0.machine.listing.Assembler;
import pl0.machine.listing.BadListing;
import pl0.machine.listing.ListingLine;
import pl0.machine.stack.Operand.Mode;
import pl0.source.Phrase;
import pl0.types.Arithmetic;

/** Reads saved code of the stack machine: on each line an optional address and label, and then assembly, words, or both. */
public final class StackAssembler extends Assembler<StackInstruction> {
    private static final List<Opcode> BY_NUMBER = List.of(Opcode.values());
    private static final List<Mode> MODES = List.of(Mode.values());
    private static final Map<String, Opcode> BY_MNEMONIC =
            Arrays.stream(Opcode.values()).collect(Collectors.toMap(Opcode::mnemonic, opcode -> opcode));

    /** The globals are made before the program starts, so their number is bounded. */
    private static final long LAST_GLOBAL = 1 << 24;

    public StackAssembler(Arithmetic arithmetic) {
        super(arithmetic);
    }

    @Override
    protected boolean resemblesCode(ListingLine line) {
        if (line.word(0).equals("#") || line.word(0).equals("*")) { // Or it starts a comment.
            return line.size() == 1 || (line.size() == 2 && line.isNumber(1));
        }
        ListingLine rest = line.isNumber(0) ? line.from(1) : line;
        boolean numbersFollow = rest.size() > 1 && rest.numbersFrom(1) == rest.size() - 1;
        return rest.size() == 0
                || (hasLabel(rest)
                        && (line.isNumber(0)
                                || isAssembly(rest.from(1))
                                || hasWords(rest.from(Math.min(3, rest.size())))))
                || rest.isNumber(0)
                || BY_MNEMONIC.containsKey(rest.word(0))
                || rest.word(1).startsWith("@@")
                || (numbersFollow && rest.word(0).matches("[a-z]{1,5}"));
    }

    private static boolean hasLabel(ListingLine line) {
        return line.nameEnd() == 1 && BY_MNEMONIC.containsKey(line.word(1));
    }

    private static boolean hasWords(ListingLine rest) {
        return isWords(wordsIn(rest), 0);
    }

    /** What follows the assembly is its words, with or without a semicolon before them. */
    private static ListingLine wordsIn(ListingLine rest) {
        return rest.size() == 0 ? rest.afterSemicolon() : rest;
    }

    /** Whether the fields are all code, and so no remark. */
    private static boolean isAssembly(ListingLine rest) {
        return BY_MNEMONIC.containsKey(rest.word(0))
                && IntStream.range(0, rest.size())
                        .mapToObj(rest::word)
                        .allMatch(word -> BY_MNEMONIC.containsKey(word) || word.matches("-?[0-9]+|@@.*|local|global"));
    }

    /** {@code 0 2 5} is {@code push 5}, or {@code jff 5} at address 0. The reading that suits more lines is taken. */
    @Override
    protected List<Boolean> addressed(List<ListingLine> lines) {
        int origin = lines.get(0).word(0).equals("1") ? 1 : 0;
        long without = lines.stream().filter(line -> isWords(line, 0)).count();
        long with = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).word(0).equals(String.valueOf(origin + i)) && isWords(lines.get(i), 1))
                .count();
        return lines.stream()
                .map(line ->
                        line.isNumber(0) && line.size() > 1 && (line.labelled() || !line.isNumber(1) || with > without))
                .toList();
    }

    private static boolean isWords(ListingLine line, int from) {
        String first = line.word(from);
        return first.matches("[0-9]|1[0-5]")
                && BY_NUMBER.get(Integer.parseInt(first)).words() == line.numbersFrom(from);
    }

    @Override
    protected StackInstruction instruction(ListingLine written, int address) throws BadListing {
        ListingLine line = hasLabel(written) ? written.from(1) : written;
        if (line.isNumber(0)) {
            return words(line, address);
        }
        Opcode opcode = BY_MNEMONIC.get(line.word(0));
        if (opcode == null) {
            throw notAnInstruction(line);
        }
        // The operand is a number, a register, or a mode and a number. Any numbers after it are the words.
        int length = opcode.words() == 1 ? 1 : hasMode(line, opcode) ? 3 : 2;
        if (line.size() < length) {
            throw wrongForm(line, opcode);
        }
        ListingLine rest = line.from(length);
        Optional<Operand> operand = opcode.words() == 1 ? Optional.of(Operand.NONE) : operand(line, opcode, length);
        if (operand.isEmpty()) { // A name or a label, which only the words explain.
            if (!hasWords(rest) || words(wordsIn(rest), address).opcode() != opcode) {
                throw wrongForm(line, opcode);
            }
            return words(wordsIn(rest), address);
        }
        StackInstruction instruction = checked(line, address, opcode, operand.get());
        if (isAssembly(rest) || isAssembly(line.afterSemicolon())) {
            throw line.mistake(MachineText.TWO_INSTRUCTIONS);
        }
        String printed = String.join(",", rest.fields().subList(0, rest.numbersFrom(0)));
        if (!printed.isEmpty() && !printed.equals(instruction.wordsText())) {
            throw line.mistake(MachineText.WORDS_DISAGREE.with(instruction.wordsText(), printed));
        }
        return instruction;
    }

    private static boolean hasMode(ListingLine line, Opcode opcode) {
        int numbers = line.numbersFrom(1);
        boolean named = (line.word(1).equals("local") || line.word(1).equals("global")) && line.isNumber(2);
        return opcode != Opcode.JFF && (named || numbers == 2 || numbers == 2 + opcode.words());
    }

    private Optional<Operand> operand(ListingLine line, Opcode opcode, int length) throws BadListing {
        if (length == 3) {
            Mode mode = line.isNumber(1) ? mode(line) : line.word(1).equals("local") ? Mode.LOCAL : Mode.GLOBAL;
            return Optional.of(operand(line, 2, mode));
        }
        if (line.isNumber(1)) {
            return Optional.of(operand(line, 1, Mode.IMMEDIATE));
        }
        int register = line.word(1).startsWith("@@")
                ? Operand.REGISTERS.indexOf(line.word(1).substring(2))
                : -1;
        return register < 0 || opcode == Opcode.JFF ? Optional.empty() : Optional.of(Operand.global(register));
    }

    private StackInstruction words(ListingLine line, int address) throws BadListing {
        Opcode opcode = BY_NUMBER.get((int) line.number(0, 0, BY_NUMBER.size() - 1L));
        if (line.numbersFrom(0) != opcode.words()) {
            String arguments = opcode.words() == 3 ? ",MODE,N" : opcode.words() == 2 ? ",ADDRESS" : "";
            throw line.mistake(MachineText.WRONG_FORM.with(opcode.number() + arguments));
        }
        Operand operand = switch (opcode) {
            case PUSH, POP -> operand(line, 2, mode(line));
            case JFF -> operand(line, 1, Mode.IMMEDIATE);
            default -> Operand.NONE;
        };
        return checked(line, address, opcode, operand);
    }

    private static Mode mode(ListingLine line) throws BadListing {
        return MODES.get((int) line.number(1, 0, MODES.size() - 1L));
    }

    private Operand operand(ListingLine line, int index, Mode mode) throws BadListing {
        return new Operand(
                mode,
                switch (mode) {
                    case LOCAL -> line.number(index, -Integer.MAX_VALUE, Integer.MAX_VALUE);
                    case GLOBAL -> line.number(index, 0, LAST_GLOBAL);
                    case IMMEDIATE -> line.number(index, arithmetic.min(), arithmetic.max());
                });
    }

    private static StackInstruction checked(ListingLine line, int address, Opcode opcode, Operand operand)
            throws BadListing {
        if (opcode == Opcode.POP && operand.mode() == Mode.IMMEDIATE) {
            throw line.mistake(MachineText.POP_INTO_NUMBER);
        }
        return new StackInstruction(address, opcode, operand, "", line.span());
    }

    private static BadListing wrongForm(ListingLine line, Opcode opcode) {
        String forms = opcode == Opcode.JFF
                ? " ADDRESS"
                : (opcode == Opcode.PUSH ? " N |" : "") + " local N | global N | @@top";
        return line.mistake(MachineText.WRONG_FORM.with(opcode.mnemonic() + forms));
    }

    @Override
    protected Optional<Long> target(StackInstruction instruction) {
        return instruction.opcode() == Opcode.JFF
                ? Optional.of(instruction.operand().argument())
                : Optional.empty();
    }

    @Override
    protected StackInstruction withTarget(StackInstruction instruction, long target) {
        return instruction.withTarget(target);
    }

    /** A compiler jumps to the start of a statement, where the one before has just used up its operands. */
    @Override
    protected boolean isLikelyTarget(StackInstruction jump, long index, List<StackInstruction> code) {
        if (index < 0 || index > code.size()) {
            return false;
        }
        Opcode before = index == 0 ? Opcode.POP : code.get((int) index - 1).opcode();
        return before == Opcode.POP || before == Opcode.JFF || before == Opcode.WRITE;
    }

    @Override
    protected boolean haltsAtTheEnd() {
        return true;
    }

    @Override
    protected Phrase machine() {
        return MachineText.STACK_MACHINE;
    }
}
