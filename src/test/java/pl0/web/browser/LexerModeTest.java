package pl0.web.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.support.ui.Select;

/** A rule file applied to a text, and the lights between tokens, text and rules. */
class LexerModeTest extends RegexPage {
    private static final String RULES = "lexer-rules";
    private static final String TEXT = "lexer-text";
    private static final String NAME = "NAME = [a-z]+\n  | _";
    private static final String NUMBER = "NUMBER = \\d+";
    private static final String SKIP = "%skip GAP = \\s | \"#\" .*";

    @BeforeEach
    void openLexer() {
        openMode("lexer");
        write(RULES, String.join("\n", NAME, NUMBER, SKIP));
        write(TEXT, "ab 12 cd #no");
    }

    private static void setStyle(String style) {
        new Select(find("#lexer-style")).selectByValue(style);
        awaitAnswers();
    }

    @Test
    void theTokensComeInEachStyle() {
        expectWords("#lexer-tokens tr", "2 1 4 NUMBER 12");
        setStyle("list");
        expectTexts("#lexer-tokens [data-row]", "[ab, 12, cd]");
        setStyle("table");
        expectWords("#lexer-tokens tr", "12\t<NUMBER,12>");
        setStyle("pairs");
        expectWords("#lexer-tokens tr", "(NUMBER, 12)");
        setStyle("sym");
        expectWords("#lexer-tokens tr", "(NUMBER,12)");
    }

    @Test
    void aTokenLightsItsTextAndItsRule() {
        pointAt("#lexer-tokens [data-row='1']");
        expectMarked(TEXT, "span-lit", "12");
        expectMarked(RULES, "span-lit", NUMBER);
        find("#lexer-tokens .grid").sendKeys(Keys.END);
        expectMarked(TEXT, "span-lit", "cd");
        expectMarked(RULES, "span-lit", NAME);
        press(Keys.ENTER, "x");
        assertEquals("ab 12 xcd #no", textOf(TEXT));
    }

    @Test
    void theTextAndTheRulesLightTheirTokens() {
        pointAt(TEXT, 1, 5);
        expectTexts("#lexer-tokens .lit [data-column=text]", "12");
        expectMarked(RULES, "span-lit", NUMBER);
        pointAt(TEXT, 1, 11);
        expectMarked(RULES, "span-lit", SKIP);

        setStyle("pairs");
        pointAt(RULES, 2, 3);
        expectTexts("#lexer-tokens .lit", "(NAME, ab)", "(NAME, cd)");
        expectMarked(TEXT, "span-lit", "ab", "cd");
    }

    @Test
    void aStateAndItsRuleLightEachOther() {
        click("#lexer-view-automaton");
        awaitAnswers();
        pointAt(RULES, 3, 2);
        expectTexts("#lexer-picture .node.lit", "3 NUMBER");
        pointAt("#lexer-picture .node[data-id='5']");
        expectMarked(RULES, "span-lit", NAME);
    }

    @Test
    void aCrowdedAutomatonIsDrawnOnRequest() {
        write(RULES, "LONG = a{60}");
        click("#lexer-view-automaton");
        expectWords("#lexer-caption", "States: 61");
        expectTexts("#lexer-picture .node");
        click("#lexer-draw");
        expectWords("#lexer-picture .node", "60 LONG");
    }

    @Test
    void anAutomatonThatIsNotDrawnIsSavedWhole() throws IOException {
        click("#lexer-examples");
        click("[role=menuitem][data-value=c]");
        expectWords("#lexer-tokens h3", "Constants");
        click("#lexer-view-automaton");
        click("#lexer-picture-tools button");
        find("[role=menuitem][data-value=dot]");
        screenshot("lexer-undrawn");
        click("[role=menuitem][data-value=dot]");
        String dot = new String(download("lexer-dfa.dot"), StandardCharsets.UTF_8);
        int states = Integer.parseInt(texts("#lexer-caption span").get(0).replaceAll("States: (\\d+).*", "$1"));
        assertTrue(states > 200 && dot.contains("\"" + (states - 1) + "\""), states + " states");
    }

    @Test
    void aRuleThatIsTooLargeLeavesNoPicture() {
        click("#lexer-view-automaton");
        find("#lexer-picture .node");
        write(RULES, "A = (a|b)*a(a|b){25}");
        expectWords("#lexer-picture .empty", "too large to build");
    }

    @Test
    void aFlexFileOpensAndOneOfItsAutomataIsSavedAsAPart(@TempDir Path folder) throws IOException {
        String flex = "%x NOTE\n%%\n[a-z]+ { return WORD; }\n\"#\" BEGIN(NOTE);\n<NOTE>.|\\n ;\n.|\\n ;\n%%\n";
        Path file = Files.writeString(folder.resolve("scan.l"), flex);
        findAll("#lexer-rules-open-file").get(0).sendKeys(file.toString());
        expectWords("#lexer-tokens tr", "WORD");
        click("#lexer-view-automaton");
        click("#lexer-picture-tools button");
        click("[role=menuitem][data-value=dot]");
        assertTrue(new String(download("lexer-dfa-INITIAL-part.dot"), StandardCharsets.UTF_8).contains("only INITIAL"));
        screenshot("lexer-flex");
    }

    @Test
    void mistakesAreUnderlinedInTheirOwnEditor() {
        write(TEXT, "😀a@");
        expectMarked(TEXT, "underline error", "😀", "@");
        write(RULES, NAME + "\nIF = if");
        expectMarked(RULES, "underline warning", "IF");
        write(RULES, "A = {b}");
        expectWords("#lexer-rules-problems", "not defined above");
        expectMarked(TEXT, "underline error");
        find("#lexer-tokens.stale");
    }

    @Test
    void theRulesHaveTheirColours() {
        expectTexts("#lexer-rules .ace_entity", "NAME", "NUMBER", "GAP");
        expectTexts("#lexer-rules .ace_string", "\"#\"");
        expectTexts("#lexer-rules .ace_keyword:not(.ace_operator)", "%skip");
    }

    @ParameterizedTest
    @ValueSource(strings = {"small", "pl0", "c"})
    void anExampleHasATextWithoutMistakes(String name) {
        click("#lexer-examples");
        click("[role=menuitem][data-value=" + name + "]");
        expectWords("#lexer-tokens h3", "Constants");
        expectTexts("#panel-regex .problem");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GBK", "UTF-16"})
    void aRuleFileOpensHoweverItWasSaved(String encoding, @TempDir Path folder) throws IOException {
        String rules = "# 识别任意字符的规则\n字符 = .\n";
        Path file = Files.write(
                folder.resolve("my.lex"), rules.replace("\n", "\r\n").getBytes(Charset.forName(encoding)));
        findAll("#lexer-rules-open-file").get(0).sendKeys(file.toString());
        expectWords("#lexer-tokens tr", "1 1 1 字符 a");
        click("#lexer-save");
        assertEquals(rules, new String(download("rules.lex"), StandardCharsets.UTF_8));
    }

    @Test
    void hostileTextStaysTextAndSurvivesAReload() {
        String markup = "<img src=x onerror=alert(1)></svg><script>alert(2)</script>";
        write(RULES, "%error ANY = .+");
        write(TEXT, markup);
        browser.navigate().refresh();
        expectTexts("#lexer-tokens td[data-column=text]", markup);
        expectWords("#lexer-text-problems", "<img src=x");
        assertEquals(List.of(), findAll("body :is(img, script)"));
    }
}
