package pl0.dialect;

/**
 * The limits that a course's compiler puts on programs. Those of class files hold in every dialect, and are not here.
 *
 * @param digits the most digits in a number
 * @param nameLength the most characters in a name
 * @param depth how deep procedures may nest
 */
public record Limits(int digits, int nameLength, int depth) {
    public static final Limits NONE = new Limits(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);
    public static final Limits TEXTBOOK = new Limits(9, 10, 3);
}
