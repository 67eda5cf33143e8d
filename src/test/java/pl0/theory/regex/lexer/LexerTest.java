package pl0.theory.regex.lexer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.source.Diagnostics;
import pl0.source.Language;
import pl0.source.Severity;
import pl0.source.Source;
import pl0.theory.regex.Limits;

class LexerTest {
    private final Diagnostics diagnostics = Diagnostics.inOrderOfArrival();

    private Optional<Lexer> lexer(String rules) {
        return Lexer.of(RuleFile.bundled(rules).orElse(new Source("rules", rules)), Limits.DEFAULT, diagnostics);
    }

    private String scan(String rules, String text) {
        return lexer(rules).orElseThrow().scan(new Source("text", text), diagnostics).stream()
                .map(token -> token.name() + ":" + token.text())
                .collect(Collectors.joining(" "));
    }

    private String codes() {
        return diagnostics.all().stream()
                .map(diagnostic -> diagnostic.code().id())
                .collect(Collectors.joining(" "));
    }

    @Test
    void theLongestMatchWinsAndThenTheFirstRule() {
        assertEquals("IF:if ID:iffy OP:<= OP:<", scan("IF if\nID [a-z]+\nOP <|<=\n%skip S \\s", "if iffy<=<"));
        assertEquals("", codes());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "N = a+",
                "N=a+",
                "N: a+",
                "N:a+",
                "N -> a+",
                "N->a+",
                "N → a+",
                "N a+",
                "N\ta+",
                "N ::= a+",
                "N := a+",
                "N:=a+",
                "N=>a+",
                "N：a+",
                "　N　＝　a+",
                "N = b\n | a+"
            })
    void aRuleMayBeWrittenInManyWays(String rule) {
        assertEquals("N:aa", scan(rule, "aa"));
        assertEquals("", codes());
    }

    @ParameterizedTest
    @CsvSource({
        "NUM =, no-regex",
        "A = a;NUM =, no-regex",
        "A -> a;NUM ->, no-regex",
        "A a;EQ =, ''",
        "A = a;SET :=, ''"
    })
    void aLoneArrowIsDoubtedWhereTheFileUsesIt(String rules, String codes) {
        assertTrue(lexer(rules.replace(';', '\n')).isPresent());
        assertEquals(codes, codes());
    }

    @Test
    void anOperatorIsNotTakenForTheArrow() {
        assertEquals("A::= B:== C:= D:-> E::", scan("A :=\nB ==\nC = =\nD ->\nE :", ":====->:"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            ID [a-z]+~IF if         ¦ never-wins
            A a*                    ¦ matches-empty
            A ∅                     ¦ never-wins
            A = {b}                 ¦ undefined-name
            %helper b (~A {b}       ¦ unclosed-opener
            %helper b b~%helper b c~A a ¦ duplicate-helper
            %token A a              ¦ unknown-mark
            %skip %error A a        ¦ conflicting-marks
            [a-z]+ ID               ¦ malformed-rule
            A                       ¦ malformed-rule
            // nothing              ¦ no-rules
            C "/*".*?"*/"           ¦ lazy-quantifier
            A ^a                    ¦ misplaced-anchor
            S "[^"]*"               ¦ unclosed-opener
            S ".*"                  ¦ doubtful-rule
            P '+'                   ¦ doubtful-rule
            K if else               ¦ doubtful-rule
            N [0-9]+ # number       ¦ doubtful-rule
            N :=[0-9]+              ¦ doubtful-rule
            N =[0-9]+               ¦ doubtful-rule
            digit [0-9]~N digit+    ¦ doubtful-rule
            A (a|b)*a(a|b){9999999} ¦ too-large
            """)
    void aMistakeInARuleFileIsNamedOnce(String rules, String code) {
        assertEquals(
                code.matches("never-wins|matches-empty|doubtful-rule"),
                lexer(rules.replace('~', '\n')).isPresent());
        assertEquals(code, codes());
    }

    @Test
    void theRuleThatWinsInsteadIsNamed() {
        lexer("N [0-9]\nID [a-z]+\nIF if");
        assertTrue(diagnostics.all().get(0).text().in(Language.EN).contains("'ID' on line 2"));
    }

    @Test
    void lexingGoesOnAfterBadCharacters() {
        assertTrue(scan("A a", "😀".repeat(150) + "a").endsWith("ERROR:😀 A:a"));
        assertEquals(100, diagnostics.all().size());
        assertEquals(50, diagnostics.omitted(Severity.ERROR));
    }

    /** Without the memory of hopeless places this reads half a million million characters, and never ends. */
    @Test
    void backingUpDoesNotReadTheTextAgainAndAgain() {
        Lexer lexer = lexer("A a\nB a*b").orElseThrow();
        assertEquals(
                1_000_000,
                lexer.scan(new Source("text", "a".repeat(1_000_000)), diagnostics)
                        .size());
    }

    @ParameterizedTest
    @CsvSource({"10000, 9999, back up", "1000000, 10, more than 10 tokens"})
    void aTextPastALimitIsRefused(long steps, int tokens, String cause) {
        Lexer lexer = Lexer.of(new Source("rules", "A a\nB a*b"), new Limits(100, 100, steps, tokens), diagnostics)
                .orElseThrow();
        assertEquals(List.of(), lexer.scan(new Source("text", "a".repeat(9_000)), diagnostics));
        assertTrue(diagnostics.all().get(0).text().in(Language.EN).contains(cause));
    }

    @Test
    void theBundledRulesForCKnowEveryKindOfToken() {
        assertEquals(
                "keyword:int identifier:iffy integer:0x1Fu integer:017 integer:0b11 real:1.5e-3f real:.5 real:0x1p3 "
                        + "character:'\\'' string:L\"a\\\"b\" operator:>>= operator:-> delimiter:... delimiter:;",
                scan(
                        "c",
                        "#define A \\\n 1\nint iffy 0x1Fu 017 0b11 1.5e-3f .5 0x1p3 /* * */ '\\'' L\"a\\\"b\" >>= -> ...; // x"));
        assertEquals("", codes());
        assertEquals("malformed_number:09 unclosed_string:\"a unclosed_comment:/* b", scan("c", "09 \"a\n/* b"));
        assertEquals("error-token error-token error-token", codes());
    }

    @Test
    void theBundledRulesForPl0TellRealsFromRanges() {
        assertEquals(
                "real:1.5 real:2.5e-3 real:3E2 number:1 dots:.. number:9 period:.",
                scan("pl0", "1.5 2.5e-3 3E2 1..9."));
    }

    @Test
    void theBundledRulesForPl0IgnoreCase() {
        assertEquals(
                "keyword:WHILE ident:总和 lessThan:< number:3 keyword:do", scan("pl0", "WHILE 总和 < 3 {c} (* d *) do"));
        assertEquals("", codes());
    }
}
