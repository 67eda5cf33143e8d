package pl0.view.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import pl0.course.Template;
import pl0.machine.Instruction;
import pl0.machine.MachineCode;
import pl0.machine.RoutineCode;
import pl0.machine.pcode.CourseInstruction;
import pl0.machine.pcode.Opcode;
import pl0.machine.pcode.Operation;
import pl0.machine.pcode.PcodeInstruction;
import pl0.machine.stack.StackInstruction;
import pl0.render.model.Column;
import pl0.render.model.Listing;
import pl0.render.model.Row;
import pl0.render.model.Table;
import pl0.render.model.View;

/** {@code show pcode} and {@code show stack}. {@code pl0 run} can read each of the listings again. */
final class MachineCodeView {
    /** An instruction, and the name of the routine that it belongs to. */
    private record Owned<I>(I instruction, String routine) {}

    private MachineCodeView() {}

    static View pcode(MachineCode<CourseInstruction> code, Request request) {
        Template line = request.options().compiler().course().pcode().codeLine();
        if (line != null && request.options().style() == null) {
            return listing(code, request, instruction -> instruction.line(line));
        } else if (request.style() == Style.PLAIN) {
            return listing(code, request, instruction -> instruction.address() + " " + instruction.text());
        }
        return table(code, request, List.of(Heading.NOTE), instruction -> List.of(note(instruction.own(), request)));
    }

    static View stack(MachineCode<StackInstruction> code, Request request) {
        if (request.style() == Style.WORDS) {
            return listing(code, request, StackInstruction::wordsText);
        } else if (request.style() == Style.TABLE) {
            return table(
                    code,
                    request,
                    List.of(Heading.WORDS, Heading.NOTE),
                    each -> List.of(each.wordsText(), each.name()));
        }
        int digits =
                Integer.toString(Math.max(1, code.instructions().size() - 1)).length();
        int width = code.instructions().stream()
                .mapToInt(each -> each.text().length())
                .max()
                .orElse(1);
        String layout = "%" + digits + "s  %-" + width + "s  // %s";
        return listing(code, request, each -> layout.formatted(each.address(), each.text(), each.wordsText()));
    }

    private static <I extends Instruction> Listing listing(
            MachineCode<I> code, Request request, Function<I, String> text) {
        SourceLines source = new SourceLines(request);
        List<Listing.Line> lines = new ArrayList<>();
        for (I instruction : selected(code, request)) {
            source.above(instruction.span()).ifPresent(lines::add);
            lines.add(new Listing.Line(text.apply(instruction), instruction.span()));
        }
        return new Listing(lines);
    }

    private static <I extends Instruction> Table table(
            MachineCode<I> code, Request request, List<Heading> more, Function<I, List<String>> moreCells) {
        List<Column> columns =
                new ArrayList<>(List.of(request.number(Heading.ADDRESS), request.text(Heading.INSTRUCTION)));
        more.forEach(heading -> columns.add(request.text(heading)));
        Table.Builder table = Table.with(columns);
        SourceLines source = new SourceLines(request);
        for (I instruction : selected(code, request)) {
            List<Object> cells = new ArrayList<>(List.of(instruction.address(), instruction.text()));
            cells.addAll(moreCells.apply(instruction));
            source.captionAbove(instruction.span()).ifPresent(table::add);
            table.add(Row.of(cells).at(instruction.span()));
        }
        return table.build();
    }

    /** A routine's code lies within that of the routine that declares it, so the innermost one is the owner. */
    private static <I extends Instruction> List<I> selected(MachineCode<I> code, Request request) {
        Deque<RoutineCode> ahead = new ArrayDeque<>(code.routines());
        Deque<RoutineCode> open = new ArrayDeque<>();
        List<Owned<I>> all = new ArrayList<>();
        for (I instruction : code.instructions()) {
            while (!open.isEmpty() && open.element().end() <= instruction.address()) {
                open.pop();
            }
            while (!ahead.isEmpty() && ahead.element().start() <= instruction.address()) {
                open.push(ahead.remove());
            }
            all.add(new Owned<>(
                    instruction, open.isEmpty() ? "" : open.element().name()));
        }
        return request.selected(all, Owned::routine).stream()
                .map(Owned::instruction)
                .filter(Instruction::listed)
                .toList();
    }

    /** What an {@code opr} does, or else the variable or routine that the instruction is about. */
    private static String note(PcodeInstruction instruction, Request request) {
        if (instruction.opcode() != Opcode.OPR) {
            return instruction.opcode().hasText() ? "" : instruction.name();
        }
        return switch (Operation.numbered(instruction.argument())) {
            case RETURN -> request.say(Heading.RETURN);
            case NEGATE -> request.say(Heading.NEGATE);
            case ADD -> "+";
            case SUBTRACT -> "-";
            case MULTIPLY -> "*";
            case DIVIDE -> "/";
            case ODD -> "odd";
            case MODULO -> "mod";
            case EQUAL -> "=";
            case NOT_EQUAL -> "#";
            case LESS -> "<";
            case GREATER_OR_EQUAL -> ">=";
            case GREATER -> ">";
            case LESS_OR_EQUAL -> "<=";
            case WRITE -> "write";
            case END_LINE -> request.say(Heading.END_LINE);
            case READ -> "read";
        };
    }
}
