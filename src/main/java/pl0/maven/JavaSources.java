package pl0.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl0.source.Phrase;

/**
 * The Java code that a program's classes must get along with.
 *
 * @param beside the source folders whose classes go to the same folder as the programs'
 * @param elsewhere further source folders, whose classes a program would hide
 */
record JavaSources(List<Path> beside, List<Path> elsewhere) {
    /** Why no program may give this class. */
    Optional<Phrase> objectionTo(String className) {
        Optional<Path> rival = find(Stream.concat(beside.stream(), elsewhere.stream()), className.replace('.', '/'));
        if (rival.isPresent()) {
            return Optional.of(Message.SAME_CLASS.with(Message.whole(className), Message.whole(rival.get())));
        }
        // Java refuses a whole module if one of its classes has no package.
        return className.contains(".")
                ? Optional.empty()
                : find(beside.stream(), "module-info")
                        .map(module -> Message.NO_PACKAGE.with(Message.whole(className), Message.whole(module)));
    }

    private static Optional<Path> find(Stream<Path> folders, String name) {
        return folders.map(folder -> folder.resolve(name + ".java"))
                .filter(Files::isRegularFile)
                .findFirst();
    }
}
