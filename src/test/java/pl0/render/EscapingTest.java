package pl0.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.StringReader;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import pl0.render.model.Column;
import pl0.render.model.Listing;
import pl0.render.model.Page;
import pl0.render.model.Row;
import pl0.render.model.Section;
import pl0.render.model.Table;
import pl0.render.model.Tree;
import pl0.render.model.View;

/** Users' text stays text. */
class EscapingTest {
    private static final String MARKUP = "<b>&lt;\"'\\N]]>|总";
    private static final String INVISIBLE = "a\0\033[31m\u009b\u202e\uffff\ud800\rb";

    @Test
    void svgGivesTheTextBack() throws Exception {
        for (View view : Samples.everywhere(MARKUP)) {
            Document svg = parse(Format.SVG.render(view));
            assertEquals(MARKUP, svg.getElementsByTagName("text").item(0).getTextContent());
            assertEquals(0, svg.getElementsByTagName("b").getLength());
        }
    }

    @Test
    void whatXmlForbidsIsReplaced() throws Exception {
        for (View view : Samples.everywhere(INVISIBLE)) {
            String text = parse(Format.SVG.render(view))
                    .getElementsByTagName("text")
                    .item(0)
                    .getTextContent();
            assertEquals("a??[31m?????b", text.replace('\uFFFD', '?'));
        }
    }

    @Test
    void noFormatSendsATerminalWhatItWouldObey() {
        Pattern obeyed = Pattern.compile("[\\p{Cc}\\p{Cf}&&[^\r\n]]|\r(?!\n)");
        for (Format format : Format.values()) {
            Samples.everywhere(INVISIBLE).stream()
                    .filter(format::suits)
                    .forEach(view ->
                            assertFalse(obeyed.matcher(format.render(view)).find(), format.word()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {MARKUP, INVISIBLE})
    void jsonGivesTheTextBack(String text) {
        JsonObject json = new GsonBuilder()
                .setStrictness(Strictness.STRICT)
                .create()
                .fromJson(Format.JSON.render(Tree.of(text)), JsonObject.class);
        assertEquals(
                text.replace("\ud800", "\uFFFD"),
                json.getAsJsonObject("root").get("label").getAsString());
    }

    @Test
    void csvHoldsNoFormula() {
        Listing listing = Listing.of(
                List.of("=1+1", "+", "-x", "@a", " =b", "\tc", "＝d", "-12", "-1.5", "-1+1", "a,\"b\"", "a;=b", ""));
        assertEquals(
                List.of(
                        "text",
                        "'=1+1",
                        "'+",
                        "'-x",
                        "'@a",
                        "' =b",
                        "\"'\tc\"",
                        "'＝d",
                        "-12",
                        "-1.5",
                        "'-1+1",
                        "\"a,\"\"b\"\"\"",
                        "\"a;=b\"",
                        "\"\""),
                List.of(Format.CSV.render(listing).split("\r\n")));
    }

    @Test
    void markdownHoldsNoMarkup() {
        Table table = Table.with(Column.text("a", "a|b"))
                .row("<i>*x* $y$ [z](u) :+1:\n`&amp;`")
                .build();
        Page page = Page.of(
                Section.of("t", "# T", table).withNotes(List.of("1. one", "- two")),
                Section.of("l", "", Listing.of(List.of("```"))));
        assertEquals("""
                ## \\# T

                1\\. one

                \\- two

                | a\\|b |
                | --- |
                | \\<i\\>\\*x\\* \\$y\\$ \\[z\\](u) \\:+1:<br>\\`\\&amp;\\` |

                ````text
                ```
                ````
                """, Format.MARKDOWN.render(page));
    }

    @Test
    void dotHoldsNoEscapeOfItsOwn() {
        String dot = Format.DOT.render(Tree.of(MARKUP));
        assertTrue(dot.contains("label=\"<b>&amp;lt;\\\"'\\\\N]]>|总\""), dot);
    }

    @Test
    void aBracketInADotCellIsAnEntity() {
        String dot = Format.DOT.render(
                Table.with(Column.text("key", "]")).add(Row.of("]]")).build());
        assertTrue(dot.contains(">&#93;</td>") && dot.contains(">&#93;&#93;</td>"), dot);
    }

    private static Document parse(String xml) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
    }
}
