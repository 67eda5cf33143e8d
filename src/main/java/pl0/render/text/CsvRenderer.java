package pl0.render.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import pl0.render.model.Cell;
import pl0.render.model.Column;
import pl0.render.model.Graph;
import pl0.render.model.Lines;
import pl0.render.model.Listing;
import pl0.render.model.Node;
import pl0.render.model.Page;
import pl0.render.model.Renderer;
import pl0.render.model.Row;
import pl0.render.model.Table;
import pl0.render.model.Tree;
import pl0.render.model.View;

/** CSV as in RFC 4180, for spreadsheets. Every record has the same number of fields. */
public final class CsvRenderer {
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-[0-9]+(\\.[0-9]+)?");

    /** Spreadsheets for East Asia also take the full-width signs, and some skip blanks first. */
    private static final Pattern FORMULA = Pattern.compile("[\t\r\n]|[\\s\u3000]*+[-=+@＝＋－＠]");

    /** Where the list separator is a semicolon or a tab, a spreadsheet would start a new cell at a bare one. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\n]");

    /** A remark that is not empty is the first record. */
    public String render(View view, String remark) {
        List<List<String>> records = new ArrayList<>(new Records().render(view));
        if (!remark.isEmpty()) {
            records.add(0, List.of(remark));
        }
        int width = records.stream().mapToInt(List::size).max().orElse(0);
        StringBuilder text = new StringBuilder();
        for (List<String> fields : records) {
            String line = fields.stream().map(CsvRenderer::field).collect(joining(","))
                    + ",".repeat(Math.max(0, width - Math.max(1, fields.size())));
            text.append(line.isEmpty() ? "\"\"" : line).append("\r\n");
        }
        return text.toString();
    }

    private static String field(String value) {
        String text = Lines.exact(value);
        if (FORMULA.matcher(text).lookingAt() && !NEGATIVE_NUMBER.matcher(text).matches()) {
            text = "'" + text;
        }
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    /** Each kind of view as a list of records, of which the first names the fields. */
    private static final class Records implements Renderer<List<List<String>>> {
        @Override
        public List<List<String>> table(Table table) {
            List<List<String>> records = new ArrayList<>();
            records.add(table.columns().stream().map(Column::fullHeading).toList());
            for (Row row : table.rows()) {
                String caption = row.caption();
                records.add(
                        caption != null
                                ? List.of(caption)
                                : row.cells().stream().map(Cell::text).toList());
            }
            return records;
        }

        @Override
        public List<List<String>> tree(Tree tree) {
            List<List<String>> records = new ArrayList<>();
            records.add(List.of("id", "parent", "depth", "label", "detail"));
            for (Tree.Visit visit : tree.preorder()) {
                records.add(List.of(
                        String.valueOf(records.size() - 1),
                        visit.parent() < 0 ? "" : String.valueOf(visit.parent()),
                        String.valueOf(visit.depth()),
                        visit.node().label(),
                        visit.node().detail()));
            }
            return records;
        }

        @Override
        public List<List<String>> graph(Graph graph) {
            List<List<String>> records = new ArrayList<>();
            records.add(List.of("kind", "id", "to", "label", "lines", "cluster", "shape", "start"));
            graph.clusters().forEach(cluster -> records.add(List.of("cluster", cluster.id(), "", cluster.title())));
            for (Node node : graph.nodes()) {
                records.add(List.of(
                        "node",
                        node.id(),
                        "",
                        node.label(),
                        String.join("\n", node.lines()),
                        Objects.requireNonNullElse(node.cluster(), ""),
                        node.shape().key(),
                        String.valueOf(node.start())));
            }
            graph.edges().forEach(edge -> records.add(List.of("edge", edge.from(), edge.to(), edge.label())));
            return records;
        }

        @Override
        public List<List<String>> listing(Listing listing) {
            List<List<String>> records = new ArrayList<>();
            records.add(List.of("text"));
            listing.lines().forEach(line -> records.add(List.of(line.text())));
            return records;
        }

        /** Several tables stand below each other, each under its title. */
        @Override
        public List<List<String>> page(Page page) {
            List<Page.Part> parts = page.tables();
            List<List<String>> records = new ArrayList<>();
            for (Page.Part part : parts) {
                if (!records.isEmpty()) {
                    records.add(List.of());
                }
                if (parts.size() > 1 && !part.title().isEmpty()) {
                    records.add(List.of(part.title()));
                }
                records.addAll(render(part.view()));
            }
            return records;
        }
    }
}
