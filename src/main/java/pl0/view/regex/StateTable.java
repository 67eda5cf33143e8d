package pl0.view.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import pl0.render.model.Column;
import pl0.render.model.Row;
import pl0.render.model.Table;
import pl0.theory.regex.TooLarge;

/** A table with a row for each state. A row is made only when it is wanted, since all of them may be too many. */
public record StateTable(List<Column> columns, int states, IntFunction<Row> row) {
    public Table whole() {
        return new Table(columns, IntStream.range(0, states).mapToObj(row).toList());
    }

    /** The first rows: so many at most, and fewer if their budget runs out. */
    Table first(int most) {
        List<Row> rows = new ArrayList<>();
        try {
            while (rows.size() < Math.min(most, states)) {
                rows.add(row.apply(rows.size()));
            }
        } catch (TooLarge spent) {
            // Those that were made are what fits.
        }
        return new Table(columns, rows);
    }
}
