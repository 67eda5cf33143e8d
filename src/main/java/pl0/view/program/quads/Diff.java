package pl0.view.program.quads;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import pl0.render.model.Mark;
import pl0.render.model.Row;

/** Two versions of some code as one list of rows: removed, added, and a few unchanged ones around them. */
final class Diff {
    private static final int CONTEXT = 3;

    /** The text that is compared, and the row that shows it. */
    record Line(String text, Row row) {}

    private Diff() {}

    /** Empty if the two read the same. */
    static List<Row> rows(List<Line> before, List<Line> after) {
        List<Row> rows = new ArrayList<>();
        int done = 0;
        for (AbstractDelta<String> delta : DiffUtils.diff(
                        texts(before), texts(after), new MyersDiffWithLinearSpace<String>())
                .getDeltas()) {
            int from = delta.getSource().getPosition();
            int to = delta.getTarget().getPosition();
            addUnchanged(before.subList(done, from), rows.isEmpty() ? 0 : CONTEXT, CONTEXT, rows);
            done = from + delta.getSource().size();
            add(before.subList(from, done), Mark.REMOVED, rows);
            add(after.subList(to, to + delta.getTarget().size()), Mark.ADDED, rows);
        }
        if (!rows.isEmpty()) {
            addUnchanged(before.subList(done, before.size()), CONTEXT, 0, rows);
        }
        return removalsFirst(rows);
    }

    private static void addUnchanged(List<Line> lines, int first, int last, List<Row> rows) {
        if (lines.size() <= first + last + 1) {
            add(lines, Mark.NONE, rows);
        } else {
            add(lines.subList(0, first), Mark.NONE, rows);
            rows.add(Row.caption("...").marked(Mark.MUTED));
            add(lines.subList(lines.size() - last, lines.size()), Mark.NONE, rows);
        }
    }

    /** Within a run of changes the algorithm takes any order, but people read the old lines first. */
    private static List<Row> removalsFirst(List<Row> rows) {
        List<Row> ordered = new ArrayList<>();
        List<Row> added = new ArrayList<>();
        for (Row row : rows) {
            if (row.mark() != Mark.ADDED && row.mark() != Mark.REMOVED) {
                ordered.addAll(added);
                added.clear();
            }
            (row.mark() == Mark.ADDED ? added : ordered).add(row);
        }
        ordered.addAll(added);
        return ordered;
    }

    private static void add(List<Line> lines, Mark mark, List<Row> rows) {
        lines.forEach(line -> rows.add(line.row().marked(mark)));
    }

    private static List<String> texts(List<Line> lines) {
        return lines.stream().map(Line::text).toList();
    }
}
