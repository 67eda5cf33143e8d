package pl0.view.program.quads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl0.ir.BasicBlock;
import pl0.ir.Body;
import pl0.ir.FlowGraph;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Quad;
import pl0.ir.QuadPrinter;
import pl0.ir.QuadProgram;
import pl0.source.Span;
import pl0.view.TupleStyle;
import pl0.view.program.Heading;
import pl0.view.program.Request;
import pl0.view.program.Style;

/**
 * A program's quadruples as the textbook prints them: numbered straight through, with no labels, and with a number as
 * each jump's target. Basic blocks are numbered straight through too, so all views agree on both.
 */
final class NumberedQuads {
    /** A quadruple that is no label, and how many come before it. */
    record Line(int index, Quad quad) {
        Span span() {
            return quad.origin().span();
        }
    }

    /** The code of a routine, and how many quadruples and basic blocks come before it. */
    record Part(Body body, FlowGraph graph, List<List<Line>> blocks, int blocksBefore) {
        /** Such as {@code B3}. */
        String name(BasicBlock block) {
            return "B" + (blocksBefore + block.number());
        }

        List<Line> lines(BasicBlock block) {
            return blocks.get(block.number());
        }

        List<Line> lines() {
            return blocks.stream().flatMap(List::stream).toList();
        }
    }

    private final Request request;
    private final TupleStyle style;
    private final OperandNames names;
    private final List<Part> parts = new ArrayList<>();
    private final Map<Operand, Integer> targets = new HashMap<>();
    private int count;

    NumberedQuads(QuadProgram program, Request request) {
        this.request = request;
        this.style = request.options().tuples();
        this.names = new OperandNames(program.bodies(), program.arithmetic(), style.temporaries());
        int blocksBefore = 0;
        for (Body body : program.bodies()) {
            FlowGraph graph = FlowGraph.of(body.quads());
            List<List<Line>> blocks = new ArrayList<>();
            graph.blocks().forEach(block -> blocks.add(number(block)));
            parts.add(new Part(body, graph, blocks, blocksBefore));
            blocksBefore += blocks.size() - 1; // The first is ENTRY.
        }
    }

    private List<Line> number(BasicBlock block) {
        List<Line> lines = new ArrayList<>();
        for (Quad quad : block.quads()) {
            if (quad.op() == Op.LABEL) {
                targets.put(quad.result(), count);
            } else {
                lines.add(new Line(count++, quad));
            }
        }
        return lines;
    }

    /** The routines that were asked for. */
    List<Part> parts() {
        return request.selected(parts, part -> part.body().routine().name());
    }

    /** A program that is only a main block needs no heading. */
    boolean hasRoutines() {
        return parts.size() > 1;
    }

    OperandNames names() {
        return names;
    }

    String title(Part part) {
        return part.body().routine().parent() == null ? request.say(Heading.MAIN_BLOCK) : names.heading(part.body());
    }

    /** What stands in a place of a quadruple, or nothing. */
    String place(Operand operand) {
        Integer target = targets.get(operand);
        return target != null ? Long.toString(style.number(target)) : names.of(operand);
    }

    /** As in {@code (j<,a,b,103)}, after its number. */
    String tuple(Line line) {
        Quad quad = line.quad();
        return style.tuple(line.index(), quad.op().symbol(), place(quad.a()), place(quad.b()), place(quad.result()));
    }

    /** As in {@code if a < b goto 103}. */
    String code(Quad quad) {
        return QuadPrinter.print(quad.op(), place(quad.a()), place(quad.b()), place(quad.result()));
    }

    /** A line in the style that was asked for. */
    String text(Line line) {
        return request.style() == Style.TUPLES ? tuple(line) : style.numbered(line.index(), code(line.quad()));
    }
}
