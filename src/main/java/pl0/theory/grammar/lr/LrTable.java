package pl0.theory.grammar.lr;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import pl0.source.Interruption;
import pl0.theory.grammar.Grammar;

/**
 * The ACTION table; GOTO is {@link State#next}. The four methods differ only in the terminals under which a complete item
 * reduces. Cells are worked out when asked for, since most are empty.
 */
public final class LrTable {
    private record Reduction(Entry entry, BitSet terminals) {}

    private final LrAutomaton automaton;
    private final boolean preferShift;
    private final List<List<Reduction>> reductions = new ArrayList<>();

    /** For each state, the terminals whose cells have several entries. */
    private final List<BitSet> contested = new ArrayList<>();

    /** Shifts are also preferred if the grammar itself asks for that. */
    public LrTable(LrAutomaton automaton, boolean preferShift) {
        this.automaton = automaton;
        this.preferShift = preferShift || automaton.grammar().declarations().preferShift();
        for (State state : automaton.states()) {
            Interruption.notice();
            reductions.add(reductions(state));
            contested.add(contested(state));
        }
    }

    /** Builds the automaton too, which may end in {@link TooLarge}. */
    public static LrTable of(Grammar grammar, Method method, boolean preferShift, Limits limits) {
        return new LrTable(LrAutomaton.of(grammar, method, limits), preferShift);
    }

    private List<Reduction> reductions(State state) {
        List<Reduction> found = new ArrayList<>();
        for (int i = 0; i < state.items().size(); i++) {
            Item item = state.items().get(i);
            if (item.isComplete()) {
                int rule = item.rule().number();
                Entry entry = new Entry(grammar().accepts(item.rule()) ? Entry.Kind.ACCEPT : Entry.Kind.REDUCE, rule);
                found.add(new Reduction(entry, reducesUnder(state, i)));
            }
        }
        found.sort(Comparator.comparingInt(reduction -> reduction.entry().target()));
        return found;
    }

    private BitSet reducesUnder(State state, int index) {
        Item item = state.items().get(index);
        if (!state.lookaheads().isEmpty()) {
            return state.lookaheads().get(index);
        }
        if (automaton.method() == Method.SLR1 || grammar().accepts(item.rule())) {
            return automaton.sets().follow(item.rule().left());
        }
        BitSet all = new BitSet();
        all.set(0, grammar().terminalCount());
        return all;
    }

    private BitSet contested(State state) {
        BitSet once = new BitSet();
        BitSet twice = new BitSet();
        state.transitions().keySet().forEach(once::set);
        for (Reduction reduction : reductions.get(state.number())) {
            BitSet again = (BitSet) once.clone();
            again.and(reduction.terminals());
            twice.or(again);
            once.or(reduction.terminals());
        }
        return twice;
    }

    public LrAutomaton automaton() {
        return automaton;
    }

    /** The augmented grammar. */
    public Grammar grammar() {
        return automaton.grammar();
    }

    /** All entries of a cell, whatever is preferred. */
    public List<Entry> entries(int state, int terminal) {
        List<Entry> entries = new ArrayList<>();
        int target = automaton.state(state).next(terminal);
        if (target >= 0) {
            entries.add(new Entry(Entry.Kind.SHIFT, target));
        }
        for (Reduction reduction : reductions.get(state)) {
            if (reduction.terminals().get(terminal)) {
                entries.add(reduction.entry());
            }
        }
        return entries;
    }

    /** What is left of a cell for the parser: none is an error, and several are a conflict that is not settled. */
    public List<Entry> choices(int state, int terminal) {
        return contested.get(state).get(terminal) ? conflict(state, terminal).choices() : entries(state, terminal);
    }

    /** The cells with several entries, settled or not. The grammar is in the method's class if there are none. */
    public int conflictCount() {
        return contested.stream().mapToInt(BitSet::cardinality).sum();
    }

    public boolean hasConflict(int state) {
        return !contested.get(state).isEmpty();
    }

    /** Row by row, with those that are settled. There may be millions, so they are made one at a time. */
    public Stream<Conflict> conflicts() {
        return automaton.states().stream()
                .map(State::number)
                .flatMap(state -> contested.get(state).stream().mapToObj(terminal -> conflict(state, terminal)));
    }

    private Conflict conflict(int state, int terminal) {
        Interruption.notice();
        return Conflict.of(grammar(), state, terminal, List.copyOf(entries(state, terminal)), preferShift);
    }

    /** The items that put an entry of a conflict into its cell. */
    public List<Item> items(Conflict conflict, Entry entry) {
        return automaton.state(conflict.state()).items().stream()
                .filter(item -> entry.kind() == Entry.Kind.SHIFT
                        ? item.next() == conflict.terminal()
                        : item.isComplete() && item.rule().number() == entry.target())
                .toList();
    }
}
