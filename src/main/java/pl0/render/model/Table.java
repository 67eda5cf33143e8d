package pl0.render.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Rows under column headings. */
public record Table(List<Column> columns, List<Row> rows) implements View {
    public Table {
        columns = withDistinctKeys(columns);
        rows = List.copyOf(rows);
        for (Row row : rows) {
            if (row.caption() == null && row.cells().size() != columns.size()) {
                throw new IllegalArgumentException(columns.size() + " columns, but " + row);
            }
        }
    }

    public static Builder with(Column... columns) {
        return with(List.of(columns));
    }

    public static Builder with(List<Column> columns) {
        return new Builder(columns);
    }

    /** A key may be the user's word, as a symbol called "state" is. One that is taken gets an underscore. */
    private static List<Column> withDistinctKeys(List<Column> columns) {
        Set<String> taken = new HashSet<>();
        List<Column> distinct = new ArrayList<>();
        for (Column column : columns) {
            String key = column.key();
            while (!taken.add(key)) {
                key += "_";
            }
            distinct.add(new Column(key, column.heading(), column.numeric(), column.group()));
        }
        return List.copyOf(distinct);
    }

    /** The columns from {@code first} to {@code last}, which share a heading. */
    public record Group(String heading, int first, int last) {}

    public List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < columns.size(); i++) {
            String heading = columns.get(i).group();
            if (i + 1 == columns.size() || !columns.get(i + 1).group().equals(heading)) {
                if (!heading.isEmpty()) {
                    groups.add(new Group(heading, first, i));
                }
                first = i + 1;
            }
        }
        return groups;
    }

    /** Collects the rows. */
    public static final class Builder {
        private final List<Column> columns;
        private final List<Row> rows = new ArrayList<>();

        private Builder(List<Column> columns) {
            this.columns = List.copyOf(columns);
        }

        public Builder add(Row row) {
            rows.add(row);
            return this;
        }

        /** Short for {@code add(Row.of(values))}. */
        public Builder row(Object... values) {
            return add(Row.of(values));
        }

        public Table build() {
            return new Table(columns, rows);
        }
    }
}
