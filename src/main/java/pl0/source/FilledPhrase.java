package pl0.source;

import java.util.List;

/** A phrase with its arguments. {@code MessageFormat} would not do: it eats the quotes that messages are full of. */
record FilledPhrase(Phrase template, List<Object> arguments) implements Phrase {
    private static final int LONGEST_ARGUMENT = 80;

    @Override
    public String in(Language language) {
        String text = template.in(language);
        StringBuilder filled = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            if (isPlace(text, at)) {
                Object argument = arguments.get(text.charAt(at + 1) - '0');
                filled.append(argument instanceof Phrase phrase ? phrase.in(language) : shown(argument.toString()));
                at += 3;
            } else {
                filled.append(text.charAt(at++));
            }
        }
        return filled.toString();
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
