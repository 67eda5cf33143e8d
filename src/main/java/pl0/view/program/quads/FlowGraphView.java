package pl0.view.program.quads;

import java.util.ArrayList;
import java.util.List;
import pl0.ir.BasicBlock;
import pl0.ir.Op;
import pl0.ir.Origin;
import pl0.ir.QuadProgram;
import pl0.render.model.Edge;
import pl0.render.model.Graph;
import pl0.render.model.Node;
import pl0.render.model.View;
import pl0.source.Span;
import pl0.view.program.Heading;
import pl0.view.program.Request;
import pl0.view.program.SourceLines;
import pl0.view.program.quads.NumberedQuads.Line;
import pl0.view.program.quads.NumberedQuads.Part;

/** {@code show cfg}: each routine's basic blocks, between an ENTRY and an EXIT, and the jumps that join them. */
public final class FlowGraphView {
    private final NumberedQuads quads;
    private final Request request;
    private final Graph.Builder graph = Graph.going(Graph.Direction.DOWN);

    public FlowGraphView(QuadProgram program, Request request) {
        this.quads = new NumberedQuads(program, request);
        this.request = request;
    }

    public View view() {
        int count = 0;
        for (Part part : quads.parts()) {
            add(part, ++count);
        }
        return graph.build();
    }

    private void add(Part part, int number) {
        String cluster = quads.hasRoutines() ? "routine" + number : null;
        if (cluster != null) {
            graph.cluster(cluster, quads.title(part));
        }
        String entry = "entry" + number;
        String exit = "exit" + number;
        List<BasicBlock> blocks = part.graph().blocks();
        graph.add(Node.ellipse(entry, request.say(Heading.ENTRY_BLOCK)).in(cluster));
        graph.add(Edge.of(entry, part.name(blocks.get(1))));
        for (BasicBlock block : blocks.subList(1, blocks.size())) {
            graph.add(box(part, block).in(cluster));
            List<BasicBlock> successors = block.successors();
            for (int i = 0; i < successors.size(); i++) {
                String label = successors.size() == 1 ? "" : request.say(i == 0 ? Heading.TRUE : Heading.FALSE);
                graph.add(Edge.of(part.name(block), part.name(successors.get(i)), label));
            }
            if (successors.isEmpty()) {
                graph.add(Edge.of(part.name(block), exit));
            }
        }
        graph.add(Node.ellipse(exit, request.say(Heading.EXIT_BLOCK)).in(cluster));
    }

    private Node box(Part part, BasicBlock block) {
        SourceLines source = new SourceLines(request);
        List<String> text = new ArrayList<>();
        Span whole = null;
        for (Line line : part.lines(block)) {
            source.above(line.span()).ifPresent(above -> text.add(above.text()));
            text.add(quads.text(line));
            if (line.quad().op() == Op.NEW) {
                continue; // Its span is the array's declaration, which would stretch the block's over the inner
                // routines.
            }
            Span span = outermost(line.quad().origin()).span();
            whole = whole == null
                    ? span
                    : new Span(Math.min(whole.start(), span.start()), Math.max(whole.end(), span.end()));
        }
        return Node.box(part.name(block), part.name(block), text).at(whole);
    }

    /** Inlined code counts as standing where its call does. */
    private static Origin outermost(Origin origin) {
        Origin caller = origin.caller();
        return caller == null ? origin : outermost(caller);
    }
}
