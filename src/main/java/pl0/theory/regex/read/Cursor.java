package pl0.theory.regex.read;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl0.source.Code;
import pl0.source.Diagnostic;
import pl0.source.Diagnostics;
import pl0.source.Phrase;
import pl0.source.Source;
import pl0.source.Span;
import pl0.theory.regex.Problem;
import pl0.theory.regex.Wording;

/** A place in the text of a regex, and the way to complain about what stands there. */
final class Cursor {
    static final int END = -1;

    /** Chinese keyboards and typeset books have these for the operators below them. */
    private static final String LOOK_ALIKES = "（）｜＊＋？［｛．∣∗∪⁺";

    private static final String OPERATORS = "()|*+?[{.|*|+";

    /** Ends the parse at its first error. */
    static final class Mistake extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient Diagnostic diagnostic;

        private Mistake(Diagnostic diagnostic) {
            super(null, null, false, false);
            this.diagnostic = diagnostic;
        }
    }

    private final Source source;
    private final int end;
    private final Diagnostics diagnostics;
    private final Set<Code> said = new HashSet<>();
    private int at;

    Cursor(Source source, Span span, Diagnostics diagnostics) {
        this.source = source;
        this.at = span.start();
        this.end = span.end();
        this.diagnostics = diagnostics;
    }

    static boolean isSpace(int c) {
        return c != END && (Character.isWhitespace(c) || Character.isSpaceChar(c));
    }

    int at() {
        return at;
    }

    int peek() {
        return at < end ? source.text().codePointAt(at) : END;
    }

    /** The next character, with a look-alike as the operator that it stands for. */
    int peekOperator() {
        int index = LOOK_ALIKES.indexOf(peek());
        return index < 0 ? peek() : OPERATORS.charAt(index);
    }

    int next() {
        int c = peek();
        at += c == END ? 0 : Character.charCount(c);
        return c;
    }

    int nextOperator() {
        int from = at;
        int operator = peekOperator();
        if (next() != operator) {
            warn(from, Problem.LOOK_ALIKE, Wording.AS_OPERATOR.with(Character.toString(operator)));
        }
        return operator;
    }

    boolean take(char c) {
        return peek() == c && next() == c;
    }

    /** What the pattern matches here, without moving on. */
    Optional<Matcher> sees(Pattern pattern) {
        Matcher matcher = pattern.matcher(source.text()).region(at, end).useTransparentBounds(true);
        return matcher.lookingAt() ? Optional.of(matcher) : Optional.empty();
    }

    Optional<Matcher> take(Pattern pattern) {
        Optional<Matcher> match = sees(pattern);
        at = match.isPresent() ? match.get().end() : at;
        return match;
    }

    String since(int from) {
        return source.text().substring(from, at);
    }

    /** An error about the text from {@code from} to here. */
    Mistake mistake(int from, Code problem) {
        return mistake(new Span(from, at), problem, since(from));
    }

    Mistake mistake(Span span, Code problem, Object argument) {
        return new Mistake(Diagnostic.of(source, problem, span, argument));
    }

    Mistake unclosed(int opener) {
        Span span = new Span(opener, opener + 1);
        return mistake(span, Problem.UNCLOSED_OPENER, source.text(span));
    }

    void warn(int from, Code problem) {
        warn(from, problem, problem);
    }

    void warn(int from, Code problem, Phrase detail) {
        warn(new Span(from, at), problem, detail);
    }

    /** One warning of a kind is enough for a regex. */
    void warn(Span span, Code problem, Phrase detail) {
        if (said.add(problem)) {
            diagnostics.add(Diagnostic.of(source, problem, span, source.text(span), detail));
        }
    }
}
