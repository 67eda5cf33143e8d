package pl0.theory.regex.lexer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Just enough of C to find where an action ends, and what it mentions outside its comments and strings. */
final class CCode {
    private static final Pattern PIECE = Pattern.compile("(?s)(?<comment>/\\*.*?(?:\\*/|\\z)|//[^\\n]*+)"
            + "|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"?|'(?:[^'\\\\\\n]|\\\\[^\\n]\\w{0,3})'|\\w++|\\\\\\n|\\n|\\S");

    private CCode() {}

    /** The end of the first line on which all braces are closed, or -1 if there is none. */
    static int endOfAction(String text, int start) {
        int depth = 0;
        for (Matcher piece = PIECE.matcher(text).region(start, text.length()); piece.find(); ) {
            char c = text.charAt(piece.start());
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            if (c == '\n' && depth <= 0) {
                return piece.start();
            }
        }
        return depth > 0 ? -1 : text.length();
    }

    /** Words, literals and single signs. */
    static List<String> tokens(String code) {
        List<String> tokens = new ArrayList<>();
        for (Matcher piece = PIECE.matcher(code); piece.find(); ) {
            if (piece.start("comment") < 0 && !piece.group().endsWith("\n")) {
                tokens.add(piece.group());
            }
        }
        return tokens;
    }

    /** The tokens of each macro and each function, by its name. A macro's parameters are among them. */
    static Map<String, List<String>> routines(String code) {
        Map<String, List<String>> routines = new HashMap<>();
        Matcher macro = Pattern.compile("#\\h*+define\\h++(\\w++)((?:\\\\\\n|[^\\n])*+)")
                .matcher(code);
        while (macro.find()) {
            routines.put(macro.group(1), tokens(macro.group(2)));
        }
        List<String> tokens = tokens(macro.replaceAll(""));
        String name = "";
        int body = 0;
        int depth = 0;
        for (int at = 1; at < tokens.size(); at++) {
            String token = tokens.get(at);
            if (token.equals("(") && depth == 0) {
                name = tokens.get(at - 1);
            } else if (token.equals("{") && depth++ == 0) {
                body = at;
            } else if (token.equals("}")
                    && depth > 0
                    && --depth == 0
                    && body > 0
                    && tokens.get(body - 1).equals(")")) {
                // What a function returns, it returns to the action and not to the parser.
                routines.put(
                        name,
                        tokens.subList(body, at).stream()
                                .filter(word -> !word.equals("return"))
                                .toList());
            }
        }
        return routines;
    }
}
