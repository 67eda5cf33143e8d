package pl0.web.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.compiler.Engine;
import pl0.course.Course;
import pl0.render.model.Column;
import pl0.render.model.Row;
import pl0.render.model.Table;
import pl0.source.Span;
import pl0.view.TupleStyle;
import pl0.view.program.ShowOptions;
import pl0.view.program.Stage;
import pl0.view.program.Style;

/**
 * The code that the debugger steps through. It is read off the table of {@code pl0 show}, so that the two agree. A
 * machine's address is an index into it.
 */
record CodeListing(List<Entry> entries) {
    /**
     * One instruction.
     *
     * @param address as the listing has it: quadruples count from 100
     * @param heading names the routine that begins here
     */
    record Entry(
            int address,
            String text,
            String note,
            int line,
            Span span,
            @Nullable String heading) {}

    /** The program must have no errors. */
    static CodeListing of(Submission program, Engine engine) {
        Stage stage = Stage.valueOf(engine.name());
        // The machine that is stepped is pl0's own, whatever the course.
        ShowOptions options = new ShowOptions(
                program.options().withCourse(Course.NONE), Style.TABLE, TupleStyle.DEFAULT, false, null);
        Table table = (Table) stage.show(program.pipeline(), options).view().orElseThrow();
        List<String> keys = table.columns().stream().map(Column::key).toList();
        int text = keys.indexOf(stage == Stage.QUADS ? "code" : "instruction");
        int note = keys.indexOf("note");
        List<Entry> entries = new ArrayList<>();
        String heading = null;
        for (Row row : table.rows()) {
            if (row.caption() == null) {
                Span span = Objects.requireNonNull(row.span());
                int line = program.source().line(span.start());
                entries.add(new Entry(
                        Integer.parseInt(cell(row, 0)), cell(row, text), cell(row, note), line, span, heading));
            }
            heading = row.caption();
        }
        return new CodeListing(entries);
    }

    private static String cell(Row row, int column) {
        return column < 0 ? "" : row.cells().get(column).text();
    }

    /** The address that the listing gives to the first instruction. */
    int origin() {
        return entries.get(0).address();
    }
}
