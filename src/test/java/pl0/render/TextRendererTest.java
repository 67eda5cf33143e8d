package pl0.render;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import pl0.render.model.Cell;
import pl0.render.model.Column;
import pl0.render.model.Edge;
import pl0.render.model.Graph;
import pl0.render.model.Listing;
import pl0.render.model.Node;
import pl0.render.model.Page;
import pl0.render.model.Row;
import pl0.render.model.Section;
import pl0.render.model.Table;
import pl0.render.model.Tree;

class TextRendererTest {
    @Test
    void aTableIsAlignedAlsoWithChinese() {
        Table table = Table.with(Column.number("n", "序号"), Column.text("name", "name"), Column.text("uses", "uses"))
                .add(Row.caption("main"))
                .row(1, "总和值", Cell.lines(List.of("a", "b")))
                .row(20, "x", "")
                .build();
        assertEquals("""
                序号  name    uses
                ----  ------  ----
                main
                   1  总和值  a
                              b
                  20  x
                """, Format.TEXT.render(table));
    }

    @Test
    void groupsHaveAHeadingAndAConflictShowsAllItsEntries() {
        Table table = Table.with(
                        Column.number("state", "state"),
                        Column.text("+", "+").under("ACTION"),
                        Column.text("#", "#").under("ACTION"),
                        Column.text("E", "E").under("GOTO"))
                .row(0, Cell.choices(List.of("s1", "r2")), "acc", 3)
                .build();
        assertEquals("""
                      | ACTION       | GOTO
                state | +        #   | E
                ----- | -------  --- | ----
                    0 | s1 / r2  acc | 3
                """, Format.TEXT.render(table));
    }

    @Test
    void aTreeIsAnOutline() {
        Tree tree = Tree.of("E", Tree.of("T", Tree.of("id").withDetail("a")), Tree.of("+", Tree.of("b")));
        assertEquals("""
                E
                ├─ T
                │  └─ id a
                └─ +
                   └─ b
                """, Format.TEXT.render(tree));
    }

    @Test
    void aPageHasItsSectionsButNoIllustrations() {
        Graph graph = Graph.going(Graph.Direction.RIGHT)
                .add(Node.state("0", "A", false).asStart(true))
                .add(Node.state("1", "B", true))
                .add(Edge.of("0", "1", "a"))
                .build();
        Page page = Page.of(
                Section.of("dfa", "DFA", graph).withNote("Two states."),
                Section.of("again", "Again", graph).asIllustration(),
                Section.of("tokens", "", Listing.of(List.of("a\t<IDN,a> "))));
        assertEquals("""
                DFA
                ===
                Two states.

                -> A
                    -- a --> B
                * B

                a\t<IDN,a>\s
                """, Format.TEXT.render(page));
    }
}
