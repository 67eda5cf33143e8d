package pl0.web.call;

import pl0.render.Format;
import pl0.render.model.CannotRender;
import pl0.render.model.View;

/** A view as the file that {@code -o} would write, for the browser to save. */
record SavedFile(String text, String extension, String mediaType) {
    static SavedFile of(View view, Format format) {
        if (!format.suits(view)) {
            throw Refused.unsuited(CallMessage.UNSUITED_FORMAT.with(format.word()));
        }
        try {
            return new SavedFile(format.renderFile(view), format.extension(), mediaType(format));
        } catch (CannotRender tooLarge) {
            throw Refused.unsuited(CallMessage.UNDRAWN);
        }
    }

    private static String mediaType(Format format) {
        return switch (format) {
            case TEXT -> "text/plain";
            case JSON -> "application/json";
            case CSV -> "text/csv";
            case MARKDOWN -> "text/markdown";
            case DOT -> "text/vnd.graphviz";
            case SVG -> "image/svg+xml";
        };
    }
}
