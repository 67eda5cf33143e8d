package pl0.syntax.recovery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.syntax.context.PassState;
import pl0.syntax.lexer.TokenKind;

/**
 * How the parse goes on after an edit.
 *
 * @param reach the offset of the token at which it stops
 * @param sound the offset of the statement in which it stops; oddities in that one belong to the next mistake
 * @param settled whether it got past both the error and the end of a statement, which a wrong guess seldom does
 */
record Trial(Edit edit, ParseState last, int reach, int sound, boolean settled) {
    /** What it costs to stop earlier than another edit does, and so to need one more repair. */
    private static final int ANOTHER_MISTAKE = 14;

    /** The same cost after a mistake that has a name, since whoever makes one of those makes it again. */
    private static final int THE_SAME_AGAIN = 8;

    /** The most that forgetting punctuation, or taking one sign for another, costs. */
    private static final int COMMON_SLIP = 4;

    /** The most plausible of the edits that settle within so many tokens after the error, if any does. */
    static @Nullable Edit best(List<Edit> edits, Repair draft, int horizon) {
        List<Trial> trials = new ArrayList<>();
        for (Edit edit : edits) {
            if (draft.budget.isSpent()) {
                return null;
            }
            Trial trial = of(edit, draft, horizon);
            if (trial.settled) {
                trials.add(trial);
            }
        }
        Trial leader = trials.stream()
                .max(Comparator.comparingInt(Trial::reach).thenComparingInt(trial -> -trial.cost()))
                .orElse(null);
        return leader == null
                ? null
                : trials.stream()
                        .min(Comparator.<Trial>comparingInt(trial -> trial.costBeside(leader))
                                .thenComparingInt(trial -> -trial.reach)
                                .thenComparingInt(trial -> -trial.edit.from()))
                        .orElseThrow()
                        .edit();
    }

    /** The likeliest small edit at the error that lets the parse go on a little. It names the first of several slips. */
    static @Nullable Edit firstStep(List<Edit> edits, Repair draft) {
        return edits.stream()
                .filter(edit -> edit.from() == draft.error() && edit.cost() <= COMMON_SLIP)
                .filter(edit -> of(edit, draft, 0).last.at() > edit.end())
                .min(Comparator.comparingInt(Edit::cost))
                .orElse(null);
    }

    private static Trial of(Edit edit, Repair draft, int horizon) {
        TrialParser reader = draft.reader(edit);
        int error = Math.max(edit.end(), draft.error() + edit.end() - edit.to());
        int limit = draft.error() + horizon < draft.size()
                ? draft.token(draft.error() + horizon).start()
                : Integer.MAX_VALUE;
        ParseState reading = draft.restart(edit);
        boolean settled = false;
        while (!settled || reader.offset(reading.at()) < limit) {
            ParseState next = draft.budget.isSpent() ? null : reader.next(reading);
            if (next == null) {
                // A mistake that has a name often comes twice in one statement, so there any progress will do.
                boolean clearsLine =
                        reading.at() == error && edit.to() > draft.error() && draft.around.startsLine(edit.to());
                boolean known = edit.finding() != null && (reading.at() > error || clearsLine);
                return new Trial(
                        edit,
                        reading,
                        reader.offset(reading.at()),
                        reader.offset(reading.statement()),
                        settled || known);
            }
            if (next.isFinished()) {
                // Text after a '.' is ignored, but an edit must not win by ending the program early.
                boolean complete = reading.at() >= error;
                return new Trial(edit, next, Math.min(limit, reader.offset(next.at()) + 1), limit, complete);
            }
            settled |= reading.at() >= error
                    && (next.pass().place() == PassState.Place.STATEMENT
                            || next.pass().place() == PassState.Place.BLOCK
                            || next.last() == TokenKind.END
                            || (next.statement() > error && next.statement() != reading.statement()));
            reading = next;
        }
        return new Trial(edit, reading, limit, limit, true);
    }

    private int cost() {
        return edit.cost() + last.oddnessBefore(Integer.MAX_VALUE);
    }

    /** Oddities count only as far as both trials got: stopping early must not look like an advantage. */
    private int costBeside(Trial leader) {
        return reach == leader.reach
                ? cost() - leader.last.oddnessBefore(Integer.MAX_VALUE)
                : edit.cost()
                        + last.oddnessBefore(sound)
                        - leader.last.oddnessBefore(sound)
                        + (isHabit() ? THE_SAME_AGAIN : ANOTHER_MISTAKE);
    }

    private boolean isHabit() {
        return edit.finding() != null || edit.cost() <= SmallEdits.CONFUSION;
    }
}
