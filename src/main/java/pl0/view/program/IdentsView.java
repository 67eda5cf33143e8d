package pl0.view.program;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pl0.render.model.Listing;
import pl0.render.model.Row;
import pl0.render.model.Table;
import pl0.render.model.View;
import pl0.syntax.lexer.Token;

/** {@code show idents}: each identifier as first spelled, and how often it occurs. */
final class IdentsView {
    private record Tally(Lexeme first, int count) {}

    private IdentsView() {}

    static View of(List<Token> tokens, Request request) {
        Map<String, Tally> tallies = new LinkedHashMap<>();
        for (Lexeme lexeme : Lexeme.of(tokens, request.source())) {
            if (lexeme.category() == Lexeme.Category.IDENTIFIER) {
                tallies.merge(
                        request.key(lexeme.text()),
                        new Tally(lexeme, 1),
                        (known, again) -> new Tally(known.first(), known.count() + 1));
            }
        }
        if (request.style() == Style.PLAIN) {
            return new Listing(tallies.values().stream().map(IdentsView::line).toList());
        }
        Table.Builder table =
                Table.with(request.number(Heading.ENTRY), request.text(Heading.NAME), request.number(Heading.COUNT));
        int entry = 0;
        for (Tally tally : tallies.values()) {
            table.add(Row.of(++entry, tally.first().text(), tally.count())
                    .at(tally.first().span()));
        }
        return table.build();
    }

    private static Listing.Line line(Tally tally) {
        return new Listing.Line(
                "(" + tally.first().text() + ": " + tally.count() + ")",
                tally.first().span());
    }
}
