package pl0.render;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The ways to write a {@link View}. Each gives the same text on every run, and may be used by several threads. */
public enum Format {
    TEXT,
    JSON;

    /** The name on the command line. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    private List<String> extensions() {
        return switch (this) {
            case TEXT -> List.of(".txt");
            default -> List.of("." + word());
        };
    }

    /** The format that a file's extension stands for. */
    public static Optional<Format> ofFile(String name) {
        return Arrays.stream(values())
                .filter(format -> format.extensions().stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith))
                .findFirst();
    }

    /**
     * The view in this format.
     *
     * @throws CannotRender if the view does not suit this format, or is too large to draw
     */
    public String render(View view) {
        return switch (this) {
            case TEXT -> new TextRenderer().render(view);
            case JSON -> JsonRenderer.text(view);
        };
    }

    /** The text as it should be saved. */
    public String renderFile(View view) {
        return render(view);
    }
}
