package pl0.machine;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text in a listing: in single quotes, with a quote doubled, and {@code \{9}} for a character by its code in hex. */
public final class Quoted {
    private static final Pattern ESCAPE = Pattern.compile("\\\\\\{(10[0-9A-Fa-f]{4}|[0-9A-Fa-f]{1,5})}");

    private Quoted() {}

    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        text.codePoints().forEach(c -> {
            // An editor or a terminal would lose or change the characters that cannot be seen.
            if (c == '\\' || Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
                quoted.append("\\{").append(Integer.toHexString(c)).append('}');
            } else {
                quoted.append(c == '\'' ? "''" : Character.toString(c));
            }
        });
        return quoted.append('\'').toString();
    }

    public static String unquote(String quoted) {
        return ESCAPE.matcher(quoted.substring(1, quoted.length() - 1).replace("''", "'"))
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }
}
