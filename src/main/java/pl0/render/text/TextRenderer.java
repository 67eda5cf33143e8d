package pl0.render.text;

import java.util.StringJoiner;
import pl0.render.model.Graph;
import pl0.render.model.Lines;
import pl0.render.model.Listing;
import pl0.render.model.Page;
import pl0.render.model.Renderer;
import pl0.render.model.Section;
import pl0.render.model.Table;
import pl0.render.model.Tree;
import pl0.render.model.View;
import pl0.source.Terminal;

/** Plain text, for a terminal. */
public final class TextRenderer implements Renderer<String> {
    @Override
    public String table(Table table) {
        return new TableText(table).text();
    }

    @Override
    public String tree(Tree tree) {
        return TreeText.of(tree);
    }

    @Override
    public String graph(Graph graph) {
        return new GraphText(graph).text();
    }

    @Override
    public String listing(Listing listing) {
        StringBuilder text = new StringBuilder();
        listing.lines().forEach(line -> text.append(Lines.exact(line.text())).append('\n'));
        return text.toString();
    }

    @Override
    public String page(Page page) {
        return page(page, "=");
    }

    private String page(Page page, String underline) {
        StringJoiner sections = new StringJoiner("\n");
        for (Section section : page.sections()) {
            String text = section.illustration() ? "" : section(section, underline);
            if (!text.isEmpty()) {
                sections.add(text);
            }
        }
        return sections.toString();
    }

    private String section(Section section, String underline) {
        StringBuilder text = new StringBuilder();
        if (!section.title().isEmpty()) {
            text.append(title(section.title(), underline));
        }
        Lines.of(section.notes())
                .forEach(line -> text.append(line.stripTrailing()).append('\n'));
        View view = section.view();
        if (view != null) {
            text.append(section.notes().isEmpty() ? "" : "\n");
            text.append(view instanceof Page inner ? page(inner, "-") : render(view));
        }
        return text.toString();
    }

    static String title(String title, String underline) {
        String line = Lines.one(title).stripTrailing();
        return line + "\n" + underline.repeat(Terminal.width(line)) + "\n";
    }
}
