package pl0.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pl0.source.Terminal;

/** A table as aligned text. Its rules are ASCII, which has the same width in Chinese and Western terminals. */
final class TableText {
    /** A wider cell juts out of its column, so that one long comment does not stretch every row. */
    private static final int WIDEST_COLUMN = 120;

    private static final String GAP = "  ";

    private final Table table;
    private final int[] widths;
    private final String[] gaps;
    private final boolean hasChanges;
    private final StringBuilder text = new StringBuilder();

    TableText(Table table) {
        this.table = table;
        this.hasChanges =
                table.rows().stream().anyMatch(row -> !sign(row.mark()).isBlank());
        this.widths = table.columns().stream()
                .mapToInt(column -> Terminal.width(Lines.one(column.heading())))
                .toArray();
        this.gaps = new String[widths.length];
        Arrays.setAll(gaps, i -> i == 0 ? "" : group(i).equals(group(i - 1)) ? GAP : " | ");
        for (Row row : table.rows()) {
            for (int i = 0; i < row.cells().size(); i++) {
                int width = Lines.width(Lines.of(row.cells().get(i).text()));
                widths[i] = Math.max(widths[i], width > WIDEST_COLUMN ? 0 : width);
            }
        }
        for (Table.Group group : table.groups()) {
            int room = start(group.last()) + widths[group.last()] - start(group.first());
            widths[group.last()] += Math.max(0, Terminal.width(Lines.one(group.heading())) - room);
        }
    }

    String text() {
        groupHeadings();
        line(
                Mark.NONE,
                table.columns().stream()
                        .map(column -> Lines.one(column.heading()))
                        .toList());
        line(Mark.NONE, Arrays.stream(widths).mapToObj("-"::repeat).toList());
        for (Row row : table.rows()) {
            String caption = row.caption();
            if (caption == null) {
                cells(row);
            } else {
                Lines.of(caption).forEach(line -> emit(row.mark(), line));
            }
        }
        return text.toString();
    }

    private void groupHeadings() {
        if (table.groups().isEmpty()) {
            return;
        }
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            if (!gaps[i].equals(GAP)) {
                line.append(" ".repeat(start(i) - gaps[i].length() - Terminal.width(line.toString())));
                line.append(gaps[i]).append(Lines.one(group(i)));
            }
        }
        emit(Mark.NONE, line.toString());
    }

    private void cells(Row row) {
        List<List<String>> cells =
                row.cells().stream().map(cell -> Lines.of(cell.text())).toList();
        int height = cells.stream().mapToInt(List::size).max().orElse(0);
        for (int y = 0; y < height; y++) {
            List<String> pieces = new ArrayList<>();
            for (List<String> cell : cells) {
                pieces.add(y < cell.size() ? cell.get(y) : "");
            }
            line(row.mark(), pieces);
        }
    }

    private void line(Mark mark, List<String> pieces) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < pieces.size(); i++) {
            String piece = pieces.get(i);
            String padding = " ".repeat(Math.max(0, widths[i] - Terminal.width(piece)));
            line.append(gaps[i]).append(table.columns().get(i).numeric() ? padding + piece : piece + padding);
        }
        emit(mark, line.toString());
    }

    private void emit(Mark mark, String line) {
        text.append((hasChanges ? sign(mark) + line : line).stripTrailing()).append('\n');
    }

    /** As in a diff. */
    static String sign(Mark mark) {
        return mark == Mark.ADDED ? "+ " : mark == Mark.REMOVED ? "- " : "  ";
    }

    private String group(int column) {
        return table.columns().get(column).group();
    }

    private int start(int column) {
        int start = 0;
        for (int i = 0; i < column; i++) {
            start += widths[i] + gaps[i + 1].length();
        }
        return start;
    }
}
