package pl0.view.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl0.course.TokenKeys;
import pl0.dialect.Feature;
import pl0.render.model.Listing;
import pl0.render.model.Mark;
import pl0.render.model.Row;
import pl0.render.model.Table;
import pl0.render.model.View;
import pl0.syntax.lexer.Quoted;
import pl0.syntax.lexer.Token;
import pl0.view.program.Lexeme.Category;

/** {@code show tokens}: what the lexer makes of a file, mistakes included. */
final class TokensView {
    private TokensView() {}

    static View of(List<Token> tokens, Request request) {
        List<Lexeme> lexemes = Lexeme.of(tokens, request.source());
        TokenKeys course = request.options().compiler().course().tokens();
        if (request.options().style() == null && !course.lines().isEmpty()) {
            return new CourseTokensView(course, request.source()).of(lexemes);
        }
        return request.style() == Style.TABLE ? table(lexemes, request) : listing(lexemes, request);
    }

    private static Listing listing(List<Lexeme> lexemes, Request request) {
        boolean caseSensitive = request.options().compiler().caseSensitive();
        List<Listing.Line> lines = new ArrayList<>();
        for (Lexeme lexeme : lexemes) {
            if (lexeme.category() != Category.COMMENT) {
                String text = request.style() == Style.PAIRS
                        ? TokenNotation.pair(lexeme, caseSensitive)
                        : TokenNotation.sym(lexeme, caseSensitive);
                lines.add(new Listing.Line(text, lexeme.span()));
            }
        }
        return new Listing(lines);
    }

    private static Table table(List<Lexeme> lexemes, Request request) {
        Table.Builder table = Table.with(
                request.number(Heading.NUMBER),
                request.number(Heading.LINE),
                request.number(Heading.COLUMN),
                request.text(Heading.KIND),
                request.text(Heading.TEXT),
                request.number(Heading.ENTRY));
        Map<Category, Map<String, Integer>> entries = Map.of(
                Category.IDENTIFIER,
                new HashMap<>(),
                Category.NUMBER,
                new HashMap<>(),
                Category.STRING,
                new HashMap<>());
        int number = 0;
        for (Lexeme lexeme : lexemes) {
            Map<String, Integer> known = entries.get(lexeme.category());
            Object entry = known == null ? "" : known.computeIfAbsent(value(lexeme, request), key -> known.size() + 1);
            int start = lexeme.span().start();
            Row row = Row.of(
                    ++number,
                    request.source().line(start),
                    request.source().column(start),
                    request.say(lexeme.category()),
                    lexeme.text(),
                    entry);
            table.add(row.at(lexeme.span()).marked(mark(lexeme.category())));
        }
        return table.build();
    }

    /** Tokens with one value share an entry, however they are written. */
    private static String value(Lexeme lexeme, Request request) {
        String text = lexeme.text();
        if (lexeme.category() == Category.STRING) {
            return Quoted.value(text, request.options().compiler().dialect().has(Feature.ESCAPES));
        }
        return lexeme.category() == Category.NUMBER ? text.replaceFirst("^0+", "") : request.key(text);
    }

    private static Mark mark(Category category) {
        return category == Category.ERROR ? Mark.CONFLICT : category == Category.COMMENT ? Mark.MUTED : Mark.NONE;
    }
}
