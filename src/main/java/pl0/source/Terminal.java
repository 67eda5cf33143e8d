package pl0.source;

/** What a terminal does with text: which characters it must not be sent, and how many cells the others take. */
public final class Terminal {
    private Terminal() {}

    /** Tabs become four spaces, and other control characters the replacement character. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int c = text.codePointAt(at);
            if (c == '\t') {
                shown.append("    ");
            } else if (c == '\f') {
                shown.append(' ');
            } else {
                shown.appendCodePoint(
                        Character.isISOControl(c) || Character.getType(c) == Character.FORMAT ? 0xFFFD : c);
            }
        }
        return shown.toString();
    }

    /** Whether each char is printable and takes one cell. Most text is, and a large table gains by knowing it. */
    public static boolean isPlain(String text) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if ((c < ' ' || c > '~') && c != '·') {
                return false;
            }
        }
        return true;
    }

    /** The cells that printable text takes. */
    public static int width(String text) {
        if (isPlain(text)) {
            return text.length();
        }
        int cells = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int c = text.codePointAt(at);
            if (Character.getType(c) != Character.NON_SPACING_MARK) {
                cells += isWide(c) ? 2 : 1;
            }
        }
        return cells;
    }

    private static boolean isWide(int c) {
        return (c >= 0x1100 && c <= 0x115F)
                || (c >= 0x2E80 && c <= 0xA4CF)
                || (c >= 0xAC00 && c <= 0xD7A3)
                || (c >= 0xF900 && c <= 0xFAFF)
                || (c >= 0xFE30 && c <= 0xFE6F)
                || (c >= 0xFF00 && c <= 0xFF60)
                || (c >= 0xFFE0 && c <= 0xFFE6)
                || (c >= 0x1F300 && c <= 0x1FAFF)
                || (c >= 0xFE10 && c <= 0xFE19)
                || (c >= 0x20000 && c <= 0x3FFFD);
    }
}
