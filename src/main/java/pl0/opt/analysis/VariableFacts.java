package pl0.opt.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.ir.Operand;
import pl0.ir.Variable;

/** What is known about each variable of a routine at one point. Null means that nothing is known. */
public final class VariableFacts<V> {
    private final RoutineVariables variables;
    private final List<@Nullable V> values;

    VariableFacts(RoutineVariables variables) {
        this(variables, Collections.<@Nullable V>nCopies(variables.all().size(), null));
    }

    private VariableFacts(RoutineVariables variables, List<@Nullable V> values) {
        this.variables = variables;
        this.values = new ArrayList<>(values);
    }

    public VariableFacts<V> copy() {
        return new VariableFacts<>(variables, values);
    }

    public @Nullable V of(Operand operand) {
        return operand instanceof Variable variable ? values.get(variables.number(variable)) : null;
    }

    void put(Operand operand, @Nullable V value) {
        if (operand instanceof Variable variable) {
            values.set(variables.number(variable), value);
        }
    }

    int size() {
        return values.size();
    }

    @Nullable
    V get(int number) {
        return values.get(number);
    }

    void set(int number, @Nullable V value) {
        values.set(number, value);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof VariableFacts<?> facts && values.equals(facts.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }
}
