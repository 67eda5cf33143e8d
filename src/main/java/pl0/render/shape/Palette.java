package pl0.render.shape;

import pl0.render.model.Mark;

/** The colours of a part of a picture. They are pale enough to print. */
public record Palette(String fill, String line, String text) {
    public static final String PAPER = "#ffffff";
    public static final String BAND = "#f4f7fb";
    public static final String HEADING = "#e3ebf6";
    public static final String RULE = "#c5cedb";
    public static final String ACCENT = "#1a56a8";

    public static final Palette PLAIN = new Palette(BAND, "#4a5a70", "#1b2430");

    public static Palette of(Mark mark) {
        return switch (mark) {
            case NONE -> PLAIN;
            case CONFLICT -> new Palette("#fde3e1", "#c62828", "#9b1515");
            case HIGHLIGHTED -> new Palette("#fff1c2", "#c27400", "#5c3a00");
            case ADDED -> new Palette("#dff5e3", "#2b8043", "#14532d");
            case REMOVED -> new Palette("#fbeeee", "#b76e6e", "#8f4444");
            case MUTED -> new Palette("#fafbfc", "#b4bcc8", "#6f7987");
        };
    }
}
