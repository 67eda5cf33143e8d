package pl0.maven;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Which source gives which class, over all the executions of one module in one run of Maven. With it no execution
 * overwrites or removes what another has just written.
 */
final class Claims {

    /** By class file. Two names that differ in case alone are one file on Windows and macOS. */
    private final Map<String, Path> sources = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** The other source that gives this class. If there is none, the class is now this one's. */
    synchronized Optional<Path> claim(Path output, String className, Path source) {
        return Optional.ofNullable(sources.putIfAbsent(key(output, className), source))
                .filter(other -> !other.equals(source));
    }

    /** Whether the class belongs to a program that has been claimed. */
    synchronized boolean covers(Path output, String className) {
        int nested = className.indexOf('$');
        return sources.containsKey(key(output, nested < 0 ? className : className.substring(0, nested)));
    }

    private static String key(Path output, String className) {
        return output + "/" + className;
    }
}
