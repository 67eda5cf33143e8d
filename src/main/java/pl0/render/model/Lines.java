package pl0.render.model;

import java.util.Arrays;
import java.util.List;
import pl0.source.Terminal;

/** Makes any text fit to be seen: what a terminal would obey or XML forbids becomes the replacement character. */
public final class Lines {
    private Lines() {}

    /** The lines of a text. There is at least one. */
    public static List<String> of(String text) {
        if (text.indexOf('\n') < 0) {
            return List.of(one(text));
        }
        return Arrays.stream(text.split("\r?\n", -1)).map(Lines::one).toList();
    }

    public static List<String> of(List<String> texts) {
        return texts.stream().flatMap(text -> of(text).stream()).toList();
    }

    /** The text on one line. */
    public static String one(String text) {
        if (Terminal.isPlain(text)) {
            return text;
        }
        return exact(text.replace("\r\n", " ").replace('\n', ' ').replace("\t", "    "));
    }

    /** Keeps tabs and line ends. */
    public static String exact(String text) {
        if (Terminal.isPlain(text)) {
            return text;
        }
        StringBuilder kept = new StringBuilder(text.length());
        text.replace("\r\n", "\n").codePoints().forEach(c -> kept.appendCodePoint(isVisible(c) ? c : 0xFFFD));
        return kept.toString();
    }

    public static boolean isVisible(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL -> c == '\t' || c == '\n';
            case Character.FORMAT, Character.SURROGATE, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                false;
            default -> c != 0xFFFE && c != 0xFFFF;
        };
    }

    /** The cells that the widest line takes. */
    public static int width(List<String> lines) {
        int widest = 0;
        for (String line : lines) {
            widest = Math.max(widest, Terminal.width(line));
        }
        return widest;
    }
}
