package pl0.theory.grammar.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl0.source.Diagnostic;
import pl0.source.Source;
import pl0.source.Span;

/** Reads a lexer's output: pairs in round or angle brackets, and the lists and tables that pl0 itself prints. */
final class PairReader {
    private static final String QUOTED = "\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+'";
    private static final String KIND = "\\s*+(" + QUOTED + "|[^,\\s]{1,60}+|,)\\s*+,";

    /** A pair ends at the first bracket after which the line ends or the next pair starts, as in {@code (rparen,))}. */
    private static final Pattern PAIR = Pattern.compile("\\s*+([(<]" + KIND + "\\s*+(" + QUOTED
            + "|.{0,999}?)\\s*+[)>])[,;]?(?=\\s*+(?:$|[(<]" + KIND.replace("(\"", "(?:\"") + "))");

    /** {@code main <IDN,main>} */
    private static final Pattern TEXT_AND_PAIR =
            Pattern.compile("\\s*+(?![(<]\\w++\\s*+,)(" + QUOTED + "|\\S++)\\s++<(\\w++),.*>\\s*+");

    /** An entry of {@code [void, main, (, )]}. */
    private static final Pattern LISTED = Pattern.compile("\\s*+(" + QUOTED + "|\\S+?)(?:,\\s|]\\s*+$)");

    private static final Pattern RULE = Pattern.compile("(?m)^-++(?: ++-++)++ *+$");

    /** Number, line, column, kind, text, and perhaps an entry's number. */
    private static final Pattern ROW = Pattern.compile("(?: *+\\d++){3} ++(\\S++) ++(" + QUOTED + "|\\S++)(?: .*+)?");

    private static final Pattern IN_QUOTES = Pattern.compile(QUOTED);

    private final Source source;
    private final String text;
    private final List<Lexeme> lexemes = new ArrayList<>();

    private PairReader(Source source) {
        this.source = source;
        this.text = HalfWidth.of(source.text());
    }

    static List<Lexeme> read(Source source) {
        return new PairReader(source).read();
    }

    private List<Lexeme> read() {
        String all = text.strip();
        Matcher rule = RULE.matcher(text);
        if (rule.find()) {
            readTable(source.line(rule.end()) + 1);
        } else if (all.startsWith("[") && all.endsWith("]")) {
            readList();
        } else {
            for (int line = 1; line <= source.line(text.length()); line++) {
                readPairs(source.lineSpan(line));
            }
            return withKindsFirst();
        }
        return lexemes;
    }

    /** Other lines go on with a comment, or belong to the tables of names and constants. */
    private void readTable(int firstLine) {
        for (int line = firstLine; line <= source.line(text.length()); line++) {
            Matcher row = matcher(ROW, source.lineSpan(line));
            if (row.matches() && !List.of("comment", "注释").contains(row.group(1))) {
                lexemes.add(new Lexeme(row.group(1), row.group(2), new Span(row.start(2), row.end(2))));
            }
        }
        if (lexemes.isEmpty()
                && !text.substring(source.lineSpan(firstLine - 1).end()).isBlank()) {
            throw notAPair(source.lineSpan(firstLine));
        }
    }

    private void readList() {
        int end = text.lastIndexOf(']');
        Matcher entry = LISTED.matcher(text);
        for (int at = text.indexOf('[') + 1; at < end; at = entry.end()) {
            if (!entry.region(at, text.length()).lookingAt()) {
                throw notAPair(new Span(at, end));
            }
            lexemes.add(new Lexeme("", entry.group(1), new Span(entry.start(1), entry.end(1))));
        }
    }

    private void readPairs(Span line) {
        Matcher both = matcher(TEXT_AND_PAIR, line);
        if (both.matches()) {
            lexemes.add(new Lexeme(both.group(2), both.group(1), new Span(both.start(1), both.end(1))));
            return;
        }
        int end = line.start()
                + text.substring(line.start(), line.end()).stripTrailing().length();
        Matcher pair = PAIR.matcher(text);
        for (int at = line.start(); at < end; at = pair.end()) {
            if (!pair.region(at, end).lookingAt()) {
                throw notAPair(new Span(at, end));
            }
            lexemes.add(lexeme(unquoted(pair.group(2)), pair.group(3), new Span(pair.start(1), pair.end(1))));
        }
    }

    private static Lexeme lexeme(String kind, String value, Span span) {
        List<String> sign = Signs.synonyms(value);
        if (!sign.isEmpty() && (kind.equals("OPE") || kind.equals("Del"))) {
            return new Lexeme(kind, sign.get(0), span);
        }
        boolean isLiteral = Category.STRING.isCalled(kind) || Category.CHARACTER.isCalled(kind);
        return new Lexeme(kind, isLiteral ? value : unquoted(value), span);
    }

    /** Some courses put the code second, as in {@code (begin,1)}. */
    private List<Lexeme> withKindsFirst() {
        boolean reversed = lexemes.stream().allMatch(lexeme -> lexeme.text().matches("\\d+"))
                && lexemes.stream()
                        .anyMatch(lexeme -> !lexeme.kind().matches("\\d+") && !Category.NUMBER.isCalled(lexeme.kind()));
        return !reversed
                ? lexemes
                : lexemes.stream()
                        .map(lexeme -> new Lexeme(/* kind= */ lexeme.text(), /* text= */ lexeme.kind(), lexeme.span()))
                        .toList();
    }

    private static String unquoted(String value) {
        return IN_QUOTES.matcher(value).matches() ? value.substring(1, value.length() - 1) : value;
    }

    private Matcher matcher(Pattern pattern, Span line) {
        return pattern.matcher(text).region(line.start(), line.end());
    }

    private Mistake notAPair(Span span) {
        return new Mistake(Diagnostic.of(source, ParseMessage.NOT_A_PAIR, span).withHelp(ParseMessage.PAIR_FORMS));
    }
}
