package pl0.syntax.parser;

import java.util.HashMap;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import pl0.source.Source;
import pl0.source.Span;
import pl0.syntax.ast.Ast;
import pl0.syntax.lexer.TokenKind;

/** Makes the leaves of the abstract syntax tree from the parser's tokens. */
final class Leaves {
    private final Source source;

    /** One string for each spelling, however often it occurs. */
    private final Map<String, String> spellings = new HashMap<>();

    Leaves(Source source) {
        this.source = source;
    }

    Source source() {
        return source;
    }

    static Span span(Token token) {
        return new Span(token.getStartIndex(), token.getStopIndex() + 1);
    }

    Ast.Name name(TerminalNode word) {
        return name(word.getSymbol());
    }

    Ast.Name name(Token word) {
        Span span = span(word);
        return new Ast.Name(spelling(span), span);
    }

    /** The word of an input or output statement, which a repair may have made up or respelt. */
    Ast.Name keyword(Token word) {
        Ast.Name written = name(word);
        String meant = TokenKind.ofType(word.getType()).spelling();
        return written.text().equalsIgnoreCase(meant) ? written : new Ast.Name(meant, written.span());
    }

    /** A number that a repair made up has no digits. */
    Ast.Expression numeral(Token number) {
        Span span = span(number);
        return span.start() == span.end() ? new Ast.Erroneous(span) : new Ast.Numeral(spelling(span), span);
    }

    Ast.Text text(Token string) {
        Span span = span(string);
        String quoted = source.text(span);
        String quote = quoted.substring(0, 1);
        return new Ast.Text(quoted.substring(1, quoted.length() - 1).replace(quote + quote, quote), span);
    }

    private String spelling(Span span) {
        String text = source.text(span);
        String known = spellings.putIfAbsent(text, text);
        return known == null ? text : known;
    }
}
