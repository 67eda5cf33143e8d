package pl0.web;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import pl0.compiler.DeepStack;
import pl0.web.call.Refused;
import pl0.web.call.Refused.Kind;

/**
 * Gives each request a thread of its own, so that a slow one holds up no other, and interrupts it when its time is up.
 * Whatever stops the work becomes a refusal with a message.
 */
final class Workers {
    private static final Duration TIME = Duration.ofSeconds(10);

    /** Room for the largest run, and for the copy that it makes as its stack grows. */
    private static final long BYTES_EACH = 64L << 20;

    private static final int FEWEST = 2;
    private static final int MOST = 64;

    private final Semaphore places;
    private final Duration time;

    /** So many requests are worked on at once, each for so long. A further one waits as long for its turn. */
    Workers(int places, Duration time) {
        this.places = new Semaphore(places, true);
        this.time = time;
    }

    static Workers forThisHeap() {
        long fitting = Runtime.getRuntime().maxMemory() / BYTES_EACH;
        return new Workers((int) Math.max(FEWEST, Math.min(MOST, fitting)), TIME);
    }

    <T> T perform(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        try {
            if (!places.tryAcquire(time.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new Refused(Kind.BUSY, ServerMessage.BUSY);
            }
            start(task);
            return task.get(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException late) {
            throw new Refused(Kind.TIME_LIMIT, ServerMessage.TIME_LIMIT.with(time.toSeconds()));
        } catch (ExecutionException failed) {
            throw refusal(failed.getCause());
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
            throw new Refused(Kind.BUSY, ServerMessage.BUSY);
        } finally {
            task.cancel(true);
        }
    }

    /** A place is free again only when its thread has really ended. */
    private void start(Runnable task) {
        try {
            DeepStack.start(() -> {
                try {
                    task.run();
                } finally {
                    places.release();
                }
            });
        } catch (OutOfMemoryError noThread) {
            places.release();
            throw refusal(noThread);
        }
    }

    private static Refused refusal(@Nullable Throwable cause) {
        if (cause instanceof Refused refused) {
            return refused;
        } else if (cause instanceof OutOfMemoryError) {
            return new Refused(Kind.OUT_OF_MEMORY, ServerMessage.OUT_OF_MEMORY);
        } else if (cause instanceof StackOverflowError) {
            return Refused.tooLarge(ServerMessage.TOO_DEEP);
        } else if (cause != null) {
            cause.printStackTrace();
        }
        return new Refused(Kind.BUG, ServerMessage.BUG);
    }
}
