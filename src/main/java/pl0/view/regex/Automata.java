package pl0.view.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.render.model.Cell;
import pl0.source.Language;
import pl0.source.Phrase;
import pl0.theory.regex.Budget;
import pl0.theory.regex.Closure;
import pl0.theory.regex.Dfa;
import pl0.theory.regex.EpsilonFree;
import pl0.theory.regex.Hopcroft;
import pl0.theory.regex.Limits;
import pl0.theory.regex.Nfa;
import pl0.theory.regex.Regex;
import pl0.theory.regex.Rounds;
import pl0.theory.regex.Subsets;
import pl0.theory.regex.Thompson;
import pl0.theory.regex.TooLarge;

/**
 * The four automata of a regex under the textbook's names: numbers in the NFAs, and letters in the DFAs, where a merged
 * state keeps the letter of its first member.
 */
final class Automata {
    private static final String DEAD = "∅";

    private record Dfas(Subsets subsets, Hopcroft hopcroft) {}

    private final Nfa thompson;
    private final boolean complete;

    /** A small NFA can have a DFA past the limits. Then there are no DFAs, and the refusal says why. */
    private @Nullable Dfas dfas;

    private @Nullable TooLarge refusal;

    Automata(Regex regex, boolean complete, Limits limits) {
        this.thompson = Thompson.of(regex, limits);
        this.complete = complete;
        try {
            Subsets subsets = new Subsets(thompson, limits);
            dfas = new Dfas(subsets, new Hopcroft(subsets.dfa()));
        } catch (TooLarge tooLarge) {
            refusal = tooLarge;
        }
    }

    Optional<TooLarge> whyNoDfas() {
        return Optional.ofNullable(refusal);
    }

    private Dfas dfas() {
        if (dfas == null) {
            throw whyNoDfas().orElseThrow();
        }
        return dfas;
    }

    Nfa thompson() {
        return thompson;
    }

    Dfa minimal() {
        return dfas().hopcroft().minimal();
    }

    /** Without the dead state that {@code --complete} adds. */
    int states(Stage stage) {
        return switch (stage) {
            case ENFA -> thompson.size();
            case NFA -> EpsilonFree.kept(thompson).length;
            case DFA -> dfas().subsets().dfa().size();
            case MIN -> minimal().size();
        };
    }

    Named named(Stage stage, Budget budget) {
        return switch (stage) {
            case ENFA -> Named.of(thompson, Integer::toString);
            case NFA -> {
                EpsilonFree free = new EpsilonFree(thompson, budget);
                yield Named.of(free.nfa(), state -> Integer.toString(free.original(state)));
            }
            case DFA ->
                Named.of(
                        shown(dfas().subsets().dfa()),
                        state -> state < dfas().subsets().dfa().size() ? letters(state) : DEAD);
            case MIN -> {
                List<List<Integer>> members = members();
                yield Named.of(
                        shown(minimal()),
                        state -> state < minimal().size()
                                ? letters(members.get(state).get(0))
                                : DEAD);
            }
        };
    }

    /** The transition table, with what each state is made of. */
    StateTable table(Stage stage, Language language, Budget budget) {
        Named named = named(stage, budget);
        Named source = named(stage == Stage.MIN ? Stage.DFA : Stage.ENFA, budget);
        IntFunction<int[]> set = switch (stage) {
            case ENFA ->
                state -> Arrays.stream(thompson.epsilon(state)).sorted().toArray();
            case NFA -> {
                Closure closure = new Closure(thompson);
                int[] kept = EpsilonFree.kept(thompson);
                yield state -> closure.sorted(kept[state]);
            }
            case DFA ->
                state ->
                        state < dfas().subsets().dfa().size() ? dfas().subsets().set(state) : new int[0];
            case MIN -> {
                List<List<Integer>> members = members();
                yield state ->
                        members.get(state).stream().mapToInt(Integer::intValue).toArray();
            }
        };
        if (stage == Stage.ENFA) {
            return named.table(null, state -> source.cell(set.apply(state), budget), language, budget);
        }
        Heading heading = stage == Stage.NFA ? Heading.CLOSURE : stage == Stage.DFA ? Heading.SET : Heading.MERGES;
        return named.table(heading, state -> Cell.set(source.names(set.apply(state), budget)), language, budget);
    }

    /** For each round, the groups of the DFA's states. Dead states take part only in a complete DFA. */
    List<List<List<String>>> rounds(Budget budget) {
        List<String> names = named(Stage.DFA, budget).names();
        IntPredicate takesPart =
                state -> complete || state == 0 || dfas().hopcroft().merged(state) != Dfa.NONE;
        return Rounds.of(shown(dfas().subsets().dfa()), takesPart, budget).stream()
                .map(round -> round.stream()
                        .map(group -> group.stream().map(names::get).toList())
                        .toList())
                .toList();
    }

    /** Sentences that count the states. */
    List<Phrase> size(Stage stage) {
        Phrase count = stage == Stage.MIN
                ? Remark.SIZE.with(states(stage), minimal().acceptingStates())
                : Remark.STATES.with(states(stage));
        return hasDeadState(stage) ? List.of(count, Remark.WITH_DEAD_STATE) : List.of(count);
    }

    private boolean hasDeadState(Stage stage) {
        return (stage == Stage.DFA && shown(dfas().subsets().dfa()).size() > states(stage))
                || (stage == Stage.MIN && shown(minimal()).size() > states(stage));
    }

    /** The states of the DFA that each minimal state has merged, and last the dead ones. */
    private List<List<Integer>> members() {
        List<List<Integer>> members = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(minimal().size() + 1L)
                .toList();
        int dead = minimal().acceptingStates() == 0 ? 0 : minimal().size();
        int size = shown(dfas().subsets().dfa()).size();
        for (int state = 0; state < size; state++) {
            int merged =
                    state < dfas().subsets().dfa().size() ? dfas().hopcroft().merged(state) : Dfa.NONE;
            members.get(merged == Dfa.NONE ? dead : merged).add(state);
        }
        return members;
    }

    private Dfa shown(Dfa dfa) {
        return complete ? dfa.completed() : dfa;
    }

    /** A to Z, then AA, AB and so on. */
    private static String letters(int number) {
        return (number < 26 ? "" : letters(number / 26 - 1)) + (char) ('A' + number % 26);
    }
}
