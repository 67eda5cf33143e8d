package pl0.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.source.Code;
import pl0.source.Phrases;
import pl0.theory.regex.Problem;

class RegexCommandTest {
    private static JsonObject json(Object... arguments) {
        Outcome outcome = Outcome.pl0(Stream.concat(Stream.of("regex", "--format", "json"), Stream.of(arguments))
                .toArray());
        assertEquals(0, outcome.exitCode(), outcome.err());
        return JsonParser.parseString(outcome.out()).getAsJsonObject();
    }

    @ParameterizedTest
    @CsvSource({"(0|1)^*01^+, (0|1)*01+", "a^{*}b^{ + }, a*b+", "a^\\ast b, a*b"})
    void aClosureMayBeASuperscriptOfTeX(String tex, String plain) {
        assertTrue(json(tex, "--equals", plain).get("equal").getAsBoolean());
    }

    @Test
    void aSuperscriptPlusIsNoUnion() {
        assertTrue(json("a^+ + b", "--plus-is-or", "--equals", "aa*+b")
                .get("equal")
                .getAsBoolean());
    }

    @ParameterizedTest
    @CsvSource({"a*, true, empty word.", "a, false, empty word.", "., false, empty word.", "[α-ω], true, a letter"})
    void theWordEpsilonIsEmptyUnlessTheRegexHasThatLetter(String regex, boolean matches, String note) {
        JsonObject json = json(regex, "--test", "ε");
        assertEquals(matches, json.getAsJsonObject("matches").get("ε").getAsBoolean());
        assertTrue(json.get("notes").toString().contains(note));
    }

    @Test
    void theNameOfAFileDrawsAWarning() {
        assertTrue(Outcome.pl0("regex", "pom.xml").err().contains("warning[names-a-file]"));
        assertEquals("", Outcome.pl0("regex", "pom.xm").err());
    }

    @Test
    void theDragonBooksExampleHasItsNumbersAndNames() {
        JsonObject json = json("(a|b)*abb", "--test", "abb");
        assertEquals(4, json.get("min_dfa_states").getAsInt());
        assertEquals(JsonParser.parseString("""
                {enfa: [['0','1','2','4','7'], ['1','2','3','4','6','7','8'], ['1','2','4','5','6','7','9'], ['1','2','4','5','6','7','10']],
                 nfa: [['0'], ['3','8'], ['5','9'], ['5','10']], dfa: [[A], [B], [D], [E]], min: [[A], [B], [D], [E]]}"""), json.getAsJsonObject("paths").get("abb"));
        assertEquals(
                JsonParser.parseString("[[[A,B,C,D],[E]], [[A,B,C],[D],[E]], [[A,C],[B],[D],[E]]]"),
                json.getAsJsonObject("automata").getAsJsonObject("min").get("rounds"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            （a｜b）＊       ¦ [ab]*           ¦ look-alike
            a·b             ¦ ab              ¦ look-alike
            ^ab$|^c         ¦ ab|c            ¦ needless-anchor
            a+?             ¦ a*              ¦ stacked-quantifier
            λ               ¦ [λ]             ¦ plain-letter
            (?:a|)(?<n>b)   ¦ a?b             ¦
            a∅|b∅*          ¦ b               ¦
            a b\\ c          ¦ ab[ ]c          ¦
            -?[]a-]         ¦ (\\-|ε)(]|a|-)   ¦
            -h+             ¦ -hh*            ¦
            a{,2}           ¦ ε|a|aa          ¦
            [[:digit:]]\\x41 ¦ \\dA             ¦
            \\x{1F600}+      ¦ 😀😀*            ¦
            [^\\D5]          ¦ [0-46-9]        ¦
            """)
    void otherSpellingsAreRead(String regex, String plain, @Nullable String warning) {
        assertTrue(json(regex, "--equals", plain).get("equal").getAsBoolean());
        String err = Outcome.pl0("regex", regex).err();
        assertTrue(warning == null ? err.isEmpty() : err.contains("warning[" + warning + "]"), err);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            a(b             ¦ 2 ¦ unclosed-opener
            a[b-            ¦ 2 ¦ unclosed-opener
            ab)             ¦ 3 ¦ surplus-closer
            a|*             ¦ 3 ¦ missing-operand
            a{b}            ¦ 2 ¦ malformed-count
            a{}             ¦ 2 ¦ malformed-count
            a{3,2}          ¦ 2 ¦ reversed-range
            [z-a]           ¦ 2 ¦ reversed-range
            a\\q             ¦ 2 ¦ unknown-escape
            a\\              ¦ 2 ¦ unknown-escape
            (a)\\1           ¦ 4 ¦ back-reference
            a(?<!b)         ¦ 2 ¦ look-around
            (?i)a           ¦ 1 ¦ unsupported-group
            a^b             ¦ 2 ¦ misplaced-anchor
            a\\b             ¦ 2 ¦ misplaced-anchor
            a{99999999999}  ¦ 1 ¦ too-large
            """)
    void aMistakeIsNamedAtItsPlace(String regex, int column, String code) {
        Outcome outcome = Outcome.pl0("regex", regex);
        assertEquals(1, outcome.exitCode());
        assertTrue(outcome.err().startsWith("<regex>:1:" + column + ": error[" + code + "]"), outcome.err());
    }

    @Test
    void deepNestingIsRefused() {
        assertTrue(Outcome.pl0("regex", "(".repeat(50_000)).err().contains("[nested-too-deeply]"));
        assertTrue(Outcome.pl0("regex", "a" + "*".repeat(50_000)).err().contains("[too-large]"));
        assertEquals(
                1,
                json("(a|b".repeat(300) + ")*".repeat(300) + "∅|ε")
                        .get("min_dfa_states")
                        .getAsInt());
    }

    @Test
    void plusCanBeUnion() {
        assertEquals(1, json("(a+b)*", "--plus-is-or").get("min_dfa_states").getAsInt());
        assertTrue(Outcome.pl0("regex", "(a+b)*").out().contains("--plus-is-or"));
    }

    @Test
    void anyTextIsAWord() {
        assertEquals(
                JsonParser.parseString("{'': true, '--': true, '--full': false}"),
                json("--test=", "--test", "--", "--test=--full", "-*").get("matches"));
    }

    @Test
    void aDifferenceSaysWhichRegexMatches() {
        JsonObject json = json("a*", "--equals", "a{0,2}");
        assertEquals("aaa", json.get("differs_on").getAsString());
        assertEquals("first", json.get("matched_by").getAsString());
    }

    @Test
    void aDeadStateIsShownButNotCounted() {
        assertEquals(3, json("ab", "--complete").get("min_dfa_states").getAsInt());
        assertTrue(Outcome.pl0("regex", "ab", "--complete", "--stage", "min", "--format", "csv")
                .out()
                .contains("*,C,{ C },∅,∅"));
    }

    @Test
    void aLargeAutomatonIsListedOnlyOnRequest() {
        assertTrue(Outcome.pl0("regex", "a{1500}").out().lines().count() < 40);
        assertTrue(Outcome.pl0("regex", "a{1500}", "--stage", "min", "--full")
                        .out()
                        .lines()
                        .count()
                > 1500);
    }

    @Test
    void edgesHaveReadableLabels() {
        String dot = Outcome.pl0("regex", "[^*][a-z_](0|1)", "--stage", "min", "--format", "dot")
                .out();
        assertTrue(Stream.of("[^*]", "[_a-z]", "0,1").allMatch(dot::contains), dot);
    }

    @Test
    void afterTwoDashesAnythingIsARegex() {
        assertEquals(6, json("--", "--abc").get("min_dfa_states").getAsInt());
        assertEquals(2, json("--", "-").get("min_dfa_states").getAsInt());
        Outcome.pl0("regex", "--abc").assertRefused("there is no option");
    }

    @Test
    void everyCodeIsDocumented() throws IOException {
        String pages = Files.readString(Path.of("docs/regex.md")) + Files.readString(Path.of("docs/lex.md"));
        for (Code problem : Phrases.in(Problem.class, Code.class)) {
            assertTrue(pages.contains("`" + problem.id() + "`"), problem.id());
        }
    }
}
