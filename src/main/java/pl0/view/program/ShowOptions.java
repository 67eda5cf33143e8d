package pl0.view.program;

import org.jspecify.annotations.Nullable;
import pl0.compiler.Options;
import pl0.view.TupleStyle;

/**
 * Everything but the stage and the source that decides what is shown. A stage ignores the options that it has no use for.
 *
 * @param compiler its language is also that of the headings
 * @param style null for the course's notation, or else the stage's first
 * @param withSource whether each source line stands above the code that it produced
 * @param routine the name of the only routine to show, or null for all
 */
public record ShowOptions(
        Options compiler,
        @Nullable Style style,
        TupleStyle tuples,
        boolean withSource,
        @Nullable String routine) {
    public static ShowOptions of(Options compiler) {
        return new ShowOptions(compiler, null, TupleStyle.DEFAULT, false, null);
    }
}
