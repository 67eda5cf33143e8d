package pl0.compiler;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes files beside their places and renames them only when all are written, so that a reader never sees half a
 * file and a full disk leaves the earlier ones as they were.
 */
public final class StagedFiles implements AutoCloseable {
    private record Staged(Path temporary, Path target) {}

    private final Deque<Staged> staged = new ArrayDeque<>();

    public void add(Path target, byte[] content) throws IOException {
        // Files.createTempFile would make the result readable by its owner alone.
        Path temporary = target.resolveSibling(
                ".pl0-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try (OutputStream out = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW)) {
            staged.push(new Staged(temporary, target));
            out.write(content);
        }
    }

    /** Puts the files in their places. The one that was added first appears last. */
    public void commit() throws IOException {
        while (!staged.isEmpty()) {
            Staged file = staged.getFirst();
            Files.move(file.temporary(), file.target(), StandardCopyOption.ATOMIC_MOVE);
            staged.removeFirst();
        }
    }

    /** Removes whatever was not committed. */
    @Override
    public void close() throws IOException {
        while (!staged.isEmpty()) {
            Files.deleteIfExists(staged.pop().temporary());
        }
    }
}
