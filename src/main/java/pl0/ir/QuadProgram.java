package pl0.ir;

import java.util.List;
import pl0.semantic.Arithmetic;

/**
 * A whole program as quadruples.
 *
 * @param file the source's name without its folders, which would differ from build to build
 * @param bodies the main block first; a routine always comes after the one that declares it
 */
public record QuadProgram(String file, Arithmetic arithmetic, List<Body> bodies) {
    public QuadProgram {
        bodies = List.copyOf(bodies);
    }

    public Body main() {
        return bodies.get(0);
    }

    public QuadProgram with(List<Body> newBodies) {
        return new QuadProgram(file, arithmetic, newBodies);
    }
}
