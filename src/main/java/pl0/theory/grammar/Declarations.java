package pl0.theory.grammar;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a grammar says besides its rules.
 *
 * @param precedences of terminals, by name
 * @param preferShift whether the file asks, with {@code %prefer shift}, for what {@code --prefer shift} does
 * @param acceptingRule in an augmented grammar, the number of the rule {@code S' -> S}; the others count on from it
 * @param tool what a parser generator's file adds
 */
public record Declarations(
        String start,
        String endMarker,
        Map<String, Precedence> precedences,
        boolean preferShift,
        @Nullable Integer acceptingRule,
        Tool tool) {
    /**
     * What the file of a parser generator says about its tokens.
     *
     * @param spellings the terminal for a text, as after {@code %token LE "<="}
     * @param endToken the terminal that the lexer gives at the end of the input, such as {@code EOF}
     */
    public record Tool(
            boolean isYacc,
            Map<String, String> spellings,
            @Nullable String endToken) {
        public static final Tool NONE = new Tool(false, Map.of(), null);

        public Tool {
            spellings = Map.copyOf(spellings);
        }
    }

    public Declarations {
        precedences = Map.copyOf(precedences);
    }

    public Declarations(String start, String endMarker, Map<String, Precedence> precedences, boolean preferShift) {
        this(start, endMarker, precedences, preferShift, null, Tool.NONE);
    }

    public Declarations(String start) {
        this(start, "$", Map.of(), false);
    }

    /** For the grammar whose start symbol has only the rule {@code S' -> S}, with this number. */
    public Declarations augmented(String newStart, String newEndMarker, int number) {
        return new Declarations(newStart, newEndMarker, precedences, preferShift, number, tool);
    }

    public Declarations with(Tool other) {
        return new Declarations(start, endMarker, precedences, preferShift, acceptingRule, other);
    }
}
