package pl0.render.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import pl0.render.model.Column;
import pl0.render.model.Graph;
import pl0.render.model.Lines;
import pl0.render.model.Listing;
import pl0.render.model.Mark;
import pl0.render.model.Page;
import pl0.render.model.Renderer;
import pl0.render.model.Row;
import pl0.render.model.Section;
import pl0.render.model.Table;
import pl0.render.model.Tree;
import pl0.render.model.View;

/** Markdown as GitHub reads it. A table is a table, and the other views are their text in a code block. */
public final class MarkdownRenderer implements Renderer<String> {
    /** Emphasis, code, links, HTML, entities, cells, headings, formulas, mentions, emoji and bare addresses. */
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_~\\[\\]<>&|#$@]|:(?=[\\w/+-])|(?<=www)\\.");

    /** What would start a list or a rule at the start of a paragraph. */
    private static final Pattern BLOCK_START = Pattern.compile("^([0-9]+(?=[.)])|(?=[-+=]))");

    private static final Pattern BACKTICKS = Pattern.compile("`+");

    private final int headingLevel;

    public MarkdownRenderer(int headingLevel) {
        this.headingLevel = headingLevel;
    }

    @Override
    public String table(Table table) {
        List<Column> columns = table.columns();
        StringBuilder text = new StringBuilder();
        text.append(line(
                columns.stream().map(column -> escape(column.fullHeading())).toList()));
        text.append(line(
                columns.stream().map(column -> column.numeric() ? "--:" : "---").toList()));
        for (Row row : table.rows()) {
            List<String> cells = new ArrayList<>();
            String caption = row.caption();
            if (caption != null) {
                cells.add(marked(caption, Mark.HIGHLIGHTED));
                cells.addAll(Collections.nCopies(Math.max(0, columns.size() - 1), ""));
            }
            row.cells()
                    .forEach(cell -> cells.add(marked(cell.text(), cell.mark().or(row.mark()))));
            text.append(line(cells));
        }
        return text.toString();
    }

    private static String line(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private static String marked(String text, Mark mark) {
        String sign = switch (mark) {
            case NONE -> "";
            case CONFLICT, HIGHLIGHTED, ADDED -> "**";
            case REMOVED -> "~~";
            case MUTED -> "*";
        };
        String escaped = escape(text);
        return escaped.isEmpty() ? "" : sign + escaped + sign;
    }

    private static String escape(String text) {
        return Lines.of(text.strip()).stream()
                .map(line -> MARKUP.matcher(line).replaceAll("\\\\$0"))
                .collect(joining("<br>"));
    }

    @Override
    public String tree(Tree tree) {
        return codeBlock(tree);
    }

    @Override
    public String graph(Graph graph) {
        return codeBlock(graph);
    }

    @Override
    public String listing(Listing listing) {
        return codeBlock(listing);
    }

    /** Only a fence as long as the opening one ends a block. */
    private static String codeBlock(View view) {
        String text = new TextRenderer().render(view);
        int longest = BACKTICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.end() - run.start())
                .max()
                .orElse(0);
        String fence = "`".repeat(Math.max(3, longest + 1));
        return fence + "text\n" + text + fence + "\n";
    }

    @Override
    public String page(Page page) {
        StringJoiner blocks = new StringJoiner("\n");
        for (Section section : page.sections()) {
            if (section.illustration()) {
                continue;
            }
            if (!section.title().isEmpty()) {
                blocks.add("#".repeat(headingLevel) + " " + escape(section.title()) + "\n");
            }
            for (String note : section.notes()) {
                blocks.add(BLOCK_START.matcher(escape(note)).replaceFirst("$1\\\\") + "\n");
            }
            View view = section.view();
            if (view != null) {
                blocks.add(new MarkdownRenderer(Math.min(6, headingLevel + 1)).render(view));
            }
        }
        return blocks.toString();
    }
}
