package pl0.compiler.store;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import pl0.compiler.CompiledProgram;
import pl0.jvm.ClassGenerator;

/** A folder of class files, as {@code java -cp} reads it. It is created when the first program is written. */
public final class OutputFolder {
    private static final String EXTENSION = ".class";

    private final Path root;
    private final Destinations destinations;

    /** The file names in each package's folder. Listing it anew for each of many programs would take quadratic time. */
    private final Map<Path, NavigableSet<String>> listings = new HashMap<>();

    public OutputFolder(Path root, Destinations destinations) {
        this.destinations = destinations;
        this.root = root.toAbsolutePath();
    }

    /** Stores a program's classes, and removes those that only an earlier version of it had. */
    public void write(CompiledProgram program) throws IOException {
        int packageEnd = program.className().lastIndexOf('.') + 1;
        Path folder = root.resolve(program.className().substring(0, packageEnd).replace('.', '/'));
        NavigableSet<String> listing = listing(folder);

        Set<String> written = new TreeSet<>();
        try (StagedFiles files = new StagedFiles()) {
            for (Map.Entry<String, byte[]> entry : program.classes().entrySet()) {
                String name = entry.getKey().substring(packageEnd) + EXTENSION;
                files.add(destinations.ofClass(folder.resolve(name)), entry.getValue());
                written.add(name);
            }
            files.commit();
        }
        listing.addAll(written);

        String prefix = program.className().substring(packageEnd) + "$";
        for (String name : listing.subSet(prefix, prefix + Character.MAX_VALUE)) {
            if (name.endsWith(EXTENSION) && !written.contains(name)) {
                removeIfOurs(folder.resolve(name));
            }
        }
    }

    private NavigableSet<String> listing(Path folder) throws IOException {
        NavigableSet<String> names = listings.get(folder);
        if (names == null) {
            if (!Files.isDirectory(folder)) { // createDirectories may refuse a link to a directory.
                Files.createDirectories(folder);
            }
            Lease.removeAbandoned(folder);
            names = new TreeSet<>();
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
                for (Path file : files) {
                    names.add(file.getFileName().toString());
                }
            }
            listings.put(folder, names);
        }
        return names;
    }

    /** Removes a class if pl0 wrote it and it is not read-only, and tells whether it did. */
    public static boolean removeIfOurs(Path file) throws IOException {
        try {
            return Files.isRegularFile(file)
                    && Files.isReadable(file)
                    && !Permissions.isReadOnly(file)
                    && ClassGenerator.wrote(Files.readAllBytes(file))
                    && Files.deleteIfExists(file);
        } catch (NoSuchFileException removedByAnotherCompile) {
            return false;
        }
    }
}
