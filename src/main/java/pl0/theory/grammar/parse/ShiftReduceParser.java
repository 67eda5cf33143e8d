package pl0.theory.grammar.parse;

import java.util.List;
import pl0.source.Phrase;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.Rule;
import pl0.theory.grammar.lr.Entry;
import pl0.theory.grammar.lr.LrTable;
import pl0.theory.grammar.lr.Method;
import pl0.theory.grammar.parse.Step.Move;

/** The LR parser, which is the same for all four methods. Its stack holds a viable prefix, each symbol with a state. */
public record ShiftReduceParser(LrTable table) implements Parser {
    @Override
    public Stack start() {
        return Stack.bottom(grammar().endMarker());
    }

    @Override
    public Step step(Stack stack, int position, int terminal) {
        List<Entry> entries = terminal < 0 ? List.of() : table.choices(stack.state(), terminal);
        if (entries.size() != 1) {
            return Step.last(stack, position, entries.isEmpty() ? Move.ERROR : Move.CONFLICT);
        }
        Entry entry = entries.get(0);
        return switch (entry.kind()) {
            case ACCEPT -> Step.last(stack, position, Move.ACCEPT);
            case SHIFT -> new Step(stack, position, Move.SHIFT, -1, stack.push(terminal, entry.target()));
            case REDUCE -> {
                Rule rule = grammar().rule(entry.target());
                Stack rest = stack.pop(rule.length());
                int next = table.automaton().state(rest.state()).next(rule.left());
                yield new Step(stack, position, Move.REDUCE, rule.number(), rest.push(rule.left(), next));
            }
        };
    }

    @Override
    public Method method() {
        return table.automaton().method();
    }

    @Override
    public Grammar grammar() {
        return table.grammar();
    }

    @Override
    public int conflictCount() {
        return table.conflictCount();
    }

    @Override
    public int unsettledCount() {
        return (int) table.conflicts().filter(conflict -> !conflict.isSettled()).count();
    }

    @Override
    public String cell(Stack stack, int terminal) {
        return "ACTION[" + stack.state() + ", " + grammar().label(terminal) + "]";
    }

    @Override
    public List<String> choices(Stack stack, int terminal) {
        return table.choices(stack.state(), terminal).stream()
                .map(entry -> entry.kind() == Entry.Kind.REDUCE
                        ? entry + " (" + grammar().text(grammar().rule(entry.target())) + ")"
                        : entry.toString())
                .toList();
    }

    @Override
    public Phrase advice(Stack stack, int terminal) {
        return table.choices(stack.state(), terminal).get(0).kind() == Entry.Kind.SHIFT
                ? ParseMessage.TRY_PREFER_SHIFT.with(ParseMessage.SEE_CONFLICTS)
                : ParseMessage.SEE_CONFLICTS;
    }
}
