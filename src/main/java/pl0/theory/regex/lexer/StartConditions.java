package pl0.theory.regex.lexer;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pl0.source.Diagnostic;
import pl0.source.Span;
import pl0.theory.regex.FlexProblem;
import pl0.theory.regex.lexer.Context.Move;
import pl0.theory.regex.lexer.FlexAction.Change;
import pl0.theory.regex.lexer.FlexRules.Written;

/** Works out in which start conditions each rule of a Flex file applies, and to which it goes. */
final class StartConditions {
    private final FlexText in;
    private final FlexDefinitions definitions;
    private final List<FlexAction> actions;

    /** The variables that some action counts up. */
    private final Set<String> raised;

    /** Those that count nested comments, as in {@code if (--depth == 0) BEGIN(INITIAL);}. A stack does their work. */
    private final Set<String> depths;

    StartConditions(FlexText in, FlexDefinitions definitions, List<FlexAction> actions) {
        this.in = in;
        this.definitions = definitions;
        this.actions = actions;
        raised = actions.stream()
                .flatMap(action -> action.counters("+").stream())
                .collect(Collectors.toSet());
        depths = actions.stream()
                .filter(this::closesALevel)
                .flatMap(action -> action.counters("-").stream())
                .collect(Collectors.toSet());
    }

    boolean closesALevel(FlexAction action) {
        List<Change> changes = action.changes();
        return action.branches()
                && changes.size() == 1
                && changes.get(0).move() == Move.BEGIN
                && number(changes.get(0)) == 0
                && !Collections.disjoint(action.counters("-"), raised);
    }

    /** Warns of a {@code BEGIN} that no action reaches, such as one in {@code main}. */
    void warnOfChangesOutside(Map<String, List<String>> routines) {
        int reached = routines.entrySet().stream()
                .filter(routine -> routine.getValue().contains("BEGIN"))
                .filter(routine -> actions.stream().anyMatch(action -> action.names(routine.getKey())))
                .mapToInt(routine -> Collections.frequency(routine.getValue(), "BEGIN"))
                .sum();
        if (definitions.conditions.size() > 1
                && Collections.frequency(CCode.tokens(in.code.toString()), "BEGIN") > reached) {
            in.leaveOut(new Span(0, 0), "BEGIN", FlexProblem.OUTSIDE_ACTION);
        }
    }

    Set<Integer> of(Written rule) {
        return rule.entry().conditions().isEmpty()
                ? definitions.inclusive
                : rule.entry().conditions();
    }

    Context context(Written rule, boolean atLineStart, int lookahead) {
        FlexAction action = rule.action();
        Span place = rule.entry().place();
        List<Change> changes = action.changes();
        boolean opensALevel = !Collections.disjoint(action.counters("+"), depths);
        Move move = Move.STAY;
        int target = 0;
        if (closesALevel(action)) {
            in.diagnostics.add(Diagnostic.of(
                    in.source, FlexProblem.NESTING, place, action.counters("-").get(0)));
            move = Move.POP;
        } else if (!changes.isEmpty()) {
            Change last = changes.get(changes.size() - 1);
            move = opensALevel ? Move.PUSH : last.move();
            target = Math.max(number(last), 0);
            if (number(last) < 0 || changes.size() > 1 || action.branches()) {
                String name = move == Move.POP ? "yy_top_state()" : definitions.conditions.get(target);
                in.leaveOut(place, number(last) < 0 ? last.condition() : "if", FlexProblem.CONDITIONAL.with(name));
            }
        } else if (opensALevel) {
            move = Move.PUSH;
            target = Collections.max(of(rule));
        }
        return new Context(of(rule), atLineStart, lookahead, move, target);
    }

    /** It is -1 for what is no start condition, such as a variable. */
    private int number(Change change) {
        return change.move() == Move.POP || change.condition().equals("0")
                ? 0
                : definitions.conditions.indexOf(change.condition());
    }
}
