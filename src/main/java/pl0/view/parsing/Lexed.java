package pl0.view.parsing;

import java.util.List;
import java.util.Optional;
import pl0.source.Diagnostics;
import pl0.source.Source;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.parse.HalfWidth;
import pl0.theory.grammar.parse.Lexeme;
import pl0.theory.grammar.parse.Sentence;
import pl0.theory.regex.Limits;
import pl0.theory.regex.lexer.Lexer;
import pl0.theory.regex.lexer.Token;

/** Joins the two labs: a rule-driven lexer's tokens become a parser's sentence. */
public final class Lexed {
    private Lexed() {}

    /** Empty after an error in the rules or the text, which is then among the diagnostics. */
    public static Optional<Sentence> sentence(
            Source rules, Source text, Grammar grammar, Limits limits, Diagnostics diagnostics) {
        List<Lexeme> lexemes = Lexer.of(rules, limits, diagnostics).stream()
                .flatMap(lexer -> lexer.scan(text, diagnostics).stream())
                .map(token -> lexeme(token, grammar))
                .toList();
        return diagnostics.hasErrors() ? Optional.empty() : Optional.of(Sentence.ofLexemes(text, lexemes, grammar));
    }

    /** The kind is the rule's name, unless only the rule's mark can tell the grammar what it is. */
    private static Lexeme lexeme(Token token, Grammar grammar) {
        if (grammar.terminal(token.name()) >= 0) {
            return new Lexeme(token.name(), token.text(), token.span());
        }
        return switch (token.kind()) {
            case IDENTIFIER -> new Lexeme("ident", token.text(), token.span());
            case CONSTANT -> new Lexeme("number", token.text(), token.span());
            case CHAR -> new Lexeme("character", token.text(), token.span());
            case STRING -> new Lexeme("str", token.text(), token.span());
            default -> new Lexeme(token.name(), HalfWidth.of(token.text()), token.span());
        };
    }
}
