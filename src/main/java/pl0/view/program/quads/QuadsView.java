package pl0.view.program.quads;

import java.util.ArrayList;
import java.util.List;
import pl0.ir.Op;
import pl0.ir.Quad;
import pl0.ir.QuadProgram;
import pl0.render.model.Column;
import pl0.render.model.Listing;
import pl0.render.model.Row;
import pl0.render.model.Table;
import pl0.render.model.View;
import pl0.source.Span;
import pl0.view.TupleStyle;
import pl0.view.program.Heading;
import pl0.view.program.Request;
import pl0.view.program.SourceLines;
import pl0.view.program.Style;
import pl0.view.program.quads.NumberedQuads.Line;
import pl0.view.program.quads.NumberedQuads.Part;

/** {@code show quads}: the intermediate code as a table, as tuples or as three-address code. */
public final class QuadsView {
    private final NumberedQuads quads;
    private final Request request;
    private final TupleStyle style;

    public QuadsView(QuadProgram program, Request request) {
        this.quads = new NumberedQuads(program, request);
        this.request = request;
        this.style = request.options().tuples();
    }

    public View view() {
        return request.style() == Style.TABLE ? table() : listing();
    }

    private Table table() {
        int first = style.isNumbered() ? 0 : 1;
        List<Column> columns = List.of(
                request.number(Heading.NUMBER),
                request.text(Heading.OP),
                request.text(Heading.ARG1),
                request.text(Heading.ARG2),
                request.text(Heading.RESULT),
                request.text(Heading.CODE));
        Table.Builder table = Table.with(columns.subList(first, columns.size()));
        for (Part part : quads.parts()) {
            if (quads.hasRoutines()) {
                table.add(Row.caption(quads.title(part)));
            }
            SourceLines source = new SourceLines(request);
            for (Line line : part.lines()) {
                source.captionAbove(line.span()).ifPresent(table::add);
                table.add(Row.of(cells(line).subList(first, columns.size())).at(line.span()));
            }
        }
        return table.build();
    }

    private List<Object> cells(Line line) {
        Quad quad = line.quad();
        return List.of(
                style.number(line.index()),
                quad.op().symbol(),
                style.place(quads.place(quad.a())),
                style.place(quads.place(quad.b())),
                style.place(quads.place(quad.result())),
                quads.code(quad));
    }

    private Listing listing() {
        boolean withLabels =
                request.style() == Style.TAC && !style.usuallyUnnumbered().isNumbered();
        List<Listing.Line> lines = new ArrayList<>();
        for (Part part : quads.parts()) {
            if (quads.hasRoutines()) {
                lines.add(new Listing.Line(quads.names().heading(part.body()), null));
            }
            if (withLabels) {
                addWithLabels(part, lines);
            } else {
                addNumbered(part, lines);
            }
        }
        return new Listing(lines);
    }

    private void addNumbered(Part part, List<Listing.Line> lines) {
        SourceLines source = new SourceLines(request);
        for (Line line : part.lines()) {
            source.above(line.span()).ifPresent(lines::add);
            lines.add(new Listing.Line(quads.text(line), line.span()));
        }
    }

    private void addWithLabels(Part part, List<Listing.Line> lines) {
        SourceLines source = new SourceLines(request);
        for (Quad quad : part.body().quads()) {
            Span span = quad.origin().span();
            source.above(quad.op() == Op.LABEL ? null : span).ifPresent(lines::add);
            lines.add(new Listing.Line(quads.names().code(quad), span));
        }
    }
}
