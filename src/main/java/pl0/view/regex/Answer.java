package pl0.view.regex;

import java.util.Optional;
import pl0.render.model.View;
import pl0.source.Diagnostics;

/**
 * What a lab gives. There can be both a view and errors, as for a text with a bad character.
 *
 * @param view empty if an error left nothing to show
 */
public record Answer(Optional<View> view, Diagnostics diagnostics) {}
