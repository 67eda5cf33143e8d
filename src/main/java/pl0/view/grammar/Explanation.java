package pl0.view.grammar;

import java.util.List;
import java.util.stream.Stream;

/**
 * A conflict in words.
 *
 * @param entries what stands in the cell, each with its cause
 * @param remarks why it is there, an input that reaches the cell, and what settles it
 */
public record Explanation(Place cell, String title, List<String> entries, List<String> remarks, boolean settled) {
    /** The title, and all else indented below it. */
    public List<String> lines() {
        Stream<String> below = Stream.concat(entries.stream(), remarks.stream()).map(line -> "  " + line);
        return Stream.concat(Stream.of(title), below).toList();
    }
}
