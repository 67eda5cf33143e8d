package pl0.theory.grammar;

import java.util.Map;

/**
 * What a grammar says besides its rules.
 *
 * @param precedences of terminals, by name
 * @param preferShift whether the file asks, with {@code %prefer shift}, for what {@code --prefer shift} does
 */
public record Declarations(String start, String endMarker, Map<String, Precedence> precedences, boolean preferShift) {
    public Declarations {
        precedences = Map.copyOf(precedences);
    }

    public Declarations(String start) {
        this(start, "$", Map.of(), false);
    }
}
