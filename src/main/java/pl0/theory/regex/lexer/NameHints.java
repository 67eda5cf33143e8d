package pl0.theory.regex.lexer;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a name for a token in a Flex action that does not simply return one. */
final class NameHints {
    private static final Set<String> NO_TOKEN_NAMES = Set.of("NULL", "ECHO", "BEGIN", "INITIAL", "REJECT");
    private static final Pattern CONSTANT = Pattern.compile("[A-Z_][A-Z_0-9]++|'.+'");
    private static final Pattern NO_WORDS = Pattern.compile("\\\\.|%[-\\d.*l]*+[a-zA-Z]");

    /** Words of a printed message that say nothing of the token. */
    private static final Set<String> FILLERS =
            Set.of("THIS", "IT", "IS", "A", "AN", "THE", "FOUND", "TOKEN", "AT", "IN", "ON", "LINE", "LEXEME");

    private static final int LONGEST_NAME_IN_WORDS = 3;

    private NameHints() {}

    /** The constants that the C tokens return, or else the words that they print, or else any constants. */
    static Optional<String> in(List<String> code) {
        int returned = code.indexOf("return");
        Optional<String> fromResults = Optional.of(
                        constants(returned < 0 ? List.of() : code.subList(returned, code.size())))
                .filter(names -> !names.isEmpty());
        return fromResults
                .or(() -> code.stream()
                        .filter(token -> token.startsWith("\""))
                        .map(NameHints::nameIn)
                        .filter(name -> !name.isEmpty())
                        .findFirst())
                .or(() -> Optional.of(constants(code)).filter(names -> !names.isEmpty()));
    }

    private static String constants(List<String> tokens) {
        return IntStream.range(0, tokens.size())
                .filter(at -> CONSTANT.matcher(tokens.get(at)).matches()
                        && !FlexAction.at(tokens, at + 1).equals("("))
                .mapToObj(tokens::get)
                .filter(name -> !NO_TOKEN_NAMES.contains(name))
                .distinct()
                .collect(Collectors.joining("|"));
    }

    /** {@code "%s is a relational operator\n"} gives {@code RELATIONAL_OPERATOR}. */
    private static String nameIn(String message) {
        return Arrays.stream(NO_WORDS.matcher(message)
                        .replaceAll(" ")
                        .toUpperCase(Locale.ROOT)
                        .split("[^\\p{L}\\p{N}_]++"))
                .filter(word -> !word.isEmpty() && !FILLERS.contains(word))
                .limit(LONGEST_NAME_IN_WORDS)
                .collect(Collectors.joining("_"));
    }
}
