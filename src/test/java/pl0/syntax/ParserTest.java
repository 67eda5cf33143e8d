package pl0.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import pl0.dialect.Standard;
import pl0.source.Diagnostics;
import pl0.source.Language;
import pl0.source.Source;
import pl0.syntax.ast.Ast;
import pl0.syntax.ast.ParseTree;
import pl0.syntax.lexer.TokenKind;

/** The tables hold a program and what it must give. In a program, {@code \n} is a line end. */
class ParserTest {
    @ParameterizedTest
    @CsvFileSource(resources = "statements.txt", delimiterString = "=>", quoteCharacter = '`')
    void statements(String program, String tree) {
        assertEquals(tree, Parses.of(program.translateEscapes()).body());
    }

    @ParameterizedTest
    @CsvFileSource(resources = "declarations.txt", delimiterString = "=>", quoteCharacter = '`')
    void declarations(String program, String tree) {
        assertEquals(tree, Parses.of(program.translateEscapes()).declarations());
    }

    @ParameterizedTest
    @CsvFileSource(resources = "diagnostics.txt", delimiterString = "=>", quoteCharacter = '`')
    void diagnostics(String program, String codes) {
        assertEquals(codes, Parses.of(program.translateEscapes()).codes());
    }

    @ParameterizedTest
    @CsvFileSource(resources = "messages.txt", delimiterString = "=>", quoteCharacter = '`')
    void messages(String program, String message) {
        assertEquals(
                List.of(message),
                Parses.of(program).diagnostics().stream()
                        .map(d -> d.message(Language.EN))
                        .toList());
    }

    @Test
    void everySoftKeywordServesAsAnyName() {
        String template = """
                const c = 1;
                var @, x;
                procedure p(var @); begin @ := @ - 1; if @ - 1 > @ then @++ end;
                procedure q; var y; @[3]; begin @[1] := 2; @(1) += @(2); if @(1) > @[2] then @[0]-- end;
                procedure r; const d = 2; @ = 3; x := @;
                procedure s; function @(a); @ := a; begin x := @(1) + call @(2); call @(3); if @(1) > 0 then end;
                begin
                  x := @
                  @ := @ * @ mod @
                  for @ := @ to @ do ! @, @;
                  repeat @ := @ until @ = @ and not @ < @;
                  do read(@) while odd @;
                  write(@)
                  @ -= 1
                end.""";
        Parses plain = Parses.of(template.replace("@", "zz"));
        for (TokenKind word : TokenKind.values()) {
            if (word.canBeSoft()) {
                Parses soft = Parses.of(template.replace("@", word.spelling()));
                assertEquals(plain.codes(), soft.codes(), word.spelling());
                assertEquals(plain.body().replace("zz", word.spelling()), soft.body());
                assertEquals(plain.declarations().replace("zz", word.spelling()), soft.declarations());
            }
        }
    }

    @Test
    void theStricterStandardsForgiveNothing() {
        assertEquals(
                "1:missing-token 2:missing-token",
                Parses.of("var x\nx := 1", Standard.CLASSIC).codes());
        assertEquals(
                "1:unexpected-token", Parses.of("! 1. more", Standard.TEXTBOOK).codes());
        assertEquals(
                "1:illegal-character", Parses.of("var x；.", Standard.CLASSIC).codes());
    }

    @Test
    void spansCoverTheirText() {
        String text = "{𝑥} if (a < 1) or odd b then x := -(1) * 2 .";
        Source source = new Source("test.pl0", text);
        Ast.If choice = (Ast.If) Parses.of(text).program().orElseThrow().block().body();
        assertEquals("if (a < 1) or odd b then x := -(1) * 2", source.text(choice.span()));
        assertEquals("(a < 1) or odd b", source.text(choice.condition().span()));
        assertEquals(
                "-(1) * 2", source.text(((Ast.Assign) choice.then()).value().span()));
    }

    @Test
    void theParseTreeKeepsEveryToken() {
        Source source = new Source("test.pl0", "var x; begin x := 1; ! x end.");
        ParseTree tree = Parser.parseTree(source, Standard.EXTENDED.dialect(), new Diagnostics(source))
                .orElseThrow();
        assertEquals("varx;beginx:=1;!xend.", leaves(tree, source));
    }

    private static String leaves(ParseTree tree, Source source) {
        return tree instanceof ParseTree.Rule rule
                ? String.join(
                        "", rule.children().stream().map(c -> leaves(c, source)).toList())
                : source.text(((ParseTree.Leaf) tree).token().span());
    }

    @Test
    void deepProgramsParse() {
        for (String text : List.of(
                "begin ".repeat(1000) + "end ".repeat(1000),
                "if x = 1 then ! 1 else ".repeat(1000),
                "if " + "(".repeat(5000) + "x" + ")".repeat(2500) + " > 0" + ")".repeat(2500) + " then",
                "! 1" + " + 1".repeat(20_000))) {
            assertEquals("", Parses.of(text + ".").codes());
        }
    }

    @Test
    void nestingPastTheLimitsIsRefused() {
        for (String opener : List.of("begin ", "procedure p;", "if x = 1 then ")) {
            assertEquals(
                    "1:nested-too-deeply",
                    Parses.of(opener.repeat(Parser.MAX_NESTING + 1)).codes());
        }
        for (String opener : List.of("(", "-", "not ", "a[", "f(", "1 + ")) {
            assertEquals(
                    "1:nested-too-deeply",
                    Parses.of("if " + opener.repeat(Parser.MAX_OPERATOR_DEPTH + 2))
                            .codes());
        }
    }
}
