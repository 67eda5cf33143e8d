package pl0.semantic.check;

import pl0.dialect.Dialect;
import pl0.dialect.Limits;
import pl0.semantic.symbols.Symbol;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Help;
import pl0.source.Span;
import pl0.syntax.ast.Ast;

/** How large things may be: generous limits that keep a program within a class file, and the textbook's tight ones. */
public final class SizeChecker {
    private static final int MOST_PARAMETERS = 1_000;
    private static final int MOST_LEVELS = 1_000;
    private static final int MOST_DIMENSIONS = 255;

    /** A class file holds texts of up to 65,535 bytes, and the back end adds to names. */
    private static final int MOST_BYTES = 60_000;

    private final Limits limits;
    private final Diagnostics diagnostics;

    public SizeChecker(Dialect dialect, Diagnostics diagnostics) {
        this.limits = dialect.limits();
        this.diagnostics = diagnostics;
    }

    void checkName(Ast.Name name) {
        String text = name.text();
        if (bytes(text) > MOST_BYTES) {
            diagnostics.report(Code.NAME_TOO_LONG, name.span(), MOST_BYTES);
        } else if (text.codePointCount(0, text.length()) > limits.nameLength()) {
            reportTextbookLimit(Code.TEXTBOOK_NAME_TOO_LONG, name.span(), text, limits.nameLength());
        }
    }

    void checkString(Ast.Text string) {
        if (bytes(string.text()) > MOST_BYTES) {
            diagnostics.report(Code.STRING_TOO_LONG, string.span(), MOST_BYTES);
        }
    }

    void checkRoutine(Symbol.Routine routine) {
        if (routine.parameters().size() > MOST_PARAMETERS) {
            diagnostics.report(Code.TOO_MANY_PARAMETERS, routine.declared(), routine.name(), MOST_PARAMETERS);
        }
        // Routines that lie deeper still are inside this one, and part of the same mistake.
        if (routine.level() == limits.depth()) {
            reportTextbookLimit(Code.TEXTBOOK_NESTED_TOO_DEEPLY, routine.declared(), routine.name(), limits.depth());
        } else if (routine.level() == MOST_LEVELS && limits.depth() > MOST_LEVELS) {
            diagnostics.reportWithHelp(
                    Code.NESTED_TOO_DEEPLY, routine.declared(), Help.ROUTINE_DEPTH.with(MOST_LEVELS));
        }
    }

    boolean allowsDigits(Ast.Numeral numeral) {
        if (numeral.digits().length() > limits.digits()) {
            reportTextbookLimit(Code.TEXTBOOK_NUMBER_TOO_LONG, numeral.span(), numeral.digits(), limits.digits());
            return false;
        }
        return true;
    }

    boolean allowsDimensions(Ast.Name array, int count) {
        if (count > MOST_DIMENSIONS) {
            diagnostics.report(Code.TOO_MANY_DIMENSIONS, array.span(), array.text(), MOST_DIMENSIONS);
            return false;
        }
        return true;
    }

    private void reportTextbookLimit(Code code, Span span, String culprit, int limit) {
        diagnostics.reportWithHelp(code, span, Help.TEXTBOOK_LIMIT, culprit, limit);
    }

    /** The length in the modified UTF-8 of class files, where NUL takes two bytes and each surrogate three. */
    private static long bytes(String text) {
        long bytes = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            bytes += c >= 0x800 ? 3 : c >= 0x80 || c == 0 ? 2 : 1;
        }
        return bytes;
    }
}
