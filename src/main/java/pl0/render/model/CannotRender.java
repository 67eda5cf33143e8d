package pl0.render.model;

import pl0.source.Phrase;
import pl0.source.PhrasedException;

/** A view does not suit the format, or is too large to draw. The phrase tells the user what to do instead. */
public final class CannotRender extends PhrasedException {
    private static final long serialVersionUID = 1L;

    public CannotRender(Phrase phrase) {
        super(phrase);
    }
}
