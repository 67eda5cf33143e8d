package pl0.theory.grammar.read.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.source.Span;
import pl0.theory.grammar.read.Choice;
import pl0.theory.grammar.read.Limit;
import pl0.theory.grammar.read.Names;
import pl0.theory.grammar.read.Problem;
import pl0.theory.grammar.read.Remarks;
import pl0.theory.grammar.read.ScannedRule;
import pl0.theory.grammar.read.Token;
import pl0.theory.grammar.read.Token.Kind;
import pl0.theory.grammar.read.rules.Head;
import pl0.theory.grammar.read.rules.Line;
import pl0.theory.grammar.read.rules.PlainText;
import pl0.theory.grammar.read.rules.RuleLines;

/** Cuts right sides into tokens: quoted terminals, bracketed names, bars, punctuation, and runs of other text. */
public final class Scanner {
    private static final String PUNCTUATION = "()[]{},;";
    private static final Pattern BRACKETED = Pattern.compile("<([^<>|]{1,200})>");
    private static final Pattern PROPER_NAME =
            Pattern.compile("[\\p{L}\\p{N}_]([-\\p{L}\\p{N}_'./ ]*[\\p{L}\\p{N}_'])?| *\\p{IsHan}++ *");
    private static final Pattern QUOTED =
            Pattern.compile("(['\"])(\\\\\\1|\\1| |(?!\\1)\\S(?:(?!\\1)(?! \\| ).){0,200}(?<! ))\\1|(['\"])\\3");

    /** Signs in quotes with spaces inside, as in {@code ‘ ( ’}. */
    private static final Pattern PADDED = Pattern.compile("(['\"]) {0,2}([\\p{Punct}&&[^'\"|]]{1,3}) {0,2}\\1");

    private static final Pattern PREC = Pattern.compile("%prec\\s++(?:'([^\\s']++)'|([^\\s|;\\uFFFC]++))");

    private final Names names;
    private final Remarks remarks;
    private final boolean hasPrimes;
    private final boolean hasAnd;
    private int count;

    public Scanner(Names names, PlainText plain, Remarks remarks) {
        this.names = names;
        this.remarks = remarks;
        this.hasPrimes = names.all().stream().anyMatch(name -> name.endsWith("'"));
        this.hasAnd = plain.text().contains("&&");
    }

    public ScannedRule scan(RuleLines.Block block) {
        List<Token> tokens = new ArrayList<>();
        for (RuleLines.Part part : block.parts()) {
            Line line = part.line();
            if (part.alternative()) {
                tokens.add(new Token(Kind.BAR, "|", line.upTo(line.start()).span(), true));
            }
            scan(line, tokens);
        }
        Head head = block.head();
        return new ScannedRule(head.name(), head.bracketed(), head.arrow(), head.span(), tokens);
    }

    private record Match(Kind kind, String text, int end) {}

    private void scan(Line line, List<Token> tokens) {
        String text = line.text();
        for (int at = 0; at < text.length(); ) {
            if (Character.isWhitespace(text.charAt(at))) {
                at++;
                continue;
            }
            Match match = special(text, at, false);
            if (match == null) {
                int end = at + 1;
                while (end < text.length()
                        && !Character.isWhitespace(text.charAt(end))
                        && special(text, end, true) == null) {
                    end++;
                }
                match = new Match(Kind.TEXT, text.substring(at, end), end);
            }
            Span span = line.plain().span(line.start() + at, line.start() + match.end());
            if (match.kind() == Kind.TEXT && match.text().matches("(['\"])(?!.*\\1)\\w.*")) {
                remarks.report(Problem.UNCLOSED_TEXT, span, text.charAt(at));
            }
            if (match.kind() == Kind.QUOTED && isQuotedName(match.text())) {
                Token quote = new Token(Kind.QUOTED, text.substring(at, at + 1), span, false);
                remarks.chose(Choice.QUOTED_NAME, span, Head.nameOf(match.text()));
                tokens.addAll(List.of(quote, quote.as(Kind.BRACKETED, Head.nameOf(match.text()))));
                match = new Match(Kind.QUOTED, quote.text(), match.end());
            } else if (match.kind() == Kind.QUOTED && text.charAt(at) == '|') {
                remarks.chose(Choice.DOUBLE_BAR, span);
            }
            tokens.add(new Token(
                    match.kind(), match.text(), span, at == 0 || Character.isWhitespace(text.charAt(at - 1))));
            count += match.kind() == Kind.BAR ? 0 : 1;
            remarks.check(Limit.SYMBOLS, Math.max(count, tokens.size()) / 2, span); // The exact count comes later.
            at = match.end();
        }
    }

    /** As in {@code <char> ::= '<letter>'}, where the quote marks are the terminals. */
    private boolean isQuotedName(String quoted) {
        return quoted.matches("<\\p{L}[-\\p{L}\\p{N}_]*+>") && names.isAlwaysBracketed(Head.nameOf(quoted));
    }

    /** The token at a position, unless it is ordinary text. */
    private @Nullable Match special(String text, int at, boolean inText) {
        char c = text.charAt(at);
        return switch (c) {
            case PlainText.ACTION -> new Match(Kind.ACTION, "", at + 1);
            case '|' -> bar(text, at);
            case '\\' ->
                text.startsWith("\\|", at) && isSpace(text, at - 1) && isSpace(text, at + 2)
                        ? new Match(Kind.QUOTED, "|", at + 2)
                        : null;
            case '<' -> bracketed(text, at);
            case '\'', '"' -> quoted(text, at, inText);
            case '%' -> prec(text, at);
            default -> PUNCTUATION.indexOf(c) >= 0 ? new Match(Kind.TEXT, String.valueOf(c), at + 1) : null;
        };
    }

    private Match bar(String text, int at) {
        boolean operator = text.startsWith("||", at)
                && (isSpace(text, at - 1) ? isSpace(text, at + 2) : hasAnd && !text.startsWith("|||", at));
        return operator ? new Match(Kind.QUOTED, "||", at + 2) : new Match(Kind.BAR, "|", at + 1);
    }

    private @Nullable Match bracketed(String text, int at) {
        Matcher bracketed = BRACKETED.matcher(text).region(at, text.length());
        if (!bracketed.lookingAt()) {
            return null;
        }
        String name = Head.nameOf(bracketed.group());
        int end = bracketed.end();
        while (text.startsWith("'", end) && names.has(name + "'")) {
            name += "'";
            end++;
        }
        return names.isAlwaysBracketed(name)
                        || PROPER_NAME.matcher(bracketed.group(1)).matches()
                ? new Match(Kind.BRACKETED, name, end)
                : null;
    }

    /** Straight after other text, a quote is more often a prime. */
    private @Nullable Match quoted(String text, int at, boolean inText) {
        Matcher quoted = QUOTED.matcher(text).region(at, text.length());
        if (!quoted.lookingAt()) {
            Matcher padded = PADDED.matcher(text).region(at, text.length());
            return padded.lookingAt() && !(inText && hasPrimes)
                    ? new Match(Kind.QUOTED, padded.group(2), padded.end())
                    : null;
        }
        String content = quoted.group(2);
        if (content == null) {
            return inText ? null : new Match(Kind.EMPTY, "", quoted.end());
        }
        boolean prime = inText
                && (names.endsAt(text, at + 1)
                        || content.contains("'")
                        || !content.matches(
                                hasPrimes && text.charAt(at) == '\'' ? "[^\\s|\\p{L}]++" : "[^\\s|]++|\\|++"));
        return prime ? null : new Match(Kind.QUOTED, unescaped(content), quoted.end());
    }

    public static String unescaped(String content) {
        return content.matches("\\\\['\"\\\\]") ? content.substring(1) : content;
    }

    private static @Nullable Match prec(String text, int at) {
        Matcher prec = PREC.matcher(text).region(at, text.length());
        return prec.lookingAt() ? new Match(Kind.PREC, prec.group(prec.group(1) != null ? 1 : 2), prec.end()) : null;
    }

    private static boolean isSpace(String text, int at) {
        return at < 0 || at >= text.length() || Character.isWhitespace(text.charAt(at));
    }
}
