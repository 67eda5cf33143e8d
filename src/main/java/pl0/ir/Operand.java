package pl0.ir;

import java.util.List;
import pl0.types.Dimension;
import pl0.types.Type;

/** What stands in one of a quadruple's three places. */
public sealed interface Operand
        permits Operand.None,
                Operand.Constant,
                Operand.Real,
                Operand.Text,
                Operand.Bounds,
                Operand.Label,
                Operand.Probe,
                Variable,
                Routine {
    @SuppressWarnings("ClassInitializationDeadlock") // None is only ever reached through this field.
    Operand NONE = None.NONE;

    /** Whether it is a real, or an array of them. */
    default boolean isReal() {
        return this instanceof Real
                || (this instanceof Variable variable && variable.type().kind() == Type.Kind.REAL);
    }

    /** What a variable of a scalar type starts as. */
    static Operand zero(Type type) {
        return type.isReal() ? new Real(0) : Constant.ZERO;
    }

    /** An empty place. */
    enum None implements Operand {
        NONE
    }

    // These records spell out equals and hashCode: a record's own take long to link at start-up.

    record Constant(long value) implements Operand {
        public static final Constant ZERO = new Constant(0);
        public static final Constant ONE = new Constant(1);

        @Override
        public boolean equals(Object other) {
            return other instanceof Constant constant && constant.value == value;
        }

        @Override
        public int hashCode() {
            return Long.hashCode(value);
        }
    }

    record Real(double value) implements Operand {
        @Override
        public boolean equals(Object other) {
            return other instanceof Real real && Double.compare(real.value, value) == 0;
        }

        @Override
        public int hashCode() {
            return Double.hashCode(value);
        }
    }

    /** One dimension of an array, counted from 0. */
    record Bounds(Variable array, int number) implements Operand {
        public Dimension dimension() {
            return array.dimensions().get(number);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Bounds bounds && bounds.array == array && bounds.number == number;
        }

        @Override
        public int hashCode() {
            return array.hashCode() + number;
        }
    }

    record Text(String text) implements Operand {
        @Override
        public boolean equals(Object other) {
            return other instanceof Text that && that.text.equals(text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }
    }

    /** A jump's target. It has no name until it is printed. */
    final class Label implements Operand {}

    /** A call of a method of {@link pl0.runtime.Meter}, for steps or for memory. Its arguments are longs and strings. */
    record Probe(boolean isOfMemory, String method, List<Object> arguments) implements Operand {}
}
