package pl0.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import pl0.semantic.symbols.Predeclared;
import pl0.syntax.lexer.TokenKind;
import pl0.types.Arithmetic;

/** The page's colours and the lexer lab each have a list of PL/0's words. This holds them to {@link TokenKind}. */
class KeywordListsTest {
    private static final List<String> KEYWORDS = Arrays.stream(TokenKind.values())
            .filter(TokenKind::isKeyword)
            .map(TokenKind::spelling)
            .toList();

    @Test
    void thePageColoursTheKeywordsAndOtherwiseOnlyPredeclaredNames() throws IOException {
        Set<String> coloured = words("web/program/highlighting.js", "new Set\\(\\s*`([^`]*)`");
        assertEquals(
                List.of(),
                KEYWORDS.stream().filter(word -> !coloured.contains(word)).toList());
        coloured.removeAll(KEYWORDS);
        for (String word : coloured) {
            assertTrue(Predeclared.type(word) != null || Predeclared.value(word, Arithmetic.DEFAULT) != null, word);
        }
    }

    @Test
    void theBundledLexerHasExactlyTheKeywords() throws IOException {
        assertEquals(new TreeSet<>(KEYWORDS), words("theory/regex/lexer/pl0.lex", "%keyword \\w+ +=([^%]*)"));
    }

    /** The words in the first group of each match. */
    private static Set<String> words(String resource, String lists) throws IOException {
        Set<String> words = new TreeSet<>();
        Pattern.compile(lists)
                .matcher(Files.readString(Path.of("src/main/resources/pl0", resource)))
                .results()
                .forEach(list -> words.addAll(List.of(list.group(1).split("[^a-z]+"))));
        words.remove("");
        return words;
    }
}
