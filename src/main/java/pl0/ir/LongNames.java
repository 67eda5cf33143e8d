package pl0.ir;

/**
 * Shortens the names that the compiler builds others from. A name in the source may fill most of a class file's constant,
 * so two would not fit in one, and thousands of copies not in memory.
 */
public final class LongNames {
    private static final int MOST_CHARS = 250;

    private LongNames() {}

    public static boolean isLong(String name) {
        return name.length() > MOST_CHARS;
    }

    /** The name, or the start of a long one. */
    public static String shortened(String name) {
        if (!isLong(name)) {
            return name;
        }
        return name.substring(0, Character.isLowSurrogate(name.charAt(MOST_CHARS)) ? MOST_CHARS - 1 : MOST_CHARS);
    }
}
