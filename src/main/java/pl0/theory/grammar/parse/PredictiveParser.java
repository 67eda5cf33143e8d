package pl0.theory.grammar.parse;

import java.util.List;
import pl0.source.Phrase;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.PredictiveTable;
import pl0.theory.grammar.Rule;
import pl0.theory.grammar.lr.Method;
import pl0.theory.grammar.parse.Step.Move;

/** The LL(1) parser. Its stack holds what is still to be read, with the next symbol on top. */
public record PredictiveParser(PredictiveTable table) implements Parser {
    @Override
    public Stack start() {
        return Stack.bottom(grammar().endMarker()).push(grammar().start(), 0);
    }

    @Override
    public Step step(Stack stack, int position, int terminal) {
        if (stack.symbol() == terminal) {
            return terminal == grammar().endMarker()
                    ? Step.last(stack, position, Move.ACCEPT)
                    : new Step(stack, position, Move.MATCH, -1, stack.pop(1));
        }
        List<Rule> rules = terminal < 0 ? List.of() : table.choices(stack.symbol(), terminal);
        if (rules.size() != 1) {
            return Step.last(stack, position, rules.isEmpty() ? Move.ERROR : Move.CONFLICT);
        }
        Rule rule = rules.get(0);
        Stack after = stack.pop(1);
        for (int at = rule.length() - 1; at >= 0; at--) {
            after = after.push(rule.symbol(at), 0);
        }
        return new Step(stack, position, Move.EXPAND, rule.number(), after);
    }

    @Override
    public Method method() {
        return Method.LL1;
    }

    @Override
    public Grammar grammar() {
        return table.sets().grammar();
    }

    @Override
    public int conflictCount() {
        return table.conflicts().size();
    }

    @Override
    public int unsettledCount() {
        return (int) table.conflicts().stream()
                .filter(conflict -> conflict.preferred() == null)
                .count();
    }

    @Override
    public String cell(Stack stack, int terminal) {
        return "M[" + grammar().label(stack.symbol()) + ", " + grammar().label(terminal) + "]";
    }

    @Override
    public List<String> choices(Stack stack, int terminal) {
        return table.choices(stack.symbol(), terminal).stream()
                .map(grammar()::text)
                .toList();
    }

    @Override
    public Phrase advice(Stack stack, int terminal) {
        List<Rule> rules = table.entries(stack.symbol(), terminal);
        if (rules.stream().anyMatch(rule -> rule.right().indexOf(rule.left()) == 0)) {
            return ParseMessage.LEFT_RECURSIVE.with(ParseMessage.TRY_BOTTOM_UP);
        }
        return new PredictiveTable(table.sets(), true)
                                .choices(stack.symbol(), terminal)
                                .size()
                        == 1
                ? ParseMessage.TRY_PREFER_SHIFT.with(ParseMessage.TRY_BOTTOM_UP)
                : ParseMessage.TRY_BOTTOM_UP;
    }
}
