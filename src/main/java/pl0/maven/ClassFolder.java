package pl0.maven;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import pl0.compiler.store.OutputFolder;
import pl0.jvm.ClassGenerator;

/** Looks at the classes in the output folder, which also holds Java's classes and resources, and removes pl0's own. */
record ClassFolder(Path root) {
    /** Whether each of these classes is there, with the given digest. */
    boolean holds(Map<String, String> digests) {
        try {
            for (Map.Entry<String, String> type : digests.entrySet()) {
                if (!Digest.of(Files.readAllBytes(file(type.getKey()))).equals(type.getValue())) {
                    return false;
                }
            }
            return !digests.isEmpty();
        } catch (IOException | InvalidPathException missing) {
            return false;
        }
    }

    /** Whether another tool has written a class of this name. */
    boolean holdsForeign(String className) throws IOException {
        Path file = file(className);
        return Files.isRegularFile(file) && !ClassGenerator.wrote(Files.readAllBytes(file));
    }

    /** Removes a class if pl0 wrote it, and the folders which that leaves empty: they would show in a jar. */
    void remove(String className) throws IOException {
        Path file;
        try {
            file = file(className).normalize();
        } catch (InvalidPathException noSuchFile) {
            return;
        }
        if (!file.startsWith(root) || !OutputFolder.removeIfOurs(file)) {
            return;
        }
        for (Path folder = file.getParent(); folder != null && !folder.equals(root); folder = folder.getParent()) {
            if (!removeIfEmpty(folder)) {
                return;
            }
        }
    }

    private static boolean removeIfEmpty(Path folder) throws IOException {
        try {
            return Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS) && Files.deleteIfExists(folder);
        } catch (DirectoryNotEmptyException inUse) {
            return false;
        }
    }

    private Path file(String className) {
        return root.resolve(className.replace('.', '/') + ".class");
    }
}
