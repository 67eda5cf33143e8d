package pl0.syntax.lexer;

import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Source;
import pl0.source.Span;
import pl0.source.Text;

/** Strings and chars. A doubled quote in them is one quote, and in some dialects a backslash starts an escape. */
public final class Quoted {
    private static final String ESCAPES = "nt0\\'\"";
    private static final String ESCAPED = "\n\t\0\\'\"";

    private static final Code UNKNOWN_ESCAPE = Code.error("unknown-escape", "there is no escape '{0}'", "没有转义序列 '{0}'")
            .withHelp(new Text(
                    "the escapes are \\n, \\t, \\0, \\\\, \\' and \\\"", "可用的转义序列有 \\n、\\t、\\0、\\\\、\\' 和 \\\""));

    private Quoted() {}

    /** The token that starts with the quote at an offset, if no escaped quote ends it. */
    static Token withEscapes(String text, int start) {
        char quote = text.charAt(start);
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != '\n') {
            char next = at + 1 < text.length() ? text.charAt(at + 1) : '\n';
            if (text.charAt(at) == quote && next != quote) {
                return new Token(TokenKind.STRING, start, at + 1);
            }
            at += text.charAt(at) == quote || (text.charAt(at) == '\\' && next != '\n') ? 2 : 1;
        }
        return new Token(TokenKind.UNCLOSED_STRING, start, at);
    }

    /** The characters that a string's text, with its quotes, stands for. */
    public static String value(String quoted, boolean escapes) {
        StringBuilder value = new StringBuilder();
        int at = 1;
        while (at < quoted.length() - 1) {
            char c = quoted.charAt(at++);
            int escape = escapes && c == '\\' ? ESCAPES.indexOf(quoted.charAt(at)) : -1;
            value.append(escape < 0 ? c : ESCAPED.charAt(escape));
            at += escape >= 0 || c == quoted.charAt(0) ? 1 : 0;
        }
        return value.toString();
    }

    /** Reports a string's first unknown escape. C reads {@code \012} as one character, so that is unknown too. */
    static void checkEscapes(Token string, Source source, Diagnostics diagnostics) {
        String text = source.text(string.span());
        for (int at = text.indexOf('\\'); at >= 0; at = text.indexOf('\\', at + 2)) {
            boolean octal = text.charAt(at + 1) == '0' && Character.digit(text.charAt(at + 2), 8) >= 0;
            if (octal || ESCAPES.indexOf(text.charAt(at + 1)) < 0) {
                int end = text.offsetByCodePoints(at, octal ? 3 : 2);
                Span span = new Span(string.start() + at, string.start() + end);
                diagnostics.report(UNKNOWN_ESCAPE, span, source.text(span));
                return;
            }
        }
    }
}
