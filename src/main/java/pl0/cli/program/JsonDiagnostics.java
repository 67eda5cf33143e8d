package pl0.cli.program;

import com.google.gson.JsonObject;
import java.util.StringJoiner;
import pl0.source.Diagnostic;
import pl0.source.Language;
import pl0.source.Severity;
import pl0.source.Source;
import pl0.source.Span;

/** Diagnostics as one JSON array, with an object on each line. A class apart, so that only JSON output loads Gson. */
final class JsonDiagnostics {
    private final Language language;
    private final StringJoiner array = new StringJoiner(",\n ", "[", "]\n");

    JsonDiagnostics(Language language) {
        this.language = language;
    }

    void add(Diagnostic diagnostic, Severity severity) {
        Source source = diagnostic.source();
        Span span = diagnostic.span();
        JsonObject object = new JsonObject();
        object.addProperty("file", source.name());
        object.addProperty("line", source.line(span.start()));
        object.addProperty("column", source.column(span.start()));
        object.addProperty("endLine", source.line(span.end()));
        object.addProperty("endColumn", source.column(span.end()));
        object.addProperty("severity", severity.in(Language.EN));
        object.addProperty("code", diagnostic.code().id());
        object.addProperty("message", diagnostic.message(language));
        object.addProperty("help", diagnostic.help(language));
        array.add(object.toString());
    }

    String text() {
        return array.toString();
    }
}
