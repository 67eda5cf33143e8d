package pl0.bench;

import java.util.Locale;

/** Prints a Markdown table, a row at a time, as the figures come in. */
final class Table {
    private static final int LABEL_WIDTH = 42;

    private final String[] headings;

    Table(String title, String... headings) {
        this.headings = headings;
        System.out.println();
        print(title, headings);
        System.out.println("| --- |" + " ---: |".repeat(headings.length));
    }

    /** A figure that is NaN was not measured. */
    void row(String label, double... figures) {
        String[] cells = new String[figures.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Double.isNaN(figures[i]) ? "-" : String.format(Locale.ROOT, "%.2f", figures[i]);
        }
        print(label, cells);
    }

    /** A table for {@link #compare}. */
    static Table ofPairs(String title) {
        return new Table(title, "A, seconds", "B, seconds", "time A/B", "CPU time A/B", "memory A/B");
    }

    void compare(String label, Cost a, Cost b) {
        row(
                label,
                a.seconds(),
                b.seconds(),
                a.seconds() / b.seconds(),
                a.cpuSeconds() / b.cpuSeconds(),
                a.megabytes() / b.megabytes());
    }

    private void print(String label, String[] cells) {
        StringBuilder line = new StringBuilder("| " + label + padding(label, LABEL_WIDTH) + " |");
        for (int i = 0; i < cells.length; i++) {
            line.append(' ')
                    .append(padding(cells[i], headings[i].length()))
                    .append(cells[i])
                    .append(" |");
        }
        System.out.println(line);
    }

    private static String padding(String text, int width) {
        return " ".repeat(Math.max(0, width - text.length()));
    }
}
