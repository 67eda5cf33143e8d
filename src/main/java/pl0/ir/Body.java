package pl0.ir;

import java.util.List;
import pl0.types.Type;

/** The code of one routine. Control never runs off its end. */
public record Body(Routine routine, List<Variable> parameters, Type result, List<Quad> quads) {
    public Body {
        quads = List.copyOf(quads);
    }

    public Body with(List<Quad> newQuads) {
        return new Body(routine, parameters, result, newQuads);
    }

    public boolean returnsValue() {
        return !result.is(Type.Kind.VOID);
    }
}
