package pl0.render.text;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import pl0.render.model.Cell;
import pl0.render.model.Lines;
import pl0.render.model.Mark;
import pl0.render.model.Row;
import pl0.render.model.Table;
import pl0.source.Terminal;

/** A table as aligned text. Its rules are ASCII, which has the same width in Chinese and Western terminals. */
final class TableText {
    /** A wider cell juts out of its column, so that one long comment does not stretch every row. */
    private static final int WIDEST_COLUMN = 120;

    private static final String GAP = "  ";

    private static final String BAR = " | ";

    /** A cell's lines, and the width of the widest. */
    private record Block(Cell cell, List<String> lines, int width) {
        static Block of(Cell cell) {
            List<String> lines = Lines.of(cell.text());
            return new Block(cell, lines, Lines.width(lines));
        }
    }

    private final Table table;
    private final Block[] blocks;
    private final int[] widths;
    private final String[] gaps;
    private final boolean hasChanges;
    private final StringBuilder text = new StringBuilder();

    TableText(Table table) {
        this.table = table;
        this.blocks = new Block[table.columns().size()];
        this.hasChanges =
                table.rows().stream().anyMatch(row -> !sign(row.mark()).isBlank());
        this.widths = table.columns().stream()
                .mapToInt(column -> Terminal.width(Lines.one(column.heading())))
                .toArray();
        this.gaps = new String[widths.length];
        Arrays.setAll(gaps, i -> i == 0 ? "" : group(i).equals(group(i - 1)) ? GAP : BAR);
        for (Row row : table.rows()) {
            for (int i = 0; i < row.cells().size(); i++) {
                int width = block(i, row.cells().get(i)).width();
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
        cells(
                Mark.NONE,
                table.columns().stream()
                        .map(column -> Cell.of(Lines.one(column.heading())))
                        .toList());
        cells(
                Mark.NONE,
                Arrays.stream(widths).mapToObj("-"::repeat).map(Cell::of).toList());
        for (Row row : table.rows()) {
            String caption = row.caption();
            if (caption == null) {
                cells(row.mark(), row.cells());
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

    /** A large table mostly repeats the cell above, which then is measured only once. */
    private Block block(int column, Cell cell) {
        Block above = blocks[column];
        if (above == null || !Objects.equals(above.cell(), cell)) {
            blocks[column] = Block.of(cell);
        }
        return blocks[column];
    }

    private void cells(Mark mark, List<Cell> cells) {
        int height = 1;
        for (int y = 0; y < height; y++) {
            int start = text.length();
            text.append(hasChanges ? sign(mark) : "");
            int blanks = 0; // Owed to the line, if more text follows.
            for (int i = 0; i < cells.size(); i++) {
                Block block = block(i, cells.get(i));
                height = Math.max(height, block.lines().size());
                if (gaps[i].equals(BAR)) {
                    pad(blanks).append(BAR);
                    blanks = 0;
                } else {
                    blanks += gaps[i].length();
                }
                String piece = y < block.lines().size() ? block.lines().get(y) : "";
                int padding = Math.max(
                        0, widths[i] - (block.lines().size() + y == 1 ? block.width() : Terminal.width(piece)));
                if (piece.isEmpty()) {
                    blanks += padding;
                } else {
                    boolean numeric = table.columns().get(i).numeric();
                    pad(numeric ? blanks + padding : blanks).append(piece);
                    blanks = numeric ? 0 : padding;
                }
            }
            endLine(start);
        }
    }

    private StringBuilder pad(int blanks) {
        return text.append(" ".repeat(blanks));
    }

    private void emit(Mark mark, String line) {
        int start = text.length();
        text.append(hasChanges ? sign(mark) : "").append(line);
        endLine(start);
    }

    private void endLine(int start) {
        while (text.length() > start && Character.isWhitespace(text.charAt(text.length() - 1))) {
            text.setLength(text.length() - 1);
        }
        text.append('\n');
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
