package pl0.theory.regex;

import java.util.concurrent.CancellationException;
import pl0.source.Interruption;

/** Counts the steps of a construction, and stops it when they run out or when its thread is interrupted. */
public final class Budget {
    private long left;

    public Budget(long steps) {
        left = steps;
    }

    /**
     * Takes steps from what is left.
     *
     * @throws TooLarge if there are not so many
     * @throws CancellationException if the thread is interrupted, which it stays
     */
    public void spend(long steps) {
        left -= steps;
        if (left < 0) {
            throw new TooLarge(Wording.TOO_MUCH_WORK);
        }
        Interruption.notice();
    }
}
