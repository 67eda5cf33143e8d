package pl0.compiler.store;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Locale;

/** Pipes, devices and open descriptors: what has a file's name, but is written to and never replaced. */
final class Streams {
    static final Path STANDARD_INPUT = Path.of("/dev/stdin");

    /** Windows has these in every folder. */
    private static final List<String> WINDOWS_DEVICES = List.of("NUL", "CON");

    private Streams() {}

    static boolean isPipeOrDevice(Path path) {
        return (File.separatorChar == '\\'
                        && WINDOWS_DEVICES.contains(name(path).toUpperCase(Locale.ROOT)))
                || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
    }

    /** Whether this is a name such as {@code /dev/fd/1}, to which {@code /dev/stdout} links. */
    static boolean isDescriptor(Path path) throws IOException {
        if (name(path).isEmpty() || !Character.isDigit(name(path).charAt(0)) || !Files.exists(path)) {
            return false;
        }
        Path folder = path.resolveSibling("").toRealPath();
        return folder.endsWith("fd") && (folder.startsWith("/proc") || folder.startsWith("/dev"));
    }

    /** Linux would open the file behind any descriptor for writing, even one of those that Java reads itself from. */
    static boolean isOpenForWriting(Path descriptor) throws IOException {
        return Files.getPosixFilePermissions(descriptor, LinkOption.NOFOLLOW_LINKS)
                .contains(PosixFilePermission.OWNER_WRITE);
    }

    /** Standard output and error are not opened again: what the shell writes next would overwrite these bytes. */
    static void writeToDescriptor(Path descriptor, byte[] bytes) throws IOException {
        switch (name(descriptor)) {
            case "1" -> new FileOutputStream(FileDescriptor.out).write(bytes);
            case "2" -> new FileOutputStream(FileDescriptor.err).write(bytes);
            default -> append(descriptor, bytes);
        }
    }

    static void append(Path stream, byte[] bytes) throws IOException {
        try (OutputStream out = new FileOutputStream(stream.toFile(), true)) {
            out.write(bytes);
        }
    }

    private static String name(Path path) {
        return path.toFile().getName();
    }
}
