package pl0.view.program;

import java.util.Optional;
import pl0.compiler.Pipeline;
import pl0.render.model.View;

/**
 * What {@link Stage#show} gives.
 *
 * @param view empty if errors stopped the compiler before the stage
 * @param pipeline holds the diagnostics up to the stage, whatever is shown afterwards
 */
public record Shown(Optional<View> view, Pipeline pipeline) {}
