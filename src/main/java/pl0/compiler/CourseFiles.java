package pl0.compiler;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import pl0.source.Source;

/** Finds and reads course files on the disk, for the front ends that may look there. */
public final class CourseFiles {
    /** The name of a course file that applies unasked. */
    public static final String NAME = "pl0.course";

    private CourseFiles() {}

    /** The {@code pl0.course} in this folder, or else in the nearest above it. */
    public static @Nullable Path nearest(Path folder) {
        for (Path at = folder.toAbsolutePath().normalize(); at != null; at = at.getParent()) {
            Path file = at.resolve(NAME);
            if (file.toFile().isFile()) {
                return file;
            }
        }
        return null;
    }

    public static Source read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return SourceReader.read(file.toString(), in, null);
        }
    }
}
