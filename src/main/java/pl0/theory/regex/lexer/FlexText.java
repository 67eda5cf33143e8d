package pl0.theory.regex.lexer;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.source.Diagnostic;
import pl0.source.Diagnostics;
import pl0.source.Phrase;
import pl0.source.Source;
import pl0.source.Span;
import pl0.theory.regex.FlexProblem;

/** A place in a Flex file, and the C code that has been passed on the way there. */
final class FlexText {
    private static final Pattern BLANK = Pattern.compile("\\h*+(?://[^\\n]*+)?(?:\\n|\\z)");
    private static final Pattern OPENER = Pattern.compile("\\h*+(%\\{|/\\*)");
    private static final Pattern END_OF_SECTION = Pattern.compile("\\h*+%%[^\\n]*+\\n?");

    final Source source;
    final Diagnostics diagnostics;

    /** All C code outside the actions. */
    final StringBuilder code = new StringBuilder();

    int at;
    boolean failed;

    FlexText(Source source, Diagnostics diagnostics) {
        this.source = source;
        this.diagnostics = diagnostics;
    }

    /** Passes blank lines, comments and blocks of code. False at the end of the file, and after the section's {@code %%}. */
    boolean nextLine() {
        while (at < source.text().length() && take(END_OF_SECTION) == null) {
            if (take(BLANK) == null && !passBlock()) {
                return true;
            }
        }
        return false;
    }

    private boolean passBlock() {
        Matcher opener = take(OPENER);
        if (opener == null) {
            return false;
        }
        boolean isCode = opener.group(1).equals("%{");
        int closer = source.text().indexOf(isCode ? "%}" : "*/", at);
        moveTo(closer < 0 ? -1 : closer + 2, new Span(opener.start(1), opener.end(1)));
        if (isCode) {
            code.append(source.text(), opener.end(), Math.max(closer, opener.end()))
                    .append('\n');
        }
        return true;
    }

    /** Passes C code to the end of the line on which its braces are closed. */
    Span passCode() {
        int start = at;
        int end = CCode.endOfAction(source.text(), at);
        int brace = source.text().indexOf('{', at);
        moveTo(end, end < 0 ? new Span(brace, brace + 1) : new Span(at, at));
        return new Span(start, at);
    }

    private void moveTo(int end, Span opener) {
        at = end < 0 ? source.text().length() : end;
        if (end < 0) {
            fail(opener, FlexProblem.UNCLOSED.with(source.text(opener)));
        }
    }

    /** Passes the rest of the line, and gives its place without the spaces at its end. */
    Span passLine() {
        int start = at;
        at = source.lineSpan(source.line(at)).end();
        return new Span(
                start,
                start + source.text().substring(start, at).stripTrailing().length());
    }

    @Nullable
    Matcher take(Pattern pattern) {
        Matcher matcher =
                pattern.matcher(source.text()).region(at, source.text().length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher;
    }

    void fail(Span span, Phrase why) {
        failed = true;
        diagnostics.add(Diagnostic.of(source, FlexProblem.MALFORMED, span, why));
    }

    void leaveOut(Span span, String what, Phrase instead) {
        diagnostics.add(Diagnostic.of(source, FlexProblem.LEFT_OUT, span, what, instead));
    }

    void leaveOut(Span span, Phrase instead) {
        leaveOut(span, source.text(span).strip(), instead);
    }
}
