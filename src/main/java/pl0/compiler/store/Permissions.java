package pl0.compiler.store;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.Set;

/** Who may read and write a file. Windows has no modes: there a new file gets the permissions of its folder. */
final class Permissions {
    private static final Set<PosixFilePermission> WRITING = PosixFilePermissions.fromString("-w--w--w-");

    private Permissions() {}

    /** The system lets root write any file, so the mode is asked too. */
    static boolean isReadOnly(Path file) throws IOException {
        return !Files.isWritable(file)
                || (hasMode(file) && Collections.disjoint(Files.getPosixFilePermissions(file), WRITING));
    }

    /** Creates an empty file with the mode, group and owner of {@code model}, if that exists. */
    static void createLike(Path model, Path file) throws IOException {
        if (!hasMode(model) || !Files.exists(model)) {
            Files.createFile(file);
            return;
        }
        PosixFileAttributes wanted = Files.readAttributes(model, PosixFileAttributes.class);
        Files.createFile(file, PosixFilePermissions.asFileAttribute(wanted.permissions()));
        PosixFileAttributeView created = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        try {
            created.setPermissions(wanted.permissions()); // The umask may have taken some away.
            created.setGroup(wanted.group());
            created.setOwner(wanted.owner());
        } catch (FileSystemException notAllowed) {
            // Only root may give a file away, and a FAT drive has neither owners nor modes.
        }
    }

    private static boolean hasMode(Path file) {
        return Files.getFileAttributeView(file, PosixFileAttributeView.class) != null;
    }
}
