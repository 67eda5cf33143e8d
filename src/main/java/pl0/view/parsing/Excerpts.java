package pl0.view.parsing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import pl0.render.model.Row;
import pl0.render.model.Table;
import pl0.source.Interruption;
import pl0.source.Language;
import pl0.source.Terminal;

/** Keeps the views of a long parse small. With the whole stack and input in each row, they would take quadratic space. */
final class Excerpts {
    /** Of more rows than this, the first and the last half as many are shown. */
    static final int MOST_ROWS = 10_000;

    private static final int WIDEST = 100;
    private static final String MORE = "...";

    private Excerpts() {}

    /** The first words, from left to right. */
    static String rightwards(Stream<String> words) {
        return String.join(" ", fitting(words));
    }

    /** The first words, from right to left. */
    static String leftwards(Stream<String> words) {
        return String.join(" ", (Iterable<String>) fitting(words)::descendingIterator);
    }

    private static Deque<String> fitting(Stream<String> words) {
        Deque<String> kept = new ArrayDeque<>();
        int width = 0;
        for (Iterator<String> rest = words.iterator(); rest.hasNext() && width <= WIDEST; ) {
            String word = rest.next();
            width += word.length() > WIDEST ? word.length() : Terminal.width(word) + 1;
            kept.add(width <= WIDEST ? word : MORE);
        }
        return kept;
    }

    static boolean isShown(int row, int count) {
        return row < MOST_ROWS / 2 || row >= count - MOST_ROWS / 2;
    }

    /** Has those of {@code count} rows added that are shown, and says how many are left out between them. */
    static Table rows(Table.Builder table, int count, Language language, IntConsumer addRow) {
        for (int row = 0; row < count; row++) {
            Interruption.notice();
            if (isShown(row, count)) {
                addRow.accept(row);
            } else if (row == MOST_ROWS / 2) {
                table.add(Row.caption(Wording.LEFT_OUT.with(count - MOST_ROWS).in(language)));
            }
        }
        return table.build();
    }
}
