package pl0.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Phrase;
import pl0.source.Span;

/** A diagnostic that is held back, because the parse that found it may yet be thrown away for another. */
record Finding(Code code, Span span, @Nullable Phrase help, List<Object> arguments) {
    static Finding of(Code code, Span span, Object... arguments) {
        return new Finding(code, span, null, List.of(arguments));
    }

    Finding withHelp(Phrase advice) {
        return new Finding(code, span, advice, arguments);
    }

    void reportTo(Diagnostics diagnostics) {
        if (help == null) {
            diagnostics.report(code, span, arguments.toArray());
        } else {
            diagnostics.reportWithHelp(code, span, help, arguments.toArray());
        }
    }
}
