package pl0.theory.regex.lexer;

import pl0.source.Span;
import pl0.theory.regex.Regex;

/**
 * A named regex.
 *
 * @param span where its name stands in the rule file
 * @param lines its line there, with those that continue it
 */
public record Rule(String name, Kind kind, boolean ignoreCase, Regex regex, Span span, Span lines, Context context) {
    /** The rule of a character that no other matches. */
    static final Rule ILLEGAL =
            new Rule("ERROR", Kind.ERROR, false, new Regex.Epsilon(), new Span(0, 0), new Span(0, 0), Context.ANYWHERE);

    /** The same in Flex, which copies such a character to the output. */
    static final Rule ECHOED =
            new Rule("ECHO", Kind.SKIP, false, new Regex.Epsilon(), new Span(0, 0), new Span(0, 0), Context.ANYWHERE);

    /** The name of a Flex rule whose tokens are named after their first character, as {@code '+'} is. */
    static final String ITS_CHARACTER = "yytext[0]";
}
