package pl0.compiler.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/**
 * One writer's hold on its temporary files in a folder. They are named {@code .pl0-ID-N.tmp}, and the writer keeps the
 * file {@code .pl0-ID.lock} locked. The system unlocks it when the process ends, however it ends, and so a later run can
 * tell the files of a killed compile from those of a running one.
 */
final class Lease implements AutoCloseable {
    private static final String PREFIX = ".pl0-";
    private static final String LOCK = ".lock";
    private static final String TEMPORARY = ".tmp";

    /** Version 0.1.0 names its files {@code .pl0-ID.tmp} and locks nothing. They count as abandoned at this age. */
    private static final long LONGEST_WRITE_MILLISECONDS = TimeUnit.HOURS.toMillis(1);

    /** The names that this process holds. It must not open their locks again, since closing a file unlocks it. */
    private static final Set<String> HELD = ConcurrentHashMap.newKeySet();

    private final String name;
    private final Path lockFile;
    private final FileChannel channel;
    private int files;

    private Lease(Path folder) throws IOException {
        name = PREFIX + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        lockFile = folder.resolve(name + LOCK);
        HELD.add(name);
        channel = FileChannel.open(lockFile, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }

    static Lease take(Path folder) throws IOException {
        while (true) {
            Lease lease = new Lease(folder);
            if (lease.lock()) {
                return lease;
            }
            lease.channel.close();
        }
    }

    /** False if another process found the file before it was locked, and took it for abandoned. */
    private boolean lock() {
        try {
            return channel.tryLock() != null && Files.exists(lockFile);
        } catch (IOException noLocks) {
            return true; // As on some network drives. There no other process gets the lock either.
        }
    }

    Path nextTemporary() {
        return lockFile.resolveSibling(name + "-" + files++ + TEMPORARY);
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(lockFile);
        } finally {
            HELD.remove(name);
        }
    }

    /** Removes what killed writers have left in a folder. */
    static void removeAbandoned(Path folder) {
        String[] names = folder.toFile().list();
        if (names == null) {
            return;
        }
        for (String name : names) {
            try {
                if (name.startsWith(PREFIX)) {
                    removeIfAbandoned(folder.resolve(name), name);
                }
            } catch (IOException | OverlappingFileLockException notOursToRemove) {
                // It is another user's, or another run has just removed it. Neither is a reason not to write.
            }
        }
    }

    private static void removeIfAbandoned(Path file, String name) throws IOException {
        if (name.matches("\\.pl0-[0-9a-f]{16}\\.lock") && Files.isRegularFile(file)) {
            String lease = name.substring(0, name.length() - LOCK.length());
            if (!HELD.contains(lease)) {
                removeIfUnlocked(file, lease);
            }
        } else if (name.matches("\\.pl0-[0-9a-f]{12,16}\\.tmp") && Files.isRegularFile(file)) {
            long age =
                    System.currentTimeMillis() - Files.getLastModifiedTime(file).toMillis();
            if (age > LONGEST_WRITE_MILLISECONDS) {
                Files.delete(file);
            }
        }
    }

    private static void removeIfUnlocked(Path lockFile, String lease) throws IOException {
        try (FileChannel channel = FileChannel.open(lockFile, StandardOpenOption.WRITE)) {
            if (channel.tryLock() == null) {
                return;
            }
            try (DirectoryStream<Path> files =
                    Files.newDirectoryStream(lockFile.resolveSibling(""), lease + "-[0-9]*" + TEMPORARY)) {
                for (Path file : files) {
                    Files.deleteIfExists(file);
                }
            }
            Files.deleteIfExists(lockFile); // Last, so that a run which is killed here leaves the rest to the next.
        }
    }
}
