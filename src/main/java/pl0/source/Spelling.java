package pl0.source;

/** How alike two names are. */
public final class Spelling {
    /** Comparing takes quadratic time, and nobody types a longer name. */
    private static final int LONGEST_COMPARED = 40;

    private Spelling() {}

    /** Removes differences of case letter by letter, so that {@code ß} does not become {@code ss}. */
    public static String fold(String name) {
        StringBuilder folded = new StringBuilder(name.length());
        int at = 0;
        while (at < name.length()) {
            int letter = name.codePointAt(at);
            folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(letter)));
            at += Character.charCount(letter);
        }
        return folded.toString();
    }

    /** How many slips of the finger turn one name into the other; {@link Integer#MAX_VALUE} if too many to believe. */
    public static int slips(String typed, String meant) {
        int believable = Math.min(2, Math.max(typed.length(), meant.length()) / 3);
        if (typed.length() > LONGEST_COMPARED || Math.abs(typed.length() - meant.length()) > believable) {
            return Integer.MAX_VALUE;
        }
        int distance = editDistance(fold(typed), fold(meant));
        return distance <= believable ? distance : Integer.MAX_VALUE;
    }

    /** An edit inserts, deletes or replaces a letter, or swaps two neighbours. */
    private static int editDistance(String a, String b) {
        int[][] distance = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    distance[i][j] = i + j;
                    continue;
                }
                int replace = distance[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                int best = Math.min(replace, Math.min(distance[i - 1][j], distance[i][j - 1]) + 1);
                boolean swapped =
                        i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
                distance[i][j] = swapped ? Math.min(best, distance[i - 2][j - 2] + 1) : best;
            }
        }
        return distance[a.length()][b.length()];
    }
}
