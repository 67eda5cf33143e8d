package pl0.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import pl0.engine.Snapshot.Cell;
import pl0.engine.Snapshot.Frame;
import pl0.engine.Snapshot.Role;
import pl0.source.Language;
import pl0.source.Terminal;

/** The text of a trace: one line for each step, which stays short however deep the stack is. */
public final class Trace {
    /** Besides the main block's. */
    private static final int MOST_FRAMES = 4;

    private static final int FIRST_ITEMS = 12;
    private static final int LAST_ITEMS = 6;
    private static final int MOST_ELEMENTS = 8;

    private final Language language;

    public Trace(Language language) {
        this.language = language;
    }

    public String heading() {
        return EngineText.LEGEND.in(language) + "\n"
                + columns(
                        EngineText.STEP.in(language),
                        EngineText.LINE.in(language),
                        EngineText.ADDRESS.in(language),
                        EngineText.INSTRUCTION.in(language),
                        EngineText.REGISTERS.in(language),
                        EngineText.STACK.in(language));
    }

    /** The line for an instruction that the machine has just carried out. */
    public String after(Machine.Instruction instruction, Machine machine) {
        Snapshot state = machine.snapshot();
        String registers = state.registers().stream()
                .map(register -> register.name() + "=" + register.value())
                .collect(Collectors.joining(" "));
        return line(machine.steps(), instruction, registers, stack(state));
    }

    /** The line for an instruction that has ended in a run-time error. */
    public String failed(Machine.Instruction instruction, Machine machine) {
        return line(machine.steps(), instruction, EngineText.FAILED.in(language), "");
    }

    private static String line(long step, Machine.Instruction done, String registers, String stack) {
        return columns(
                String.valueOf(step),
                String.valueOf(done.line()),
                String.valueOf(done.address()),
                Terminal.printable(done.text()),
                registers,
                stack);
    }

    private static String columns(
            String step, String line, String address, String text, String registers, String stack) {
        String numbers = gap(step, 5) + step + gap(line, 6) + line + gap(address, 6) + address;
        return (numbers + "  " + text + gap(text, 16) + registers + gap(registers, 24) + stack).stripTrailing() + "\n";
    }

    private static String gap(String text, int width) {
        return " ".repeat(Math.max(1, width - Terminal.width(text)));
    }

    /** From the bottom to the top. */
    private String stack(Snapshot state) {
        List<Frame> frames = state.frames();
        List<String> parts = new ArrayList<>();
        parts.add(frame(frames.get(frames.size() - 1)));
        int shown = Math.min(MOST_FRAMES, frames.size() - 1);
        if (state.depth() > shown + 1) {
            parts.add(EngineText.MORE_FRAMES.with(state.depth() - shown - 1).in(language));
        }
        for (int i = shown - 1; i >= 0; i--) {
            parts.add(frame(frames.get(i)));
        }
        return String.join(" ", parts);
    }

    private String frame(Frame frame) {
        List<String> items = new ArrayList<>();
        items.add((frame.routine().isEmpty() ? EngineText.MAIN.in(language) : frame.routine()) + "@" + frame.address());
        addUnlessInACell(frame, Role.STATIC_LINK, "SL=", frame.staticLink(), items);
        addUnlessInACell(frame, Role.DYNAMIC_LINK, "DL=", frame.dynamicLink(), items);
        if (frame.cells().isEmpty()) {
            frame.variables().forEach(value -> items.add(variable(value)));
        }
        boolean operands = false;
        for (Cell cell : frame.cells()) {
            items.add((cell.role() == Role.OPERAND && !operands ? "| " : "")
                    + label(cell)
                    + Literals.orNumber(cell.byType(), cell.value()));
            operands = cell.role() == Role.OPERAND;
        }
        if (items.size() > FIRST_ITEMS + LAST_ITEMS) {
            items.subList(FIRST_ITEMS, items.size() - LAST_ITEMS).clear();
            items.add(FIRST_ITEMS, "...");
        }
        return "[" + String.join(" ", items) + "]";
    }

    private static void addUnlessInACell(Frame frame, Role role, String label, int link, List<String> items) {
        if (link != Snapshot.NO_FRAME && frame.cells().stream().noneMatch(cell -> cell.role() == role)) {
            items.add(label + link);
        }
    }

    private static String label(Cell cell) {
        return switch (cell.role()) {
            case STATIC_LINK -> "SL=";
            case DYNAMIC_LINK -> "DL=";
            case RETURN_ADDRESS -> "RA=";
            case SAVED_TOP -> "top=";
            case REFERENCE -> cell.name() + "=@";
            case SAVED_DISPLAY -> "old-" + cell.name() + "=";
            case DISPLAY, SAVED_BOTTOM, SCRATCH, VARIABLE, OPERAND ->
                cell.name().isEmpty() ? "" : cell.name() + "=";
        };
    }

    private static String variable(Snapshot.Value value) {
        if (value instanceof Snapshot.Array array) {
            String end = array.length() > MOST_ELEMENTS ? ",...)" : ")";
            List<?> elements = array.byType() == null ? array.first() : array.byType();
            return elements.stream()
                    .limit(MOST_ELEMENTS)
                    .map(String::valueOf)
                    .collect(Collectors.joining(",", array.name() + "=(", end));
        }
        if (value instanceof Snapshot.Reference reference) {
            return reference.name() + "=" + Literals.orNumber(reference.byType(), reference.value());
        }
        Snapshot.Scalar scalar = (Snapshot.Scalar) value;
        return scalar.name() + "=" + Literals.orNumber(scalar.byType(), scalar.value());
    }
}
