package pl0.theory.grammar.read.rules;

import java.text.Normalizer;
import java.util.stream.Collectors;

/** The plain spelling of the characters that word processors, slides and Chinese keyboards put in its place. */
public final class Lookalikes {
    private Lookalikes() {}

    public static String plain(String text) {
        return text.codePoints().mapToObj(Lookalikes::plain).collect(Collectors.joining());
    }

    public static String plain(int c) {
        return switch (c) {
            case '‘', '’', '′', 'ʹ', 'ʼ', '´', 0xF0A2 -> "'"; // F0xx is what Word's symbol fonts leave behind.
            case '″' -> "''";
            case '“', '”' -> "\"";
            case '〈', '⟨', '‹', 0x2329 -> "<";
            case '〉', '⟩', '›', 0x232A -> ">";
            case '∣', '│', '丨', '︱', '¦', 0xF07C, 0xF0BD -> "|";
            case '−', '–', '—', '‐', '‑' -> "-";
            case '⟶', '➔', '➜', '➝', '⇾', '⭢', '￫', 0x1F86A, 0xF0AE, 0xF0E0 -> "→";
            case '⟹' -> "⇒";
            case 'ϵ', 'ɛ', 'Ɛ', 'ℇ', 0xF065 -> "ε";
            case 0xF0B7, 0xF0A7, 0xF0D8 -> "•";
            case '∷' -> "::";
            case '∶' -> ":";
            case '⩴' -> "::=";
            case '≔' -> ":=";
            case '∗' -> "*";
            case '。' -> ".";
            case '…', '⋯' -> "...";
            case '\n', '\t' -> Character.toString(c);
            default -> other(c);
        };
    }

    private static String other(int c) {
        if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
            return " ";
        } else if (Character.getType(c) == Character.FORMAT || c == 0x1A) { // 1A ends a DOS file.
            return "";
        }
        boolean fullWidth = c >= 0xFF01 && c <= 0xFF5E;
        boolean mathematical = c >= 0x1D400 && c <= 0x1D7FF;
        return fullWidth || mathematical
                ? Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC)
                : Character.toString(c);
    }
}
