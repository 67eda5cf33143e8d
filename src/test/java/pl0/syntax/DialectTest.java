package pl0.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.dialect.Dialect;
import pl0.dialect.Feature;
import pl0.dialect.Limits;
import pl0.dialect.Standard;
import pl0.source.Diagnostics;
import pl0.source.Language;
import pl0.source.Source;
import pl0.syntax.lexer.TokenKind;

/** Dialects that are no presets: in these, a word is a keyword exactly if it is reserved. */
class DialectTest {
    private static final Dialect SMALL = reserving(Set.of("var", "begin", "end", "if", "then", "write", "skip"));

    private static final Dialect ALL_RESERVED = reserving(Arrays.stream(TokenKind.values())
            .filter(TokenKind::isKeyword)
            .map(TokenKind::spelling)
            .collect(Collectors.toSet()));

    private static final String EVERY_KEYWORD = """
            program p;
            const c = 1
            var i; a: array[1..2] of array[1..2] of integer
            array b[3]
            function f(n): integer; return n div 2 mod 3
            procedure q; readln
            begin
              read(i) { Each line lacks its semicolon. }
              for i := 1 to 2 do print i
              for i := 2 downto 1 do writeln
              repeat i++ until not odd i or i > 9 and i < 20
              do while not i mod 2 = 0 do i-- while i > 0
              if i = 0 then call q else write (i) mod 2
            end.""";

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            var else, do, odd, read; begin else := do; odd := read end. => ``
            var x; if x = 1 && x = 2 then write x.                      => ``
            var x, write; x := 1.                                       => 'write' is reserved and cannot be a name
            var x, Skip; begin skip := 1; x := skip end.                => 'skip' is reserved and cannot be a name
            """)
    void onlyTheReservedWordsCannotBeNames(String text, String messages) {
        assertEquals(messages, String.join("; ", messages(text, SMALL)));
    }

    @Test
    void aStatementNeedsItsKeyword() {
        String text = "var x; repeat x := 1 until x = 1.";
        assertEquals(List.of(), messages(text, ALL_RESERVED));
        assertFalse(messages(text, SMALL).isEmpty());
    }

    @Test
    void recoveryProposesNoKeywordThatTheDialectLacks() {
        String text = "var x; if x = 1 then x := 2 els x := 3.";
        assertTrue(help(text, ALL_RESERVED).contains("'else'"));
        assertFalse(help(text, SMALL).contains("'else'"));
    }

    @Test
    void reservedWordsParseAsSoftKeywordsDo() {
        Source source = new Source("test.pl0", EVERY_KEYWORD);
        Dialect extended = Standard.EXTENDED.dialect();
        assertEquals(
                Parser.parseTree(source, extended, new Diagnostics(source)).orElseThrow(),
                Parser.parseTree(source, ALL_RESERVED, new Diagnostics(source)).orElseThrow());
        assertFalse(parse(EVERY_KEYWORD, ALL_RESERVED).hasErrors());
    }

    @Test
    void theListingOfTokensFollowsTheDialect() {
        Source source = new Source("test.pl0", "write else mod 3then 3do");
        assertEquals(
                "[WRITE, NAME, NAME, NUMBER, THEN, MALFORMED_NUMBER]",
                TokenListing.of(source, SMALL, new Diagnostics(source)).stream()
                        .map(token -> token.kind())
                        .toList()
                        .toString());
    }

    private static Dialect reserving(Set<String> words) {
        return new Dialect(
                EnumSet.complementOf(EnumSet.of(
                        Feature.SOFT_KEYWORDS, Feature.OPTIONAL_PERIOD, Feature.ESCAPES, Feature.HASH_COMMENTS)),
                words,
                Limits.NONE);
    }

    private static Diagnostics parse(String text, Dialect dialect) {
        Source source = new Source("test.pl0", text);
        Diagnostics diagnostics = new Diagnostics(source);
        Parser.parse(source, dialect, diagnostics);
        return diagnostics;
    }

    private static List<String> messages(String text, Dialect dialect) {
        return parse(text, dialect).all().stream()
                .map(d -> d.message(Language.EN))
                .toList();
    }

    private static String help(String text, Dialect dialect) {
        return String.valueOf(parse(text, dialect).all().get(0).help(Language.EN));
    }
}
