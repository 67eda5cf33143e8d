package pl0.theory.grammar.read.rules;

import java.util.regex.Pattern;
import pl0.theory.grammar.read.Choice;
import pl0.theory.grammar.read.Problem;
import pl0.theory.grammar.read.Remarks;

/** Takes the comments out of a text, and folds each action into one character. */
public final class Comments {
    /** Markdown's fences and ruled lines count as comments. */
    private static final Pattern WHOLE_LINE = Pattern.compile("#|```|[-=*_]{4,}+[ \\t]*+(?:\\n|$)");

    /** Lab inputs close with this line. */
    private static final Pattern FINAL_HASH = Pattern.compile("#\\s*+\\z");

    private static final Pattern FINAL_NUMBER = Pattern.compile("\\(\\d[\\d.]{0,5}\\)[ \\t]*+(?:\\n|$)");
    private static final Pattern CHINESE_COMMENT = Pattern.compile("// ?\\p{IsHan}");
    private static final Pattern LONE_SLASHES = Pattern.compile("//[ \\t]*+(?:\\||\\n|$)");

    private final PlainText plain;
    private final String text;
    private final Remarks remarks;
    private final PlainText.Builder kept;
    private final int lastActionEnd;
    private final int lastPascalEnd;

    /** The last character on this line that is no space, or a line end if there is none. */
    private char last = '\n';

    private Comments(PlainText plain, Remarks remarks) {
        this.plain = plain;
        this.text = plain.text();
        this.remarks = remarks;
        this.kept = plain.builder();
        this.lastActionEnd = text.lastIndexOf(":}");
        this.lastPascalEnd = text.lastIndexOf("*)");
    }

    public static PlainText strip(PlainText plain, Remarks remarks) {
        Comments comments = new Comments(plain, remarks);
        for (int at = 0; at < plain.text().length(); ) {
            at = comments.step(at);
        }
        return comments.kept.build();
    }

    private int step(int at) {
        char before = at == 0 ? '\n' : text.charAt(at - 1);
        boolean afterSpace = Character.isWhitespace(before);
        if (last == '\n' ? matches(WHOLE_LINE, at) : afterSpace && isFinalNumber(at)) {
            if (matches(FINAL_HASH, at)) {
                remarks.chose(Choice.LAST_LINE, plain.span(at, at + 1), "#");
            }
            return lineEnd(at);
        } else if (text.startsWith("//", at) && (afterSpace || matches(CHINESE_COMMENT, at))) {
            if ("|>→=".indexOf(last) >= 0 && matches(LONE_SLASHES, at)) {
                remarks.report(Problem.LOOKS_LIKE_TERMINAL, plain.span(at, at + 2));
            }
            return lineEnd(at);
        } else if (afterSpace && text.startsWith("/*", at)) {
            return replace(at, "*/", " ");
        } else if (at + 2 <= lastPascalEnd
                && (last == '\n' ? text.startsWith("(*", at) : afterSpace && text.startsWith("(* ", at))) {
            return replace(at, "*)", " ");
        } else if (before != '\'' && before != '"' && text.startsWith(at + 2 <= lastActionEnd ? "{:" : "{: ", at)) {
            last = PlainText.ACTION;
            return replace(at, ":}", String.valueOf(PlainText.ACTION));
        }
        char c = text.charAt(at);
        if (c == '\uFFFD'
                || Character.getType(c) == Character.PRIVATE_USE
                || (Character.isISOControl(c) && !Character.isWhitespace(c))) {
            throw remarks.stop(Problem.UNREADABLE_CHARACTER, plain.span(at, at + 1), String.format("U+%04X", (int) c));
        }
        last = c == ' ' || c == '\t' ? last : c;
        kept.add(String.valueOf(c), plain.span(at, at + 1));
        return at + 1;
    }

    /** A rule's number may stand far to its right, as an equation's does. */
    private boolean isFinalNumber(int at) {
        return (text.startsWith("  ", at - 2) || text.charAt(at - 1) == '\t')
                && "|>→=:".indexOf(last) < 0
                && matches(FINAL_NUMBER, at);
    }

    private int replace(int at, String closer, String replacement) {
        int close = text.indexOf(closer, at + 2);
        if (close < 0) {
            throw remarks.stop(Problem.UNCLOSED_TEXT, plain.span(at, at + 2), text.substring(at, at + 2));
        }
        boolean endsLine = replacement.isBlank() && text.substring(at, close).contains("\n");
        last = endsLine ? '\n' : last;
        kept.add(endsLine ? "\n" : replacement, plain.span(at, close + 2));
        return close + 2;
    }

    private boolean matches(Pattern pattern, int at) {
        return pattern.matcher(text).region(at, text.length()).lookingAt();
    }

    private int lineEnd(int at) {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end;
    }
}
