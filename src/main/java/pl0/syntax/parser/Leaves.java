package pl0.syntax.parser;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import pl0.source.Source;
import pl0.source.Span;
import pl0.syntax.ast.Ast;
import pl0.syntax.grammar.ParseNode;
import pl0.syntax.grammar.Pl0Parser;
import pl0.syntax.lexer.Quoted;
import pl0.syntax.lexer.TokenKind;

/** Makes the leaves of the abstract syntax tree from the parser's tokens. */
final class Leaves {
    private final Source source;
    private final boolean escapes;

    /** One string for each spelling, however often it occurs. */
    private final Map<String, String> spellings = new HashMap<>();

    Leaves(Source source, boolean escapes) {
        this.escapes = escapes;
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
    Ast.Expression literal(Token literal) {
        Span span = span(literal);
        if (span.start() == span.end()) {
            return new Ast.Erroneous(span);
        }
        return switch (literal.getType()) {
            case Pl0Parser.REAL -> new Ast.Real(spelling(span), span);
            case Pl0Parser.STRING -> text(literal);
            default -> new Ast.Numeral(spelling(span), span);
        };
    }

    /** A constant, a bound, a label or a step. */
    Ast.Expression value(Pl0Parser.ValueContext rule) {
        Ast.Expression atom = rule.NAME() == null
                ? literal(rule.atom)
                : new Ast.Reference(false, name(rule.atom), Ast.Brackets.NONE, List.of(), span(rule.atom));
        return rule.sign == null ? atom : ExpressionBuilder.signed(rule.sign, atom);
    }

    /** One value or two, as in an array's range or in a label. */
    Ast.Range range(ParseNode rule) {
        List<Pl0Parser.ValueContext> values = rule.getRuleContexts(Pl0Parser.ValueContext.class);
        return new Ast.Range(value(values.get(0)), values.size() == 1 ? null : value(values.get(1)), rule.span());
    }

    private Ast.Text text(Token string) {
        Span span = span(string);
        return new Ast.Text(Quoted.value(source.text(span), escapes), span);
    }

    private String spelling(Span span) {
        String text = source.text(span);
        String known = spellings.putIfAbsent(text, text);
        return known == null ? text : known;
    }
}
