package pl0.semantic.check;

import pl0.source.Code;
import pl0.source.Decoding;
import pl0.source.Diagnostics;
import pl0.source.Help;
import pl0.source.Phrase;
import pl0.source.Span;

/** Warns of the first name or string whose spelling rests on a guessed encoding, or on bytes that meant nothing. */
public final class EncodingWarning {
    private final Decoding decoding;
    private final Diagnostics diagnostics;
    private boolean warned;

    public EncodingWarning(Decoding decoding, Diagnostics diagnostics) {
        this.decoding = decoding;
        this.diagnostics = diagnostics;
    }

    void check(Phrase kind, String text, Span span) {
        if (warned) {
            return;
        }
        if (decoding.guessed() && text.chars().anyMatch(c -> c >= 0x80)) {
            warn(Code.GUESSED_ENCODING, kind, span);
        } else if (decoding.damaged() && text.indexOf('\uFFFD') >= 0) {
            warn(Code.INVALID_BYTES, kind, span);
        }
    }

    private void warn(Code code, Phrase kind, Span span) {
        diagnostics.reportWithHelp(
                code, span, Help.NAME_THE_ENCODING, kind, decoding.charset().name());
        warned = true;
    }
}
