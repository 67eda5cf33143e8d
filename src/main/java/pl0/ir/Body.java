package pl0.ir;

import java.util.List;

/** The code of one routine. Control never runs off its end. */
public record Body(Routine routine, List<Variable> parameters, List<Quad> quads) {
    public Body {
        quads = List.copyOf(quads);
    }

    public Body with(List<Quad> newQuads) {
        return new Body(routine, parameters, newQuads);
    }
}
