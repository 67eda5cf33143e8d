package pl0.view.program;

import java.util.ArrayList;
import java.util.List;
import pl0.semantic.symbols.Predeclared;
import pl0.source.Source;
import pl0.source.Span;
import pl0.source.Spelling;
import pl0.source.Text;
import pl0.syntax.lexer.Token;
import pl0.syntax.lexer.TokenKind;

/** A token as the listings see it: with its text, and in one of the classes that textbooks sort tokens into. */
record Lexeme(Category category, TokenKind kind, String text, Span span) {
    enum Category implements Text.Holder {
        KEYWORD(new Text("keyword", "关键字")),
        IDENTIFIER(new Text("identifier", "标识符")),
        NUMBER(new Text("number", "常数")),
        STRING(new Text("string", "字符串")),
        OPERATOR(new Text("operator", "运算符")),
        DELIMITER(new Text("delimiter", "界符")),
        COMMENT(new Text("comment", "注释")),
        ERROR(new Text("error", "错误"));

        @SuppressWarnings("ImmutableEnumChecker")
        private final Text text;

        Category(Text text) {
            this.text = text;
        }

        @Override
        public Text text() {
            return text;
        }
    }

    static List<Lexeme> of(List<Token> tokens, Source source) {
        List<Lexeme> lexemes = new ArrayList<>(tokens.size());
        TokenKind previous = TokenKind.EOF;
        for (Token token : tokens) {
            String text = source.text(token.span());
            // The grammar reads a type as a name, but no student would count 'integer' among the identifiers.
            boolean isType =
                    (previous == TokenKind.COLON || previous == TokenKind.OF) && Predeclared.type(text) != null;
            lexemes.add(
                    new Lexeme(isType ? Category.KEYWORD : category(token.kind()), token.kind(), text, token.span()));
            previous = token.kind() == TokenKind.COMMENT ? previous : token.kind();
        }
        return lexemes;
    }

    private static Category category(TokenKind kind) {
        if (kind.isKeyword()) {
            return Category.KEYWORD;
        } else if (kind.isOperator()) {
            return Category.OPERATOR;
        } else if (kind.isPunctuation()) {
            return Category.DELIMITER;
        }
        return switch (kind) {
            case NAME -> Category.IDENTIFIER;
            case NUMBER, REAL -> Category.NUMBER;
            case STRING -> Category.STRING;
            case COMMENT -> Category.COMMENT;
            default -> Category.ERROR;
        };
    }

    /** A keyword in small letters; {@code and} for {@code &&}. */
    String keyword() {
        return kind == TokenKind.NAME ? Spelling.fold(text) : kind.spelling();
    }

    /** The text on one line. Only a comment can have more. */
    String firstLine() {
        int end = text.indexOf('\n');
        return end < 0 ? text : text.substring(0, end) + " ...";
    }
}
