package pl0.render.model;

import java.util.Locale;

/** Why a part of a view should stand out, or fade. */
public enum Mark {
    NONE,
    CONFLICT,
    HIGHLIGHTED,
    ADDED,
    REMOVED,
    MUTED;

    /** The name in JSON and SVG. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** This mark, or else that of the whole which the part belongs to. */
    public Mark or(Mark outer) {
        return this == NONE ? outer : this;
    }
}
