package pl0.compiler.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Writes files beside their places and renames them only when all are written, so that a reader never sees half a
 * file and a full disk leaves the earlier ones as they were.
 */
final class StagedFiles implements AutoCloseable {
    private record Staged(Path temporary, Path target) {}

    private final Deque<Staged> staged = new ArrayDeque<>();

    /** By folder. Links can lead the files of one program to several. */
    private final Map<Path, Lease> leases = new HashMap<>();

    void add(Path target, byte[] content) throws IOException {
        Path folder = target.resolveSibling("");
        Lease lease = leases.get(folder);
        if (lease == null) {
            lease = Lease.take(folder);
            leases.put(folder, lease);
        }
        Path temporary = lease.nextTemporary();
        staged.push(new Staged(temporary, target));
        Permissions.createLike(target, temporary);
        Files.write(temporary, content, StandardOpenOption.WRITE);
    }

    /** Puts the files in their places. The one that was added first appears last. */
    void commit() throws IOException {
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
        for (Lease lease : leases.values()) {
            lease.close();
        }
    }
}
