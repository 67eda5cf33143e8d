package pl0.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Phrase;
import pl0.source.Span;

/** A diagnostic that is held back, because the parse that found it may yet be thrown away for another. */
public record Finding(Code code, Span span, @Nullable Phrase help, List<Object> arguments) {
    public static Finding of(Code code, Span span, Object... arguments) {
        return new Finding(code, span, null, List.of(arguments));
    }

    public Finding withHelp(Phrase advice) {
        return new Finding(code, span, advice, arguments);
    }

    public void reportTo(Diagnostics diagnostics) {
        if (help == null) {
            diagnostics.report(code, span, arguments.toArray());
        } else {
            diagnostics.reportWithHelp(code, span, help, arguments.toArray());
        }
    }
}
