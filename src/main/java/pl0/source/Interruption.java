package pl0.source;

import java.util.concurrent.CancellationException;

/** Java cannot stop a thread from outside. So work that may take long looks up now and then, and stops itself. */
public final class Interruption {
    private Interruption() {}

    /**
     * Ends the work if it is no longer wanted.
     *
     * @throws CancellationException if this thread is interrupted, which it stays
     */
    public static void notice() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the thread was interrupted");
        }
    }
}
