package pl0.render;

import java.util.List;

/** Pictures, for a lab report or a web page. */
final class SvgRenderer implements Renderer<Drawing> {
    @Override
    public Drawing table(Table table) {
        return TableDrawing.of(table);
    }

    @Override
    public Drawing tree(Tree tree) {
        return TreeDrawing.of(tree);
    }

    @Override
    public Drawing graph(Graph graph) {
        return GraphDrawing.of(graph);
    }

    @Override
    public Drawing listing(Listing listing) {
        TableDrawing.checkSize(listing.lines().size(), 1);
        Canvas canvas = new Canvas();
        double width = 0;
        double height = 0;
        for (Listing.Line line : listing.lines()) {
            Label label = Label.of(List.of(line.text()), 120);
            canvas.begin("row", Mark.NONE, line.span());
            canvas.text("text", label, new Box(0, height, 0, 0), Canvas.Align.START, Palette.PLAIN.text());
            canvas.end();
            width = Math.max(width, label.width());
            height += label.height();
        }
        return canvas.finish(width, height);
    }

    /** A single picture has no title, since a report gives it a caption of its own. */
    @Override
    public Drawing page(Page page) {
        List<Page.Part> parts = page.pictures();
        return Drawing.inRows(
                parts.stream()
                        .map(part -> render(part.view()).titled(parts.size() > 1 ? part.title() : ""))
                        .toList(),
                0);
    }
}
