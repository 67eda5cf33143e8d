package pl0.theory.regex.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.source.Diagnostics;
import pl0.source.Interruption;
import pl0.source.Source;
import pl0.source.Span;
import pl0.theory.regex.CharSet;
import pl0.theory.regex.Problem;
import pl0.theory.regex.Regex;
import pl0.theory.regex.TooLarge;
import pl0.theory.regex.Wording;

/**
 * Reads a regex by recursive descent.
 *
 * <pre>
 * union      = sequence { "|" sequence }
 * sequence   = { repetition }
 * repetition = atom { "*" | "+" | "?" | count }
 * atom       = character | escape | class | "." | "ε" | "∅" | "(" union ")"
 * </pre>
 */
public final class RegexParser {
    /** Of a regex, and of a whole rule file. */
    public static final int LONGEST = 200_000;

    static final int DEEPEST = 300;

    private static final Pattern COUNT = Pattern.compile("\\s*+(\\d*+)\\s*+([,，]\\s*+(\\d*+)\\s*+)?[}｝]");
    private static final Pattern REST_OF_BRACES = Pattern.compile("[^{}]{0,20}}");
    private static final Pattern PLAIN_GROUP = Pattern.compile("\\?(:|P?<\\w++>)");
    private static final Pattern LOOK_AROUND = Pattern.compile("\\?<?[=!]");
    private static final Pattern NAMED_REFERENCE = Pattern.compile("\\?P=");
    private static final Pattern OTHER_GROUP = Pattern.compile("\\?[a-zA-Z>#]?");

    /** TeX writes a closure as a superscript: {@code a^*}, <code>a^{+}</code>, {@code a^\ast}. */
    private static final Pattern SUPERSCRIPT =
            Pattern.compile("\\^\\h*+(\\{\\h*+)?+(?:[*＊∗]|(?<plus>[+＋])|\\\\(?:ast|star))");

    private static final Pattern END_OF_SUPERSCRIPT = Pattern.compile("\\h*+}");

    /** A regex, and whether its text had spaces that do not count. */
    public record Parsed(Regex regex, boolean spacesIgnored) {}

    private final Cursor in;
    private final Notation notation;
    private final @Nullable RuleAtoms ruleAtoms;
    private boolean spacesIgnored;
    private int depth;

    private RegexParser(Cursor in, Notation notation) {
        this.in = in;
        this.notation = notation;
        this.ruleAtoms = notation.scope() == null ? null : new RuleAtoms(in, notation.scope(), this::letter);
    }

    /** Empty after an error, which is then among the diagnostics. */
    public static Optional<Parsed> parse(Source source, Notation notation, Diagnostics diagnostics) {
        if (source.text().length() > LONGEST) {
            diagnostics.add(new TooLarge(Wording.TOO_LONG.with(LONGEST)).in(source));
            return Optional.empty();
        }
        return parse(source, new Span(0, source.text().length()), notation, diagnostics);
    }

    public static Optional<Parsed> parse(Source source, Span span, Notation notation, Diagnostics diagnostics) {
        try {
            return Optional.of(new RegexParser(new Cursor(source, span, diagnostics), notation).whole());
        } catch (Cursor.Mistake mistake) {
            diagnostics.add(mistake.diagnostic);
            return Optional.empty();
        }
    }

    private Parsed whole() {
        Regex regex = union();
        int from = in.at();
        if (in.next() != Cursor.END) {
            throw in.mistake(from, Problem.SURPLUS_CLOSER);
        }
        return new Parsed(regex, spacesIgnored);
    }

    private Regex union() {
        List<Regex> alternatives = new ArrayList<>(List.of(sequence()));
        while (isOr(peek())) {
            int from = in.at();
            // "a|" may well be meant as "a|ε", but "a+" is never meant as "a+ε".
            if (in.nextOperator() == '+' && endsSequence(peek())) {
                throw in.mistake(from, Problem.MISSING_OPERAND);
            }
            alternatives.add(sequence());
        }
        return alternatives.size() == 1 ? alternatives.get(0) : new Regex.Union(alternatives);
    }

    private Regex sequence() {
        List<Regex> parts = new ArrayList<>();
        for (int c = peek(); !endsSequence(c); c = peek()) {
            Interruption.notice();
            int from = in.at();
            if (c == '^' || c == '$') {
                anchor(parts.isEmpty());
            } else if ("·•⋅∘".indexOf(c) >= 0) {
                in.next();
                in.warn(from, Problem.LOOK_ALIKE, Wording.AS_CONCATENATION);
            } else {
                parts.add(repetition());
            }
        }
        return Regex.sequence(parts);
    }

    private void anchor(boolean first) {
        Span span = new Span(in.at(), in.at() + 1);
        int c = in.next();
        boolean atEdge = c == '^' ? first : endsSequence(peek());
        if (!atEdge || depth > 0 || ruleAtoms != null) {
            throw in.mistake(span, Problem.MISPLACED_ANCHOR, Character.toString(c));
        }
        in.warn(span, Problem.NEEDLESS_ANCHOR, Problem.NEEDLESS_ANCHOR);
    }

    private Regex repetition() {
        Regex regex = atom();
        int previous = -1;
        while (seesQuantifier()) {
            int from = in.at();
            int operator = in.peek() == '^' ? superscript() : in.nextOperator();
            if (previous >= 0 && operator == '?' && ruleAtoms != null) {
                throw in.mistake(previous, Problem.LAZY_QUANTIFIER);
            } else if (previous >= 0 && (operator == '?' || operator == '+')) {
                in.warn(previous, Problem.STACKED_QUANTIFIER);
            }
            regex = operator == '{'
                    ? counted(regex, from)
                    : new Regex.Repetition(
                            regex, operator == '+' ? 1 : 0, operator == '?' ? 1 : Regex.Repetition.UNBOUNDED);
            previous = from;
        }
        return regex;
    }

    private int superscript() {
        Matcher script = in.take(SUPERSCRIPT).orElseThrow();
        if (script.group(1) != null && in.take(END_OF_SUPERSCRIPT).isEmpty()) {
            throw in.unclosed(script.start(1));
        }
        return script.group("plus") == null ? '*' : '+';
    }

    private boolean seesQuantifier() {
        int c = peek();
        return c == '*'
                || (c == '^' && in.sees(SUPERSCRIPT).isPresent())
                || c == '?'
                || (c == '+' && !isOr(c))
                || (c == '{' && (ruleAtoms == null || !ruleAtoms.seesName()));
    }

    private Regex counted(Regex body, int from) {
        Matcher count = in.take(COUNT).orElse(null);
        if (count == null || count.group().chars().noneMatch(Character::isDigit)) {
            if (count == null) {
                in.take(REST_OF_BRACES);
            }
            throw in.mistake(from, Problem.MALFORMED_COUNT);
        }
        int min = number(count.group(1), 0);
        int max = count.group(2) == null ? min : number(count.group(3), Regex.Repetition.UNBOUNDED);
        if (max != Regex.Repetition.UNBOUNDED && max < min) {
            throw in.mistake(from, Problem.REVERSED_RANGE);
        }
        return new Regex.Repetition(body, min, max);
    }

    /** A count past an {@code int} is as far past the limit on states as the largest one. */
    private static int number(String digits, int absent) {
        return digits.isEmpty() ? absent : (int) Double.parseDouble(digits);
    }

    private Regex atom() {
        Optional<Regex> special = ruleAtoms == null ? Optional.empty() : ruleAtoms.read();
        if (special.isPresent()) {
            return special.get();
        } else if (peek() == '[') {
            return new Regex.Chars(Brackets.read(in, notation.ignoreCase()));
        } else if (peek() == '\\') {
            return new Regex.Chars(Escapes.read(in));
        }
        int from = in.at();
        int c = in.nextOperator();
        if ("λΛΦφϕØ".indexOf(c) >= 0) {
            in.warn(from, Problem.PLAIN_LETTER);
        }
        return switch (c) {
            case '(' -> group(from);
            case '.' -> new Regex.Chars(CharSet.of('\n').complement());
            case 'ε', 'ϵ', 'ɛ' -> new Regex.Epsilon();
            case '∅' -> new Regex.Chars(CharSet.NONE);
            case '*', '+', '?' -> throw in.mistake(from, Problem.MISSING_OPERAND);
            case '{' ->
                throw in.mistake(from, in.take(COUNT).isPresent() ? Problem.MISSING_OPERAND : Problem.MALFORMED_COUNT);
            default -> letter(c);
        };
    }

    private Regex letter(int c) {
        return new Regex.Chars(notation.ignoreCase() ? CharSet.of(c).inBothCases() : CharSet.of(c));
    }

    private Regex group(int opener) {
        if (in.peek() == '?' && in.take(PLAIN_GROUP).isEmpty()) {
            if (in.take(LOOK_AROUND).isPresent()) {
                throw in.mistake(opener, Problem.LOOK_AROUND);
            } else if (in.take(NAMED_REFERENCE).isPresent()) {
                throw in.mistake(opener, Problem.BACK_REFERENCE);
            }
            in.take(OTHER_GROUP);
            throw in.mistake(opener, Problem.UNSUPPORTED_GROUP);
        }
        if (++depth > DEEPEST) {
            throw in.mistake(new Span(opener, opener + 1), Problem.NESTED_TOO_DEEPLY, DEEPEST);
        }
        Regex inner = union();
        if (in.nextOperator() != ')') {
            throw in.unclosed(opener);
        }
        depth--;
        return inner;
    }

    private boolean isOr(int c) {
        return c == '|' || (c == '+' && notation.plusIsOr() && in.peek() != '⁺');
    }

    private boolean endsSequence(int c) {
        return c == Cursor.END || c == ')' || isOr(c);
    }

    /** The next character that counts. */
    private int peek() {
        while (Cursor.isSpace(in.peek())) {
            spacesIgnored |= in.next() != '\n';
        }
        return in.peekOperator();
    }
}
