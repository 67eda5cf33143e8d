package pl0.theory.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The input symbols of an automaton. Characters that no part of the regex tells apart are one symbol, so
 * {@code [a-z]+x} has two, and a table needs two columns rather than one for each character of Unicode.
 */
public final class Alphabet {
    /** The symbol of a character that the regex never mentions. */
    public static final int FOREIGN = -1;

    /** Unicode is cut wherever a set starts or ends. These are the pieces' first characters, and their symbols. */
    private final int[] cuts;

    private final int[] symbolOfPiece;
    private final List<CharSet> symbols = new ArrayList<>();

    /** The sets must be distinct. */
    Alphabet(Collection<CharSet> sets, Budget budget) {
        Ints bounds = new Ints();
        bounds.add(0);
        for (CharSet set : sets) {
            for (CharSet.Range range : set.ranges()) {
                budget.spend(20);
                bounds.add(range.first());
                bounds.add(range.last() + 1);
            }
        }
        cuts = Arrays.stream(bounds.sorted()).distinct().toArray();
        symbolOfPiece = new int[cuts.length];
        Arrays.fill(symbolOfPiece, FOREIGN);
        refine(sets, budget);
        number();
    }

    /** Each set gives new symbols to its pieces: one for each symbol that they had before. */
    private void refine(Collection<CharSet> sets, Budget budget) {
        int fresh = 0;
        for (CharSet set : sets) {
            Map<Integer, Integer> renamed = new HashMap<>();
            for (int piece : pieces(set)) {
                budget.spend(10);
                renamed.putIfAbsent(symbolOfPiece[piece], fresh + renamed.size());
                symbolOfPiece[piece] = renamed.getOrDefault(symbolOfPiece[piece], FOREIGN);
            }
            fresh += renamed.size();
        }
    }

    /** In the order of their first characters, but with "everything else" last. */
    private void number() {
        Map<Integer, List<CharSet.Range>> ranges = new LinkedHashMap<>();
        for (int piece = 0; piece < cuts.length; piece++) {
            if (symbolOfPiece[piece] != FOREIGN) {
                ranges.computeIfAbsent(symbolOfPiece[piece], key -> new ArrayList<>())
                        .add(new CharSet.Range(cuts[piece], cuts[piece + 1] - 1));
            }
        }
        ranges.values().forEach(list -> symbols.add(CharSet.ofRanges(list)));
        symbols.sort(Comparator.comparing(CharSet::isOpenEnded));
        for (int symbol = 0; symbol < symbols.size(); symbol++) {
            for (int piece : pieces(symbols.get(symbol))) {
                symbolOfPiece[piece] = symbol;
            }
        }
    }

    private int[] pieces(CharSet set) {
        Ints pieces = new Ints();
        for (CharSet.Range range : set.ranges()) {
            for (int piece = piece(range.first()); cuts[piece] <= range.last(); piece++) {
                pieces.add(piece);
            }
        }
        return pieces.toArray();
    }

    private int piece(int character) {
        int found = Arrays.binarySearch(cuts, character);
        return found >= 0 ? found : -found - 2;
    }

    public int size() {
        return symbols.size();
    }

    public List<CharSet> symbols() {
        return Collections.unmodifiableList(symbols);
    }

    public int symbolOf(int character) {
        return symbolOfPiece[piece(character)];
    }

    /** The symbols that make up one of the sets that this alphabet was made from. */
    int[] symbolsOf(CharSet set) {
        return Arrays.stream(pieces(set))
                .map(piece -> symbolOfPiece[piece])
                .distinct()
                .toArray();
    }
}
