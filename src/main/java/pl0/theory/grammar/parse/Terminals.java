package pl0.theory.grammar.parse;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pl0.source.Spelling;
import pl0.theory.grammar.Declarations;
import pl0.theory.grammar.Grammar;

/** Finds the terminal for a token: the one equal to its text, or else one named like its kind. -1 means none. */
final class Terminals {
    /** In small letters these are keywords. */
    private static final List<String> KEYWORDS = List.of("const", "integer", "char", "string");

    private final Grammar grammar;
    private final Map<String, Integer> byFoldedName = new HashMap<>();
    private final Map<Category, Integer> byCategory = new EnumMap<>(Category.class);

    Terminals(Grammar grammar) {
        this.grammar = grammar;
        boolean spellsWithLetters = false;
        for (int terminal = 0; terminal < grammar.endMarker(); terminal++) {
            byFoldedName.putIfAbsent(Spelling.fold(grammar.name(terminal)), terminal);
            spellsWithLetters |= grammar.name(terminal).matches("[a-hj-mo-z]");
        }
        for (Category category : Category.values()) {
            for (String name : category.names()) {
                int terminal = KEYWORDS.contains(name) ? inCapitals(name) : inAnyCase(name);
                // In "S -> i E t S e S", i is no identifier.
                if (terminal >= 0 && !(spellsWithLetters && name.matches("[a-z]"))) {
                    byCategory.putIfAbsent(category, terminal);
                }
            }
        }
        // In an ANTLR file, INT is the usual name for a number, unless a lexer rule spells it as a keyword.
        Declarations.Tool tool = grammar.declarations().tool();
        if (!tool.equals(Declarations.Tool.NONE)
                && !tool.isYacc()
                && inCapitals("int") >= 0
                && !tool.spellings().containsValue("INT")) {
            byCategory.putIfAbsent(Category.NUMBER, inCapitals("int"));
        }
    }

    private int inCapitals(String name) {
        return grammar.terminal(name.toUpperCase(Locale.ROOT));
    }

    int inAnyCase(String name) {
        return byFoldedName.getOrDefault(Spelling.fold(name), -1);
    }

    /** Where a grammar has no terminal for numbers, as in {@code F -> ( E ) | i}, that for names takes them too. */
    int of(Category category) {
        return byCategory.getOrDefault(category, category == Category.NUMBER ? of(Category.NAME) : -1);
    }

    /** Whether a terminal stands for many texts. */
    boolean isCategory(int terminal) {
        return byCategory.containsValue(terminal);
    }

    int of(Lexeme lexeme) {
        String text = lexeme.text();
        int byText = grammar.terminal(text);
        int byKind = grammar.terminal(lexeme.kind());
        Optional<Category> category = Category.of(lexeme);
        if (category.isPresent()) {
            // A variable called "num" is no number.
            boolean onlyLooksSo = isCategory(byText) && Category.NAME.isCalled(lexeme.kind());
            boolean mayBeKeyword = text.length() > 1 && !Category.NAME.isCalled(lexeme.kind());
            return first(
                    onlyLooksSo ? -1 : byText,
                    byKind,
                    mayBeKeyword && !isCategory(inAnyCase(text)) ? inAnyCase(text) : -1,
                    of(category.get()),
                    byText);
        }
        if (text.isEmpty() || text.equals("_") || text.equals("-")) { // As in (begin,-), where the kind says it all.
            return first(byKind, inAnyCase(lexeme.kind()), sign(lexeme.kind()), byText);
        }
        return first(byText, byKind, inAnyCase(text), inAnyCase(lexeme.kind()), sign(text), sign(lexeme.kind()));
    }

    private int sign(String word) {
        return first(Signs.synonyms(word).stream().mapToInt(this::inAnyCase).toArray());
    }

    private static int first(int... terminals) {
        return IntStream.of(terminals)
                .filter(terminal -> terminal >= 0)
                .findFirst()
                .orElse(-1);
    }
}
