package pl0.random;

import java.util.ArrayList;
import java.util.List;
import pl0.types.Dimension;

/** What the generator may use at one place in a program. A nested scope starts with copies of these lists. */
final class Scope {
    record Array(String name, List<Dimension> dimensions) {}

    /**
     * A routine's heading.
     *
     * @param byReference for each parameter, whether it is a {@code var} parameter
     * @param isPlain it is short, calls only earlier plain routines, and so needs no fuel
     */
    record Heading(String name, boolean isFunction, List<Boolean> byReference, boolean isPlain) {}

    /** Variables that hold small values, unless the generator has dared otherwise. */
    final List<String> variables = new ArrayList<>();

    /** Variables that hold values near the limits. */
    final List<String> giants = new ArrayList<>();

    /** The counters of the loops around. Only their loops assign them. */
    final List<String> counters = new ArrayList<>();

    final List<Array> arrays = new ArrayList<>();
    final List<Heading> routines = new ArrayList<>();

    /** The functions around, whose names can be assigned. */
    final List<String> results = new ArrayList<>();

    /** Expressions that have been written, to be written again. */
    final List<Node> earlier = new ArrayList<>();

    Scope nested() {
        Scope nested = new Scope();
        nested.variables.addAll(variables);
        nested.giants.addAll(giants);
        nested.arrays.addAll(arrays);
        nested.routines.addAll(routines);
        nested.results.addAll(results);
        return nested;
    }
}
