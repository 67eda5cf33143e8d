package pl0.theory.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A set of Unicode characters, kept as ranges so that {@code [^*]} is as small as {@code a}. */
public final class CharSet {
    private static final int END = Character.MAX_CODE_POINT + 1;

    public static final CharSet NONE = new CharSet(new int[0]);

    /** {@code \s} */
    public static final CharSet SPACE = union(List.of(range('\t', '\r'), of(' ')));

    /** The characters from {@code first} to {@code last}, both included. */
    public record Range(int first, int last) {}

    /** Ascending: where a range starts, where it has ended, where the next starts, and so on. */
    private final int[] bounds;

    private CharSet(int[] bounds) {
        this.bounds = bounds;
    }

    public static CharSet of(int character) {
        return range(character, character);
    }

    public static CharSet range(int first, int last) {
        return new CharSet(new int[] {first, last + 1});
    }

    /** The ranges may overlap, and come in any order. */
    static CharSet ofRanges(List<Range> ranges) {
        Ints bounds = new Ints();
        List<Range> sorted = new ArrayList<>(ranges);
        sorted.sort(Comparator.comparingInt(Range::first));
        for (Range range : sorted) {
            if (bounds.size() > 0 && range.first() <= bounds.get(bounds.size() - 1)) {
                bounds.add(Math.max(bounds.pop(), range.last() + 1));
            } else {
                bounds.add(range.first());
                bounds.add(range.last() + 1);
            }
        }
        return new CharSet(bounds.toArray());
    }

    public static CharSet where(IntPredicate test) {
        Ints bounds = new Ints();
        for (int c = 0; c <= END; c++) {
            boolean inRange = bounds.size() % 2 == 1;
            if ((c < END && test.test(c)) != inRange) {
                bounds.add(c);
            }
        }
        return new CharSet(bounds.toArray());
    }

    public static CharSet union(Collection<CharSet> sets) {
        List<Range> ranges = new ArrayList<>();
        for (CharSet set : new HashSet<>(sets)) {
            ranges.addAll(set.ranges());
        }
        return ofRanges(ranges);
    }

    public CharSet complement() {
        List<Range> gaps = new ArrayList<>();
        for (int i = 0; i <= bounds.length; i += 2) {
            int from = i == 0 ? 0 : bounds[i - 1];
            int to = i == bounds.length ? END : bounds[i];
            if (from < to) {
                gaps.add(new Range(from, to - 1));
            }
        }
        return ofRanges(gaps);
    }

    /** With the capital of each small letter, and the other way round. */
    public CharSet inBothCases() {
        List<Range> ranges = new ArrayList<>(ranges());
        for (int letter : CasedLetters.ALL) {
            if (contains(letter)) {
                ranges.add(new Range(Character.toLowerCase(letter), Character.toLowerCase(letter)));
                ranges.add(new Range(Character.toUpperCase(letter), Character.toUpperCase(letter)));
            }
        }
        return ofRanges(ranges);
    }

    /** A class apart, so that they are only looked for when case is ignored. */
    private static final class CasedLetters {
        static final int[] ALL = IntStream.range(0, 0x20000)
                .filter(c -> Character.toLowerCase(c) != Character.toUpperCase(c))
                .toArray();
    }

    public boolean contains(int character) {
        int found = Arrays.binarySearch(bounds, character);
        return (found >= 0 ? found : -found - 2) % 2 == 0;
    }

    public boolean isEmpty() {
        return bounds.length == 0;
    }

    /** Whether the set is best described by what it lacks. */
    public boolean isOpenEnded() {
        return contains(Character.MAX_CODE_POINT);
    }

    public List<Range> ranges() {
        List<Range> ranges = new ArrayList<>();
        for (int i = 0; i < bounds.length; i += 2) {
            ranges.add(new Range(bounds[i], bounds[i + 1] - 1));
        }
        return ranges;
    }

    /** A member that is easy to read and to type, if there is one. The set must not be empty. */
    public int example() {
        for (int from : new int[] {'a', 'A', '0', '!'}) {
            for (int c = from; c <= '~'; c++) {
                if (contains(c) && (from == '!' || Character.isLetterOrDigit(c))) {
                    return c;
                }
            }
        }
        return contains(' ') ? ' ' : bounds[0];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CharSet set && Arrays.equals(bounds, set.bounds);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bounds);
    }
}
