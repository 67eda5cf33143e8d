package pl0.opt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.ir.Operand;
import pl0.ir.Variable;

/** What is known about each variable of a routine at one point. Null means nothing. */
final class Facts<V> {
    private final Variables variables;
    private final List<@Nullable V> values;

    Facts(Variables variables) {
        this(variables, Collections.<@Nullable V>nCopies(variables.all().size(), null));
    }

    private Facts(Variables variables, List<@Nullable V> values) {
        this.variables = variables;
        this.values = new ArrayList<>(values);
    }

    Facts<V> copy() {
        return new Facts<>(variables, values);
    }

    @Nullable
    V of(Operand operand) {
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
}
