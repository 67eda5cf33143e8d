package pl0.source;

/** Lays a diagnostic out for people: a header, the source line with the place underlined, and any help. */
public final class DiagnosticPrinter {
    /** How many characters of a long line are shown before the place, and from it on. */
    private static final int CONTEXT = 80;

    private static final String RED = "\u001B[1;31m";
    private static final String YELLOW = "\u001B[1;33m";
    private static final String RESET = "\u001B[0m";

    private DiagnosticPrinter() {}

    /** The severity is the one that counts under the options. Every line of the result ends with {@code \n}. */
    public static String print(Diagnostic diagnostic, Severity severity, Language language, boolean colour) {
        Source source = diagnostic.source();
        Span span = diagnostic.span();
        String on = !colour ? "" : severity == Severity.ERROR ? RED : YELLOW;
        String off = colour ? RESET : "";
        int line = source.line(span.start());
        String margin = " ".repeat(Integer.toString(line).length() + 2);

        // Editors and scripts look for "error" and "warning", so the header keeps them in every language.
        String label = severity.in(Language.EN) + "[" + diagnostic.code().id() + "]";
        String header = Terminal.printable(source.name()) + ":" + line + ":" + source.column(span.start()) + ": " + on
                + label + off + ": " + diagnostic.text().in(language) + "\n";

        Span whole = source.lineSpan(line);
        int from = boundary(source, Math.max(whole.start(), span.start() - CONTEXT));
        int to = boundary(source, Math.min(whole.end(), span.start() + CONTEXT));
        int end = Math.min(span.end(), to);
        String before = (from > whole.start() ? "..." : "") + shown(source, from, span.start());
        String place = shown(source, span.start(), end);
        String after = shown(source, end, to) + (to < whole.end() ? "..." : "");
        String echo = " " + line + " | " + before + place + after + "\n";
        String underline = margin + "| " + " ".repeat(Terminal.width(before)) + on
                + "^".repeat(Math.max(1, Terminal.width(place))) + off + "\n";

        Phrase help = diagnostic.advice();
        return header
                + echo
                + underline
                + (help == null ? "" : margin + "= " + Term.HELP.with(help).in(language) + "\n");
    }

    /** Moves an offset out of the middle of a surrogate pair. */
    private static int boundary(Source source, int offset) {
        String text = source.text();
        return offset > 0
                        && offset < text.length()
                        && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset))
                ? offset - 1
                : offset;
    }

    private static String shown(Source source, int from, int to) {
        return Terminal.printable(source.text().substring(from, to));
    }
}
