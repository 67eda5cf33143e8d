package pl0.view.parsing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pl0.render.model.Row;
import pl0.render.model.Table;
import pl0.source.Interruption;
import pl0.source.Language;
import pl0.source.Terminal;
import pl0.theory.grammar.lr.Method;
import pl0.theory.grammar.lr.TooLarge;
import pl0.theory.grammar.parse.Parse;

/** Keeps the views of a long parse small. With the whole stack and input in each row, they would take quadratic space. */
final class Excerpts {
    /** Of more rows than this, the first and the last half as many are shown. */
    static final int MOST_ROWS = 10_000;

    /** For a screen. */
    static final Excerpts SHORT = new Excerpts(100, () -> "...");

    /** The columns that one cell of each row may take, in all rows together. */
    private static final int MOST_COLUMNS_UNCUT = 6_000_000;

    private final int widest;
    private final Supplier<String> more;

    private Excerpts(int widest, Supplier<String> more) {
        this.widest = widest;
        this.more = more;
    }

    /** Leaves nothing out, but ends in {@link TooLarge} where it would have to. */
    static Excerpts uncut(Parse parse) {
        Method method = parse.parser().method();
        if (parse.steps().size() > MOST_ROWS) {
            throw new TooLarge(TooLarge.Limit.STEPS, method, MOST_ROWS);
        }
        int widest = MOST_COLUMNS_UNCUT / parse.steps().size();
        return new Excerpts(widest, () -> {
            throw new TooLarge(TooLarge.Limit.COLUMNS, method, widest);
        });
    }

    /** The first words, from left to right. */
    String rightwards(Stream<String> words) {
        return String.join(" ", fitting(words));
    }

    /** The first words, from right to left. */
    String leftwards(Stream<String> words) {
        return String.join(" ", (Iterable<String>) fitting(words)::descendingIterator);
    }

    private Deque<String> fitting(Stream<String> words) {
        Deque<String> kept = new ArrayDeque<>();
        int width = 0;
        for (Iterator<String> rest = words.iterator(); rest.hasNext() && width <= widest; ) {
            String word = rest.next();
            width += word.length() > widest ? word.length() : Terminal.width(word) + 1;
            kept.add(width <= widest ? word : more.get());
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
