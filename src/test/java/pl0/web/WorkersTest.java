package pl0.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import pl0.compiler.DeepStack;
import pl0.compiler.Options;
import pl0.compiler.Pipeline;
import pl0.render.Format;
import pl0.render.model.Edge;
import pl0.render.model.Graph;
import pl0.render.model.Node;
import pl0.source.Interruption;
import pl0.source.Source;
import pl0.web.call.Refused;
import pl0.web.call.Refused.Kind;

/** Work that does not end by itself is ended, and keeps no other work waiting. */
@Timeout(120)
class WorkersTest {
    private static final Duration AMPLE = Duration.ofMinutes(1);

    private static Kind refusal(Workers workers, Callable<?> work) {
        return assertThrows(Refused.class, () -> workers.perform(work)).kind();
    }

    @Test
    void workPastItsTimeIsStopped() throws InterruptedException {
        CountDownLatch ended = new CountDownLatch(1);
        Kind kind = refusal(new Workers(1, Duration.ofSeconds(2)), () -> {
            try {
                while (true) {
                    Interruption.notice();
                }
            } finally {
                ended.countDown();
            }
        });
        assertEquals(Kind.TIME_LIMIT, kind);
        ended.await();
    }

    @Test
    void slowWorkHoldsUpNoOther() throws InterruptedException {
        Workers workers = new Workers(2, AMPLE);
        CountDownLatch begun = new CountDownLatch(1);
        Semaphore gate = new Semaphore(0);
        CompletableFuture<String> slow = CompletableFuture.supplyAsync(() -> workers.perform(() -> {
            begun.countDown();
            gate.acquire();
            return "slow";
        }));
        begun.await();
        assertEquals("quick", workers.perform(() -> "quick"));
        assertFalse(slow.isDone());
        gate.release();
        assertEquals("slow", slow.join());
    }

    @Test
    void withNoPlaceLeftTheServerIsBusy() {
        assertEquals(Kind.BUSY, refusal(new Workers(0, Duration.ofMillis(1)), () -> "never"));
    }

    @Test
    void whateverStopsTheWorkGivesAMessageAndFreesItsPlace() {
        Workers workers = new Workers(1, AMPLE);
        assertEquals(Kind.OUT_OF_MEMORY, refusal(workers, () -> new long[Integer.MAX_VALUE]));
        assertEquals(Kind.TOO_LARGE, refusal(workers, () -> Json.write("x".repeat(17 << 20))));
        assertEquals("fine", workers.perform(() -> "fine"));
    }

    @Test
    void recoveryTheOptimizerAndTheLayoutNoticeAnInterruption() {
        Graph graph = Graph.going(Graph.Direction.RIGHT)
                .add(Node.circle("a", "a"))
                .add(Node.circle("b", "b"))
                .add(Edge.of("a", "b", "x"))
                .build();
        List<Runnable> works = List.of(
                () -> new Pipeline(new Source("a.pl0", "begin if then end."), Options.DEFAULT).check(),
                () -> new Pipeline(new Source("a.pl0", "write(1)."), Options.DEFAULT).optimize(),
                () -> Format.SVG.render(graph));
        for (Runnable work : works) {
            assertThrows(
                    CancellationException.class,
                    () -> DeepStack.call(() -> {
                        Thread.currentThread().interrupt();
                        work.run();
                        return work;
                    }));
        }
    }
}
