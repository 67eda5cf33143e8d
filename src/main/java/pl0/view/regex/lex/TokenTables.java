package pl0.view.regex.lex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pl0.render.model.Cell;
import pl0.render.model.Mark;
import pl0.render.model.Row;
import pl0.render.model.Section;
import pl0.render.model.Table;
import pl0.source.Interruption;
import pl0.source.Language;
import pl0.source.Source;
import pl0.theory.regex.lexer.Kind;
import pl0.theory.regex.lexer.Token;
import pl0.view.regex.Heading;

/** The tokens as a table, with the tables of identifiers and constants that its last column points into. */
final class TokenTables {
    /** A row of the identifier or the constant table. */
    private static final class Entry {
        final int number;
        final Token first;
        int count;

        Entry(int number, Token first) {
            this.number = number;
            this.first = first;
        }
    }

    private final Source input;
    private final Language language;
    private final Map<String, Entry> identifiers = new LinkedHashMap<>();
    private final Map<String, Entry> constants = new LinkedHashMap<>();

    /** Most cells occur many times, and a long text would fill the memory with their copies. */
    private final Map<Object, Cell> cells = new HashMap<>();

    private TokenTables(Source input, Language language) {
        this.input = input;
        this.language = language;
    }

    static List<Section> of(List<Token> tokens, Source input, Language language) {
        TokenTables tables = new TokenTables(input, language);
        List<Section> sections = new ArrayList<>(List.of(tables.section(Heading.TOKENS, tables.tokens(tokens))));
        if (!tables.identifiers.isEmpty()) {
            sections.add(tables.section(Heading.IDENTIFIERS, tables.entries(tables.identifiers)));
        }
        if (!tables.constants.isEmpty()) {
            sections.add(tables.section(Heading.CONSTANTS, tables.entries(tables.constants)));
        }
        return sections;
    }

    private Section section(Heading heading, Table table) {
        return Section.of(heading.key(), heading.in(language), table);
    }

    private Table tokens(List<Token> tokens) {
        Table.Builder table = Table.with(
                Heading.NUMBER.number(language),
                Heading.LINE.number(language),
                Heading.COLUMN.number(language),
                Heading.RULE.text(language),
                Heading.TEXT.text(language),
                Heading.ENTRY.number(language));
        int number = 0;
        for (Token token : tokens) {
            Interruption.notice();
            int start = token.span().start();
            Row row = Row.of(
                    ++number,
                    cell(input.line(start)),
                    cell(input.column(start)),
                    cell(token.name()),
                    cell(token.text()),
                    enter(token));
            table.add(row.at(token.span()).marked(token.kind() == Kind.ERROR ? Mark.CONFLICT : Mark.NONE));
        }
        return table.build();
    }

    private Cell enter(Token token) {
        if (token.kind() != Kind.IDENTIFIER && !token.kind().isLiteral()) {
            return Cell.EMPTY;
        }
        Map<String, Entry> table = token.kind() == Kind.IDENTIFIER ? identifiers : constants;
        Entry entry = table.computeIfAbsent(token.spelling(), key -> new Entry(table.size() + 1, token));
        entry.count++;
        return cell(entry.number);
    }

    private Cell cell(Object value) {
        return cells.computeIfAbsent(value, Cell::of);
    }

    private Table entries(Map<String, Entry> entries) {
        Table.Builder table = Table.with(
                Heading.ENTRY.number(language),
                Heading.TEXT.text(language),
                Heading.RULE.text(language),
                Heading.COUNT.number(language));
        for (Entry entry : entries.values()) {
            table.add(Row.of(entry.number, entry.first.text(), entry.first.name(), entry.count)
                    .at(entry.first.span()));
        }
        return table.build();
    }
}
