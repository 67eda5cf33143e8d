package pl0.view.grammar;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl0.render.model.Cell;
import pl0.render.model.Page;
import pl0.render.model.Row;
import pl0.render.model.Section;
import pl0.render.model.Table;
import pl0.source.Language;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.Reasons;
import pl0.theory.grammar.Rule;
import pl0.theory.grammar.Sets;
import pl0.theory.grammar.Sets.Addition;
import pl0.theory.grammar.Sets.Kind;

/** {@code grammar sets --why}: the chain of rules that put a terminal into a set, or why none does. */
public final class WhyView {
    private final Grammar grammar;
    private final Sets sets;
    private final Wording wording;
    private final Table.Builder table;

    private WhyView(Grammar grammar, Language language) {
        this.grammar = grammar;
        this.sets = new Sets(grammar);
        this.wording = new Wording(grammar, language);
        this.table =
                Table.with(wording.column(Caption.FACT), wording.column(Caption.RULE), wording.column(Caption.REASON));
    }

    /** Empty if the grammar has no such nonterminal. */
    public static Optional<Page> of(Grammar grammar, Question question, Language language) {
        int nonterminal = grammar.nonterminal(question.nonterminal());
        return nonterminal < 0
                ? Optional.empty()
                : Optional.of(new WhyView(grammar, language).answer(question, nonterminal));
    }

    private Page answer(Question question, int nonterminal) {
        Kind kind = question.kind();
        int terminal = terminal(question.terminal());
        boolean empty = terminal < 0 && question.terminal().matches("ε|λ|eps|epsilon");
        if (kind == Kind.NULLABLE || (kind == Kind.FIRST && empty)) {
            return nullable(nonterminal);
        }
        String set = wording.set(kind, nonterminal);
        List<Addition> chain = terminal < 0 ? List.of() : Reasons.of(sets, kind, nonterminal, terminal);
        if (!chain.isEmpty()) {
            chain.forEach(step -> add(step.kind(), step.owner(), step.rule(), step.at(), step.from()));
            return page(true, wording.say(Comment.IS_IN, grammar.label(terminal), set));
        }
        Cell members = kind == Kind.FIRST
                ? wording.first(sets, nonterminal)
                : Cell.set(wording.members(sets.follow(nonterminal)));
        String verdict = wording.say(Comment.IS_NOT_IN, question.terminal(), set, members.text());
        if (terminal < 0) {
            return page(
                    false,
                    verdict,
                    empty
                            ? wording.say(Comment.NEVER_EMPTY, grammar.label(grammar.endMarker()))
                            : wording.say(Comment.NOT_A_TERMINAL, question.terminal()));
        }
        addAllSources(kind, nonterminal);
        return page(
                false,
                verdict,
                wording.say(
                        table.build().rows().isEmpty() ? Comment.NEVER_USED : Comment.NO_RULE_GIVES,
                        grammar.label(nonterminal)));
    }

    /** By the name that the tables show, else by its bare name. */
    private int terminal(String spelling) {
        return grammar.terminals().stream()
                .filter(terminal -> grammar.label(terminal).equals(spelling))
                .findFirst()
                .orElse(grammar.terminal(spelling.replaceFirst("^(['\"])(.+)\\1$", "$2")));
    }

    private Page nullable(int nonterminal) {
        for (Rule rule : Reasons.nullable(sets, nonterminal)) {
            row(
                    wording.say(Comment.VANISHES, grammar.label(rule.left())),
                    rule,
                    wording.say(rule.length() == 0 ? Comment.IS_EMPTY : Comment.ALL_VANISH));
        }
        if (sets.nullable(nonterminal)) {
            return page(true, wording.say(Comment.IS_NULLABLE, grammar.label(nonterminal)));
        }
        for (Rule rule : grammar.rulesOf(nonterminal)) {
            int stays = rule.right().stream()
                    .filter(symbol -> !sets.nullable(symbol))
                    .findFirst()
                    .orElseThrow();
            row(
                    wording.say(Comment.STAYS, grammar.text(rule.right())),
                    rule,
                    wording.say(Comment.STAYS, grammar.label(stays)));
        }
        return page(false, wording.say(Comment.IS_NOT_NULLABLE, grammar.label(nonterminal)));
    }

    private void addAllSources(Kind kind, int owner) {
        if (kind == Kind.FOLLOW && owner == grammar.start()) {
            add(kind, owner, null, 0, 0);
        }
        for (Rule rule : kind == Kind.FIRST ? grammar.rulesOf(owner) : grammar.rules()) {
            if (kind == Kind.FIRST && rule.length() == 0) {
                row("ε ∈ " + wording.set(kind, owner), rule, wording.say(Comment.IS_EMPTY));
            }
            List<Integer> places = kind == Kind.FIRST
                    ? List.of(-1)
                    : IntStream.range(0, rule.length())
                            .filter(at -> rule.symbol(at) == owner)
                            .boxed()
                            .toList();
            int last = kind == Kind.FIRST ? rule.length() - 1 : rule.length();
            for (int at : places) {
                for (int from = at + 1;
                        from <= last && sets.nullable(rule.right().subList(at + 1, from));
                        from++) {
                    add(kind, owner, rule, at, from);
                }
            }
        }
    }

    /** A row for one way in which a rule feeds a set. The arguments are those of an {@link Addition}. */
    private void add(Kind kind, int owner, @Nullable Rule rule, int at, int from) {
        String set = wording.set(kind, owner);
        if (rule == null) {
            table.row(
                    grammar.label(grammar.endMarker()) + " ∈ " + set,
                    "",
                    wording.say(Comment.IS_START, grammar.label(owner)));
            return;
        }
        String fact = wording.set(Kind.FOLLOW, rule.left()) + " ⊆ " + set;
        String reason = wording.say(Comment.ENDS, grammar.label(owner));
        if (from < rule.length()) {
            int symbol = rule.symbol(from);
            String first = wording.set(Kind.FIRST, symbol) + (sets.nullable(symbol) ? " - {ε}" : "");
            fact = (grammar.isTerminal(symbol) ? grammar.label(symbol) + " ∈ " : first + " ⊆ ") + set;
            reason = wording.say(
                    kind == Kind.FIRST ? Comment.BEGINS : Comment.FOLLOWS, grammar.label(symbol), grammar.label(owner));
        }
        List<Integer> between = rule.right().subList(kind == Kind.FIRST ? 0 : at + 1, from);
        row(
                fact,
                rule,
                between.isEmpty() ? reason : wording.say(Comment.AFTER_VANISHING, reason, grammar.text(between)));
    }

    private void row(String fact, Rule rule, String reason) {
        table.add(Row.of(fact, grammar.text(rule), reason).at(rule.span()));
    }

    private Page page(boolean holds, String... notes) {
        Table steps = table.build();
        return Page.of(new Section("why", "", List.of(notes), steps.rows().isEmpty() ? null : steps, false))
                .withJson(GrammarJson.object("holds", holds, "notes", List.of(notes), "steps", steps));
    }
}
