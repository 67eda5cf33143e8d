package pl0.web.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** Typing a program, opening one, and reading what is wrong with it. */
class EditorTest extends ProgramPage {
    @TempDir
    Path folder;

    @Test
    void commentsKeywordsAndStringsHaveTheirColours() {
        openWith("{ if } (* a\nb *) /* c */ Repeat ending := 'do' // d\nuntil 变量if > 10; CALL p");
        expectTexts(".ace_comment", "{ if }", "(* a", "b *)", "/* c */", "// d");
        expectTexts(".ace_keyword", "Repeat", "until", "CALL");
        expectTexts(".ace_string", "'do'");
        expectTexts(".ace_numeric", "10");
    }

    @Test
    void anErrorIsUnderlinedWhileOneTypesAndComesWithItsHelp() {
        openWith("var count;\n");
        cursorTo(2);
        press("begin cuont := 1 end.");
        expectTexts("#program-editor-problems .help", "did you mean 'count'?");
        expectTexts(".ace_gutter-cell.has-error", "2");
        mouseAt(2, 9).perform();
        expectTexts(".tip:not([hidden]) .help", "did you mean 'count'?");
        Number start = (Number) script("return " + ACE + ".renderer.textToScreenCoordinates(1, 6).pageX");
        assertEquals(start.doubleValue(), find(".underline.error").getRect().x, 2);

        click("#program-editor-problems button");
        press(Keys.DELETE, Keys.DELETE, Keys.DELETE, "cou");
        expectTexts("#program-editor-problems .status", "No problems");
        expectTexts(".underline");
    }

    @Test
    void theTextStaysBesideItsLineNumbersWhenTheBrowserScrollsToIt() {
        openWith("var x;\nx := 1.");
        script("arguments[0].scrollIntoView({block: 'end'})", find("#program-editor .ace_content"));
        assertEquals(
                find("#program-editor .ace_gutter-cell").getRect().y,
                find("#program-editor .ace_line").getRect().y,
                1);
    }

    @Test
    void theDialectDecidesWhatIsAnError() {
        openWith("var i; for i := 1 to 3 do write(i).");
        expectTexts("#program-editor-problems .status", "No problems");
        click("#program-dialect");
        click("#program-std [value=classic]");
        expectWords("#program-editor-problems", "the option “Language: Extended” accepts it");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "GBK", "UTF-16"})
    void aFileOpensHoweverItWasSaved(String encoding) throws IOException {
        String source = "{ 求两个整数的和 }\nwrite('你好').\n";
        Path file = folder.resolve("lab 1.txt");
        Files.write(file, source.replace("\n", "\r\n").getBytes(Charset.forName(encoding)));
        openProgram("");
        findAll("#program-editor-open-file").get(0).sendKeys(file.toString());
        expect(source, ProgramPage::source);
        click("#program-save");
        assertEquals(source, new String(download("lab 1.pl0"), StandardCharsets.UTF_8));
    }

    @Test
    void aFilesEncodingCanBeChosenBeforeOrAfterItIsOpened() throws IOException {
        Path file = Files.writeString(folder.resolve("a.pl0"), "write('變數').", Charset.forName("Big5"));
        openProgram("");
        // The browser's own dialog cannot be driven.
        script("document.getElementById('program-editor-open-file').click = () => {}");
        click("#program-editor-open-encoding");
        click("[role=menuitem][data-value=windows-1252]");
        findAll("#program-editor-open-file").get(0).sendKeys(file.toString());
        expectWords("#notices", "a.pl0 was read as windows-1252");
        click("#program-editor-open-encoding");
        find("[role=menuitem][data-value=Big5]");
        screenshot("encodings");
        press(Keys.ESCAPE);
        choose("#notices select", "Big5");
        expect("write('變數').", ProgramPage::source);
    }

    @Test
    void aDroppedFileOpensUnlessItIsNoTextOrTooLarge() {
        openProgram("");
        drop("'write(5).'");
        expect("write(5).", ProgramPage::source);
        drop("new Uint8Array(800000)");
        expectWords("#notices", "<img src=x>.pl0 is too large");
        drop("new Uint8Array([0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 61, 0, 1, 2, 3, 0, 0, 0, 0])");
        expect(2, () -> findAll("#notices .bad").size());
        assertEquals("write(5).", source());
    }

    @Test
    void pickingASampleCanBeUndone() {
        openWith("write(1).");
        pickSample("gcd");
        cursorTo(1);
        pressWith(Keys.CONTROL, "z");
        assertEquals("write(1).", source());
    }

    @Test
    void theKeyboardGetsInAndOutAgain() {
        openWith("");
        find("#program-save").sendKeys(Keys.TAB);
        press(Keys.ENTER, Keys.TAB, "x");
        assertEquals("  x", source());
        press(Keys.ESCAPE, Keys.TAB);
        assertTrue(hasFocus(":not(#program-editor *, body)"));
        assertEquals("  x", source());
    }

    @Test
    void theSearchBoxFollowsTheLanguage() {
        openProgram("");
        for (String expected : List.of("Search for", "查找")) {
            cursorTo(1);
            pressWith(Keys.CONTROL, "f");
            assertEquals(expected, find(".ace_search_field").getDomAttribute("placeholder"));
            click("#language");
        }
    }

    @Test
    void anAnswerDoesNotDisturbAnInputMethod() {
        openWith("");
        cursorTo(1);
        press("var ");
        browser.executeCdpCommand(
                "Input.imeSetComposition", Map.of("text", "zongshu", "selectionStart", 7, "selectionEnd", 7));
        settle();
        browser.executeCdpCommand("Input.insertText", Map.of("text", "总数"));
        press(";");
        expect("var 总数;", ProgramPage::source);
    }

    private static void drop(String content) {
        script("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([%s], "<img src=x>.pl0"));
                arguments[0].dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
                """.formatted(content), find("#program-editor"));
    }
}
