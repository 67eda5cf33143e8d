package pl0.theory.grammar.translate;

import java.util.List;
import java.util.stream.Collectors;

/** What an attribute holds. A number is a text that reads as one. */
sealed interface Value {
    String text();

    record Text(String text) implements Value {}

    /** The numbers of quadruples that wait for {@code backpatch}. */
    record Jumps(List<String> quadruples) implements Value {
        @Override
        public String text() {
            return quadruples.stream().collect(Collectors.joining(",", "{", "}"));
        }
    }
}
