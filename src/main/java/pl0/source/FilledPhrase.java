package pl0.source;

import java.util.List;

/**
 * A phrase with its arguments. Only the template is searched for places, so an argument that looks like one stays as it
 * is. {@code MessageFormat} would not do: it eats the quotes that messages are full of.
 */
record FilledPhrase(Phrase template, List<Object> arguments) implements Phrase {
    private static final int LONGEST_ARGUMENT = 80;

    @Override
    public String in(Language language) {
        return in(language, Mention.AS_TYPED);
    }

    @Override
    public String in(Language language, Mention.Wording wording) {
        return fill(template.template(language), language, wording);
    }

    private String fill(String text, Language language, Mention.Wording wording) {
        StringBuilder filled = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            if (!arguments.isEmpty() && isPlace(text, at)) {
                Object argument = arguments.get(text.charAt(at + 1) - '0');
                filled.append(
                        argument instanceof Phrase phrase ? phrase.in(language, wording) : shown(argument.toString()));
                at += 3;
            } else if (text.startsWith("{--", at) || text.startsWith("{pl0 ", at)) {
                int end = closingBrace(text, at);
                String words = wording.of(mention(text.substring(at + 1, end), language), language);
                // Chinese has a space beside a Latin word, and none between its own characters.
                if (language == Language.ZH && !isAscii(words.charAt(0)) && text.startsWith(" ", at - 1)) {
                    filled.setLength(filled.length() - 1);
                }
                filled.append(words);
                at = end + 1;
                if (language == Language.ZH && !isAscii(words.charAt(words.length() - 1)) && text.startsWith(" ", at)) {
                    at++;
                }
            } else {
                filled.append(text.charAt(at++));
            }
        }
        return filled.toString();
    }

    /** A place holds a command, or an option and perhaps its value. The value may be an argument, and in quotes. */
    private Mention mention(String place, Language language) {
        if (!place.startsWith("--")) {
            return new Mention(place, "", "'" + place + "'");
        }
        int space = place.indexOf(' ');
        return new Mention(
                space < 0 ? place : place.substring(0, space),
                space < 0 ? "" : fill(place.substring(space + 1).replace("'", ""), language, Mention.AS_TYPED),
                fill(place, language, Mention.AS_TYPED));
    }

    private static int closingBrace(String text, int opening) {
        int at = opening + 1;
        while (text.charAt(at) != '}') {
            at += isPlace(text, at) ? 3 : 1;
        }
        return at;
    }

    private static boolean isAscii(char c) {
        return c < 0x80;
    }

    private static boolean isPlace(String text, int at) {
        return text.charAt(at) == '{' && text.startsWith("}", at + 2) && Character.isDigit(text.charAt(at + 1));
    }

    /** An argument is the user's text, which may be of any length and hold anything. */
    private static String shown(String argument) {
        return argument.codePointCount(0, argument.length()) <= LONGEST_ARGUMENT
                ? Terminal.printable(argument)
                : Terminal.printable(argument.substring(0, argument.offsetByCodePoints(0, LONGEST_ARGUMENT))) + "...";
    }
}
