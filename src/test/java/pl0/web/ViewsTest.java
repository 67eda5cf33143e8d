package pl0.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import pl0.render.Format;
import pl0.render.model.Cell;
import pl0.render.model.Column;
import pl0.render.model.Graph;
import pl0.render.model.Node;
import pl0.render.model.Page;
import pl0.render.model.Section;
import pl0.render.model.Table;
import pl0.render.model.Tree;

/** How any route's views reach the page, and how they are saved. */
class ViewsTest {
    private static final Table SETS = Table.with(Column.text("set", "Set"), Column.number("size", "Size"))
            .row(Cell.set(List.of("a", "b")), Long.MAX_VALUE)
            .build();
    private static final Tree TREE = Tree.of("<script>", Tree.of("leaf"));
    private static final Page PAGE = Page.of(
                    Section.of("sets", "Sets", SETS),
                    Section.of("tree", "Tree", TREE),
                    Section.of("long", "Long", longTable()),
                    Section.of("wide", "Wide", wideGraph()))
            .withJson(List.of("keys of a command"));

    @RegisterExtension
    static final TestServer SERVER =
            new TestServer(Map.of("page", call -> call.show(PAGE)), new Workers(2, Duration.ofMinutes(1)));

    private static Table longTable() {
        Table.Builder table = Table.with(Column.number("n", "N"));
        for (int i = 0; i < 6_000; i++) {
            table.row(i);
        }
        return table.build();
    }

    private static Graph wideGraph() {
        Graph.Builder graph = Graph.going(Graph.Direction.RIGHT);
        for (int i = 0; i < 300; i++) {
            graph.add(Node.circle("q" + i, "q" + i));
        }
        return graph.build();
    }

    private static JsonObject view(int section) {
        return SERVER.call("page", Map.of())
                .getAsJsonArray("sections")
                .get(section)
                .getAsJsonObject()
                .getAsJsonObject("view");
    }

    private static JsonObject export(Object id, String format) {
        return SERVER.call("page", Map.of("export", Map.of("view", id, "format", format)));
    }

    @Test
    void aRowHasItsCellsExactlyAndAsPeopleReadThem() {
        assertEquals(
                "[{'cells':{'set':['a','b'],'size':'9223372036854775807'},'texts':{'set':'{ a, b }'}}]",
                view(0).get("rows").toString().replace('"', '\''));
    }

    @Test
    void aTreeComesWithItsPictureInWhichTextStaysText() {
        String svg = view(1).get("svg").getAsString();
        assertTrue(svg.contains("data-id=\"1\"") && svg.contains("&lt;script"), svg);
        assertFalse(svg.contains("<script"));
    }

    @Test
    void aLongTableIsCutButSavedWhole() {
        JsonObject table = view(2);
        assertEquals(5_000, table.getAsJsonArray("rows").size());
        assertTrue(table.get("cut").getAsString().contains("5000 of 6000"));
        assertEquals(
                Format.CSV.renderFile(longTable()),
                export(table.get("id"), "csv").get("text").getAsString());
    }

    @Test
    void aLargeGraphIsAnOutline() {
        JsonObject graph = view(3);
        assertFalse(graph.has("svg"));
        assertTrue(graph.get("undrawn").getAsString().contains("too large"));
        assertTrue(graph.get("text").getAsString().contains("q299"));
        assertTrue(export(graph.get("id"), "svg").has("error"));
    }

    @Test
    void eachViewIsSavedByItsId() {
        JsonObject file = export(view(1).get("id"), "svg");
        assertEquals(Format.SVG.render(TREE), file.get("text").getAsString());
        assertEquals(".svg", file.get("extension").getAsString());
        assertEquals(
                Format.MARKDOWN.render(PAGE), export(0, "markdown").get("text").getAsString());
        assertTrue(export(99, "csv").has("error"));
    }
}
