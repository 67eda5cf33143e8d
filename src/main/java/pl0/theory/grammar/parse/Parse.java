package pl0.theory.grammar.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl0.source.Diagnostic;
import pl0.source.Interruption;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.lr.Limits;
import pl0.theory.grammar.lr.TooLarge;
import pl0.theory.grammar.parse.Step.Move;

/** All steps of a parser on a sentence. The last one accepts it, or says why not. */
public record Parse(Parser parser, Sentence sentence, List<Step> steps) {
    private static final int MOST_END_TOKENS = 3;

    /** All that decides the parser's moves, for as long as it reads nothing and the stack gets no lower. */
    private record Top(int symbol, int state, int stateBelow) {}

    private record Visit(Top top, int height) {}

    public Parse {
        steps = List.copyOf(steps);
    }

    /**
     * Ends in {@link TooLarge} past the limit on steps. A generated lexer gives its token for the end, such as
     * {@code EOF}, as often as it is asked. So where the rules want that token, the sentence gets it.
     */
    public static Parse of(Parser parser, Sentence sentence, Limits limits) {
        String name = parser.grammar().declarations().tool().endToken();
        int end = name == null ? -1 : parser.grammar().terminal(name);
        Parse parse = run(parser, sentence, limits);
        for (int added = 0; end >= 0 && added < MOST_END_TOKENS && parse.endsTooEarlyFor(end); added++) {
            parse = run(parser, parse.sentence().followedBy(end, parser.grammar()), limits);
        }
        return parse;
    }

    private boolean endsTooEarlyFor(int terminal) {
        return last().move() == Move.ERROR
                && last().position() == sentence.tokens().size() - 1
                && expected().contains(terminal);
    }

    private static Parse run(Parser parser, Sentence sentence, Limits limits) {
        List<Step> steps = new ArrayList<>();
        Stack stack = parser.start();
        for (int position = 0; ; position++) {
            int terminal = sentence.token(position).terminal();
            Step last = advance(parser, stack, position, terminal, steps, limits.steps());
            if (!last.move().reads()) {
                return new Parse(parser, sentence, steps);
            }
            stack = last.after();
        }
    }

    /**
     * Adds steps until one reads the token or ends the parse, and gives that one. A settled conflict can make a parser go
     * round in circles: then the same top comes back, over a stack that has not been lower since.
     */
    private static Step advance(Parser parser, Stack from, int position, int terminal, List<Step> steps, int most) {
        Deque<Visit> visits = new ArrayDeque<>();
        Set<Top> tops = new HashSet<>();
        for (Stack stack = from; ; ) {
            Interruption.notice();
            if (steps.size() >= most) {
                throw new TooLarge(TooLarge.Limit.STEPS, parser.method(), most);
            }
            while (!visits.isEmpty() && visits.element().height() > stack.height()) {
                tops.remove(visits.pop().top());
            }
            Top top = new Top(
                    stack.symbol(),
                    stack.state(),
                    stack.height() > 1 ? stack.pop(1).state() : -1);
            visits.push(new Visit(top, stack.height()));
            Step step = tops.add(top) ? parser.step(stack, position, terminal) : Step.last(stack, position, Move.LOOP);
            steps.add(step);
            if (!step.move().appliesRule()) {
                return step;
            }
            stack = step.after();
        }
    }

    public Grammar grammar() {
        return parser.grammar();
    }

    public Step last() {
        return steps.get(steps.size() - 1);
    }

    public boolean isAccepted() {
        return last().move() == Move.ACCEPT;
    }

    /**
     * The terminals that could stand where the parse ended. The table's row would say too much or too little, since
     * the wrong token may already have caused some steps. So each terminal is tried from where the last one was read.
     */
    public List<Integer> expected() {
        int position = last().position();
        Stack stack = steps.stream()
                .filter(step -> step.position() == position)
                .findFirst()
                .orElseThrow()
                .stack();
        return grammar().terminals().stream()
                .filter(terminal ->
                        advance(parser, stack, position, terminal, new ArrayList<>(), Limits.DEFAULT.steps())
                                        .move()
                                != Move.ERROR)
                .toList();
    }

    public Optional<Diagnostic> error() {
        return isAccepted() ? Optional.empty() : Optional.of(ParseErrors.of(this));
    }
}
