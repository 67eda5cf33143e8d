package pl0.view.regex.lex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl0.render.model.Cell;
import pl0.render.model.Column;
import pl0.render.model.Graph;
import pl0.render.model.Page;
import pl0.render.model.Row;
import pl0.render.model.Section;
import pl0.render.model.Table;
import pl0.render.model.View;
import pl0.source.Diagnostics;
import pl0.source.Language;
import pl0.source.Phrase;
import pl0.source.Source;
import pl0.theory.regex.Budget;
import pl0.theory.regex.Dfa;
import pl0.theory.regex.TooLarge;
import pl0.theory.regex.lexer.Lexer;
import pl0.theory.regex.lexer.Token;
import pl0.view.regex.Answer;
import pl0.view.regex.Diagram;
import pl0.view.regex.Exhibit;
import pl0.view.regex.Extent;
import pl0.view.regex.Heading;
import pl0.view.regex.Named;
import pl0.view.regex.Parts;
import pl0.view.regex.Remark;
import pl0.view.regex.StateTable;

/** {@code pl0 lex}: a rule file applied to a text, and the automaton that does it. */
public final class LexView {
    private LexView() {}

    /**
     * The view is a {@link Page} with the sections of docs/lex.md, or a {@link Listing} if only that is asked for.
     *
     * @param input null for the automaton alone
     */
    public static Answer of(Source rules, @Nullable Source input, LexOptions options, Language language) {
        Diagnostics diagnostics = Diagnostics.inOrderOfArrival();
        try {
            return new Answer(
                    Lexer.of(rules, options.limits(), diagnostics)
                            .flatMap(lexer -> view(lexer, input, options, language, diagnostics)),
                    diagnostics);
        } catch (TooLarge refusal) {
            diagnostics.add(refusal.in(rules));
            return new Answer(Optional.empty(), diagnostics);
        }
    }

    private static Optional<View> view(
            Lexer lexer, @Nullable Source input, LexOptions options, Language language, Diagnostics diagnostics) {
        Parts parts = new Parts();
        if (options.dfa() || input == null) {
            addAutomaton(lexer, options, language, parts);
        }
        if (input != null) {
            List<Token> tokens = lexer.scan(input, diagnostics);
            if (tokens.isEmpty() && diagnostics.hasErrors()) {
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

    /** The tokens alone: a {@link Page} of tables, or a listing. */
    public static View tokens(List<Token> tokens, Source input, LexStyle style, Language language) {
        return style == LexStyle.ALIGNED
                ? Page.of(TokenTables.of(tokens, input, language))
                : TokenLines.of(tokens, style);
    }

    public static Exhibit exhibit(Lexer lexer, Language language) {
        return new Exhibit(
                Heading.LEXER,
                lexer.dfa().size(),
                notes(lexer),
                budget -> graph(lexer, language, budget),
                budget -> table(lexer, language, budget),
                lexer.limits());
    }

    private static void addAutomaton(Lexer lexer, LexOptions options, Language language, Parts parts) {
        int states = lexer.dfa().size();
        Extent extent = options.extent();
        Optional<Table> table = extent.tables()
                ? extent.listed(
                        states,
                        options.limits(),
                        budget -> table(lexer, language, budget).whole())
                : Optional.empty();
        Optional<Graph> graph = extent.drawn(states, options.limits(), budget -> graph(lexer, language, budget));
        List<String> notes = new ArrayList<>(
                notes(lexer).stream().map(note -> note.in(language)).toList());
        if (table.isEmpty() && extent.tables()) {
            notes.add(Remark.NOT_LISTED.in(language));
        }
        parts.addAutomaton("dfa", Heading.LEXER.in(language), notes, table, graph);
    }

    private static List<Phrase> notes(Lexer lexer) {
        Phrase size = Remark.SIZE.with(lexer.dfa().size(), lexer.dfa().acceptingStates());
        return lexer.hasOtherAutomata() ? List.of(size, Remark.FIRST_AUTOMATON) : List.of(size);
    }

    private static Graph graph(Lexer lexer, Language language, Budget budget) {
        return new Diagram(Named.of(lexer.dfa(), Integer::toString), budget)
                .graph(state -> beside(lexer, state, language));
    }

    /** A saved graph or table has no notes, so one that shows a part of the lexer says so within itself. */
    private static List<String> beside(Lexer lexer, int state, Language language) {
        List<String> lines = new ArrayList<>(ruleOf(lexer, state));
        if (state == 0 && lexer.hasOtherAutomata()) {
            lines.add(Remark.ONLY_INITIAL.in(language));
        }
        return lines;
    }

    /** A lexer has too many symbols to give each a column. */
    private static StateTable table(Lexer lexer, Language language, Budget budget) {
        Named named = Named.of(lexer.dfa(), Integer::toString);
        List<Column> columns = List.of(
                Column.text("role", ""),
                Heading.STATE.text(language),
                Heading.RULE.text(language),
                Heading.EDGES.text(language));
        return new StateTable(columns, lexer.dfa().size(), state -> {
            List<String> edges = new ArrayList<>();
            named.edges(state, budget).forEach((target, label) -> edges.add(label + " -> " + target));
            return Row.of(
                    named.role(state), state, String.join(" ", beside(lexer, state, language)), Cell.lines(edges));
        });
    }

    /** The name of the rule that a state accepts, if there is one. */
    private static List<String> ruleOf(Lexer lexer, int state) {
        Dfa dfa = lexer.dfa();
        return dfa.accepts(state) ? List.of(lexer.rules().get(dfa.rule(state)).name()) : List.of();
    }
}
