package pl0.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.dialect.Standard;
import pl0.source.Source;
import pl0.syntax.lexer.Lexer;

class LexerTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            BeGiN beginx Mod           => BEGIN NAME MOD
            变量 _a1 é 𝑥 नाम             => NAME NAME NAME NAME NAME
            3do 3THEN 3dot 2x          => NUMBER DO NUMBER THEN MALFORMED_NUMBER MALFORMED_NUMBER
            1..2 1.5 1.                => NUMBER DOTS NUMBER REAL REAL
            a--b                       => NAME MINUS MINUS NAME
            <> != <= == && ||          => NOT_EQUAL NOT_EQUAL LESS_EQUAL DOUBLE_EQUAL AND OR
            （，；：=）．                 => LEFT_PAREN COMMA SEMICOLON BECOMES RIGHT_PAREN PERIOD
            { { } (**) (*)**) /***/ // } => COMMENT COMMENT COMMENT COMMENT COMMENT
            (* a *) x (* b *           => COMMENT NAME UNCLOSED_COMMENT
            'it''s' "{" '' 'a''        => STRING STRING STRING UNCLOSED_STRING
            a\u3000b\u00A0@😀          => NAME NAME ILLEGAL_CHARACTER ILLEGAL_CHARACTER
            """)
    void kinds(String text, String kinds) {
        assertEquals(kinds, kindsOf(text));
    }

    @Test
    void manyUnclosedCommentsAreOneToken() {
        assertEquals("UNCLOSED_COMMENT", kindsOf("(* { /* ".repeat(200_000)));
    }

    private static String kindsOf(String text) {
        return Lexer.tokens(new Source("test.pl0", text), Standard.EXTENDED.dialect()).stream()
                .map(token -> token.kind().name())
                .collect(Collectors.joining(" "));
    }
}
