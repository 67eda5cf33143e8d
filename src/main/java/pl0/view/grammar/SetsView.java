package pl0.view.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pl0.render.model.Cell;
import pl0.render.model.Column;
import pl0.render.model.Page;
import pl0.render.model.Row;
import pl0.render.model.Section;
import pl0.render.model.Table;
import pl0.source.Language;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.Rule;
import pl0.theory.grammar.Sets;
import pl0.theory.grammar.Sets.Addition;
import pl0.theory.grammar.Sets.Kind;

/** {@code grammar sets}: nullable, FIRST, FOLLOW and SELECT, and on request the rounds that found them. */
public final class SetsView {
    private static final int MOST_STEPS = 5_000;

    private final Grammar grammar;
    private final Sets sets;
    private final Wording wording;

    private SetsView(Grammar grammar, Language language) {
        this.grammar = grammar;
        this.sets = new Sets(grammar);
        this.wording = new Wording(grammar, language);
    }

    public static Page of(Grammar grammar, boolean steps, Language language) {
        return new SetsView(grammar, language).page(steps);
    }

    private Page page(boolean steps) {
        List<Section> sections = new ArrayList<>();
        Map<String, Object> json = GrammarJson.rulesAndSets(sets, wording);
        json.put(
                "select",
                grammar.rules().stream()
                        .map(rule -> wording.names(sets.select(rule)))
                        .toList());
        if (steps) {
            sections.add(rounds(Kind.NULLABLE, Caption.NULLABLE_ROUNDS));
            sections.add(rounds(Kind.FIRST, Caption.FIRST_ROUNDS).withNote(wording.say(Comment.WITHOUT_EMPTY)));
            sections.add(rounds(Kind.FOLLOW, Caption.FOLLOW_ROUNDS));
            json.put("steps", Page.of(sections));
        }
        sections.add(sets());
        sections.add(select());
        return Page.of(sections).withJson(json);
    }

    private Section sets() {
        Table.Builder table = Table.with(Stream.of(Caption.NONTERMINAL, Caption.NULLABLE, Caption.FIRST, Caption.FOLLOW)
                .map(wording::column)
                .toList());
        for (int symbol : grammar.nonterminals()) {
            table.row(
                    grammar.label(symbol),
                    wording.say(sets.nullable(symbol) ? Comment.YES : Comment.NO),
                    wording.first(sets, symbol),
                    Cell.set(wording.members(sets.follow(symbol))));
        }
        return wording.section(Caption.SETS, table.build());
    }

    private Section select() {
        Table.Builder table = Table.with(
                wording.number(Caption.NUMBER), wording.column(Caption.RULE), wording.column(Caption.SELECT));
        for (Rule rule : grammar.rules()) {
            table.add(Row.of(rule.number(), grammar.text(rule), Cell.set(wording.members(sets.select(rule))))
                    .at(rule.span()));
        }
        return wording.section(Caption.SELECT, table.build());
    }

    private Section rounds(Kind kind, Caption title) {
        List<Column> columns = new ArrayList<>(List.of(
                wording.number(Caption.ROUND), wording.column(Caption.RULE), wording.column(Caption.NONTERMINAL)));
        if (kind != Kind.NULLABLE) {
            Stream.of(Caption.ADDED, Caption.FROM, Caption.SET)
                    .map(wording::column)
                    .forEach(columns::add);
        }
        Table.Builder table = Table.with(columns);
        Map<Integer, BitSet> soFar = new HashMap<>();
        List<Addition> additions = sets.additions(kind);
        additions.stream().limit(MOST_STEPS).forEach(addition -> {
            BitSet set = soFar.computeIfAbsent(addition.owner(), owner -> new BitSet());
            set.or(addition.terminals());
            Rule rule = addition.rule();
            List<Object> cells = List.of(
                    addition.round(),
                    rule == null ? "" : grammar.text(rule),
                    grammar.label(addition.owner()),
                    Cell.list(wording.members(addition.terminals())),
                    source(addition),
                    Cell.set(wording.members(set)));
            table.add(Row.of(cells.subList(0, columns.size())).at(rule == null ? null : rule.span()));
        });
        int last = additions.isEmpty() ? 1 : additions.get(additions.size() - 1).round() + 1;
        Section section = (additions.isEmpty()
                        ? wording.section(title, List.of())
                        : wording.section(title, table.build()))
                .withNote(wording.say(Comment.LAST_ROUND, last));
        return additions.size() > MOST_STEPS
                ? section.withNote(wording.say(Comment.MORE, additions.size() - MOST_STEPS))
                : section;
    }

    private String source(Addition addition) {
        Rule rule = addition.rule();
        if (rule == null) {
            return wording.say(Comment.START_SYMBOL);
        }
        return addition.from() == rule.length()
                ? wording.set(Kind.FOLLOW, rule.left())
                : wording.set(Kind.FIRST, rule.symbol(addition.from()));
    }
}
