package pl0.view;

/**
 * How a course writes quadruples, as in {@code 100: (j,_,_,107)}.
 *
 * @param start the number of the first
 * @param blank what stands in an empty place
 */
public record TupleStyle(Numbers numbers, int start, String blank, Temporaries.Style temporaries) {
    public static final TupleStyle DEFAULT = new TupleStyle(Numbers.AS_USUAL, 100, "_", Temporaries.Style.UPPER);

    /** Whether lines are numbered. What is usual depends on the listing. */
    public enum Numbers {
        AS_USUAL,
        SHOWN,
        HIDDEN
    }

    /** This style, for a listing that has no numbers unless they are asked for. */
    public TupleStyle usuallyUnnumbered() {
        return numbers == Numbers.AS_USUAL ? new TupleStyle(Numbers.HIDDEN, start, blank, temporaries) : this;
    }

    public boolean isNumbered() {
        return numbers != Numbers.HIDDEN;
    }

    /** The number of the quadruple at an index, counted from 0. */
    public long number(int index) {
        return (long) start + index;
    }

    /** Puts the number before a line, if lines have one. */
    public String numbered(int index, String line) {
        return isNumbered() ? number(index) + ": " + line : line;
    }

    /** One line. An empty place is an empty string. */
    public String tuple(int index, String op, String a, String b, String result) {
        return numbered(index, "(" + op + "," + place(a) + "," + place(b) + "," + place(result) + ")");
    }

    public String place(String text) {
        return text.isEmpty() ? blank : text;
    }
}
