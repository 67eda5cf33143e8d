package pl0.compiler;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import pl0.jvm.ClassGenerator;

/** A folder of class files, as {@code java -cp} reads it. It is created when the first program is written. */
public final class OutputFolder {
    private static final String EXTENSION = ".class";

    private final Path root;

    /** The file names in each package's folder. Listing it anew for each of many programs would take quadratic time. */
    private final Map<Path, NavigableSet<String>> listings = new HashMap<>();

    public OutputFolder(Path root) {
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
                files.add(folder.resolve(name), entry.getValue());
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

    private static void removeIfOurs(Path file) throws IOException {
        if (Files.isRegularFile(file) && Files.isReadable(file) && ClassGenerator.wrote(Files.readAllBytes(file))) {
            Files.deleteIfExists(file);
        }
    }
}
