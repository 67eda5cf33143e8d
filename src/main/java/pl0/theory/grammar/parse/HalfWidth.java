package pl0.theory.grammar.parse;

/** Reads what a Chinese keyboard types as ASCII. One char stays one char, so that places still hold. */
public final class HalfWidth {
    private static final String OTHERS = "\u3000\u00A0\uFEFF‘’“”。";
    private static final String THEIR_ASCII = "   ''\"\".";

    private HalfWidth() {}

    public static String of(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            int other = OTHERS.indexOf(chars[i]);
            if (other >= 0) {
                chars[i] = THEIR_ASCII.charAt(other);
            } else if (chars[i] >= '！' && chars[i] <= '～') {
                chars[i] = (char) (chars[i] - '！' + '!');
            }
        }
        return new String(chars);
    }
}
