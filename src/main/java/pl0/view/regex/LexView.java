package pl0.view.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import pl0.render.Cell;
import pl0.render.Column;
import pl0.render.Graph;
import pl0.render.Page;
import pl0.render.Section;
import pl0.render.Table;
import pl0.render.View;
import pl0.source.Language;
import pl0.source.Source;
import pl0.theory.regex.Budget;
import pl0.theory.regex.Dfa;
import pl0.theory.regex.Findings;
import pl0.theory.regex.TooLarge;
import pl0.theory.regex.lexer.Lexer;
import pl0.theory.regex.lexer.Token;

/** {@code pl0 lex}: a rule file applied to a text, and the automaton that does it. */
public final class LexView {
    private LexView() {}

    /**
     * The view is a {@link Page} with the sections of docs/lex.md, or a {@link Listing} if only that is asked for.
     *
     * @param input null for the automaton alone
     */
    public static Answer of(Source rules, @Nullable Source input, LexOptions options, Language language) {
        Findings findings = new Findings();
        try {
            return new Answer(
                    Lexer.of(rules, options.limits(), findings)
                            .flatMap(lexer -> view(lexer, input, options, language, findings)),
                    findings);
        } catch (TooLarge refusal) {
            findings.add(refusal.in(rules));
            return new Answer(Optional.empty(), findings);
        }
    }

    private static Optional<View> view(
            Lexer lexer, @Nullable Source input, LexOptions options, Language language, Findings findings) {
        Parts parts = new Parts();
        if (options.dfa() || input == null) {
            addAutomaton(lexer, options, language, parts);
        }
        if (input != null) {
            List<Token> tokens = lexer.scan(input, findings);
            if (tokens.isEmpty() && findings.hasErrors()) {
                return Optional.empty();
            } else if (options.style() == LexStyle.ALIGNED) {
                parts.sections.addAll(TokenTables.of(tokens, input, language));
            } else if (options.dfa()) {
                parts.sections.add(Section.of(
                        Heading.TOKENS.key(), Heading.TOKENS.in(language), TokenLines.of(tokens, options.style())));
            } else {
                return Optional.of(TokenLines.of(tokens, options.style()));
            }
        }
        return Optional.of(Page.of(parts.sections));
    }

    private static void addAutomaton(Lexer lexer, LexOptions options, Language language, Parts parts) {
        Dfa dfa = lexer.dfa();
        Extent extent = options.extent();
        Named named = Named.of(dfa, Integer::toString);
        IntFunction<List<String>> rule = state ->
                dfa.accepts(state) ? List.of(lexer.rules().get(dfa.rule(state)).name()) : List.of();
        Optional<Table> table = extent.tables()
                ? extent.listed(dfa.size(), options.limits(), budget -> table(named, rule, language, budget))
                : Optional.empty();
        Optional<Graph> graph =
                extent.drawn(dfa.size(), options.limits(), budget -> new Diagram(named, budget).graph(rule));
        List<String> notes = new ArrayList<>(
                List.of(Remark.SIZE.with(dfa.size(), dfa.acceptingStates()).in(language)));
        if (table.isEmpty() && extent.tables()) {
            notes.add(Remark.NOT_LISTED.in(language));
        }
        parts.addAutomaton("dfa", Heading.LEXER.in(language), notes, table, graph);
    }

    /** A lexer has too many symbols to give each a column. */
    private static Table table(Named named, IntFunction<List<String>> rule, Language language, Budget budget) {
        Table.Builder table = Table.with(
                Column.text("role", ""),
                Heading.STATE.text(language),
                Heading.RULE.text(language),
                Heading.EDGES.text(language));
        for (int state = 0; state < named.names().size(); state++) {
            List<String> edges = new ArrayList<>();
            named.edges(state, budget).forEach((target, label) -> edges.add(label + " -> " + target));
            table.row(named.role(state), state, String.join("", rule.apply(state)), Cell.lines(edges));
        }
        return table.build();
    }
}
