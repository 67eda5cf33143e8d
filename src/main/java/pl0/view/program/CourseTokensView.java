package pl0.view.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import pl0.course.Numbering;
import pl0.course.TokenKeys;
import pl0.render.model.Listing;
import pl0.source.Source;
import pl0.source.Span;
import pl0.syntax.lexer.TokenKind;
import pl0.view.program.Lexeme.Category;

/** {@code show tokens} with the numbers, names and templates of a course. */
final class CourseTokensView {
    private final TokenKeys course;
    private final Set<String> keywords;
    private final Source source;
    private final List<Listing.Line> lines = new ArrayList<>();
    private final StringBuilder line = new StringBuilder();
    private Span place = new Span(0, 0);
    private boolean started;

    CourseTokensView(TokenKeys course, Source source) {
        this.course = course;
        this.keywords = course.keywords();
        this.source = source;
    }

    /** A mistake has no number in any course, so only its message tells of it. */
    Listing of(List<Lexeme> lexemes) {
        for (Lexeme lexeme : lexemes) {
            if (lexeme.category() == Category.NUMBER) {
                add("number", lexeme.text().replaceFirst("^0+(?=[0-9])", ""), lexeme.span());
            } else if (lexeme.category() != Category.COMMENT && lexeme.category() != Category.ERROR) {
                add(meaning(lexeme), lexeme.text(), lexeme.span());
            }
        }
        if (course.list() != null || course.lines().containsKey("eof")) {
            add("eof", "", new Span(source.text().length(), source.text().length()));
        }
        if (started) {
            lines.add(new Listing.Line(line.toString(), place));
        }
        return new Listing(lines);
    }

    /** A course may list a word that the grammar reads as a name, such as {@code skip} or {@code integer}. */
    private String meaning(Lexeme lexeme) {
        boolean isKeyword = course.list() == null
                ? lexeme.category() == Category.KEYWORD
                : lexeme.kind() == TokenKind.NAME && keywords.contains(lexeme.keyword());
        return isKeyword ? lexeme.keyword() : lexeme.kind().symbol();
    }

    private void add(String meaning, String text, Span span) {
        Numbering list = course.list();
        Numbering.Entry entry =
                list == null ? new Numbering.Entry(Numbering.NO_NUMBER, meaning, null) : list.find(meaning);
        if (entry == null) {
            return;
        }
        if (started) {
            append(course.separator(), span);
        }
        started = true;
        place = line.isEmpty() ? span : place.to(span);
        Map<String, Object> fields = Map.of(
                "number", entry.number(),
                "name", Objects.requireNonNullElse(entry.name(), meaning + "sym"),
                "text", text,
                "line", source.line(span.start()),
                "column", source.column(span.start()));
        append(Objects.requireNonNull(course.line(meaning)).fill(fields), span);
    }

    private void append(String text, Span next) {
        String[] parts = text.split("\n", -1);
        line.append(parts[0]);
        for (int i = 1; i < parts.length; i++) {
            lines.add(new Listing.Line(line.toString(), place));
            line.setLength(0);
            line.append(parts[i]);
            place = next;
        }
    }
}
