package pl0.ir;

import pl0.ir.Operand.Bounds;
import pl0.runtime.Fault;
import pl0.runtime.Functions;
import pl0.runtime.Int16;
import pl0.runtime.Int32;
import pl0.runtime.Int64;
import pl0.runtime.Reals;
import pl0.types.Arithmetic;
import pl0.types.Dimension;

/** What the operations compute. It uses the run-time support, so a folded constant is what the program would compute. */
public final class Operations {
    private Operations() {}

    /**
     * The result of an arithmetic operation other than {@link Op#INDEX}.
     *
     * @throws Fault if it is a run-time error
     */
    public static long apply(Op op, long a, long b, Arithmetic arithmetic) {
        if (arithmetic.wraps()) {
            return wrapping(op, a, b, arithmetic);
        }
        if (arithmetic.bits() == Short.SIZE) {
            return switch (op) {
                case NEGATE -> Int16.negate((int) a);
                case ADD -> Int16.add((int) a, (int) b);
                case SUBTRACT -> Int16.subtract((int) a, (int) b);
                case MULTIPLY -> Int16.multiply((int) a, (int) b);
                case DIVIDE -> Int16.divide((int) a, (int) b);
                default -> wrapping(op, a, b, arithmetic);
            };
        }
        boolean wide = arithmetic.wide();
        return switch (op) {
            case NEGATE -> wide ? Int64.negate(a) : Int32.negate((int) a);
            case ADD -> wide ? Int64.add(a, b) : Int32.add((int) a, (int) b);
            case SUBTRACT -> wide ? Int64.subtract(a, b) : Int32.subtract((int) a, (int) b);
            case MULTIPLY -> wide ? Int64.multiply(a, b) : Int32.multiply((int) a, (int) b);
            case DIVIDE -> wide ? Int64.divide(a, b) : Int32.divide((int) a, (int) b);
            default -> wrapping(op, a, b, arithmetic);
        };
    }

    /** The result of an arithmetic quadruple for these values of its operands. */
    public static long apply(Quad quad, long a, long b, Arithmetic arithmetic) {
        if (!quad.op().isIntegerArithmetic()) {
            return function(quad.op(), a, b, arithmetic);
        }
        if (quad.b() instanceof Bounds bounds) {
            Dimension dimension = bounds.dimension();
            return Int64.index(
                    a, dimension.low(), dimension.high(), bounds.array().name());
        }
        if (quad.stepsChar()) {
            return quad.op() == Op.ADD ? a + b : a - b;
        }
        return quad.checked() ? apply(quad.op(), a, b, arithmetic) : wrapping(quad.op(), a, b, arithmetic);
    }

    /**
     * The result of an operation on reals, or of a function. A real comes and goes as its IEEE bits.
     *
     * @throws Fault if it is a run-time error
     */
    public static long function(Op op, long a, long b, Arithmetic arithmetic) {
        double x = Double.longBitsToDouble(a);
        double y = Double.longBitsToDouble(b);
        return switch (op) {
            case REAL_NEGATE -> bits(-x);
            case REAL_ADD -> bits(Reals.add(x, y));
            case REAL_SUBTRACT -> bits(Reals.subtract(x, y));
            case REAL_MULTIPLY -> bits(Reals.multiply(x, y));
            case REAL_DIVIDE -> bits(Reals.divide(x, y));
            case COMPARE -> x < y ? -1 : x > y ? 1 : 0;
            case REAL_ABS -> bits(Math.abs(x));
            case REAL_SQRT -> bits(Reals.sqrt(x));
            case TO_REAL -> bits((double) a);
            case TRUNC -> Reals.trunc(x, arithmetic.bits());
            case ROUND -> Reals.round(x, arithmetic.bits());
            case ABS -> Functions.abs(a, arithmetic.bits(), arithmetic.wraps());
            case SQRT -> Functions.sqrt(a);
            case CHR -> Functions.chr(a);
            default -> throw new IllegalArgumentException(op + " is no function");
        };
    }

    private static long bits(double real) {
        return Double.doubleToRawLongBits(real);
    }

    private static long wrapping(Op op, long a, long b, Arithmetic arithmetic) {
        long result = switch (op) {
            case NEGATE -> -a;
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> Int64.divideWrapping(a, b);
            case MODULO -> Int64.modulo(a, b);
            default -> throw new IllegalArgumentException(op + " is no arithmetic");
        };
        return arithmetic.wrap(result);
    }

    /** Whether a branch jumps. */
    public static boolean holds(Op branch, long a, long b) {
        return switch (branch) {
            case IF_EQUAL -> a == b;
            case IF_NOT_EQUAL -> a != b;
            case IF_LESS -> a < b;
            case IF_LESS_OR_EQUAL -> a <= b;
            case IF_GREATER -> a > b;
            case IF_GREATER_OR_EQUAL -> a >= b;
            case IF_ODD -> (a & 1) != 0;
            case IF_EVEN -> (a & 1) == 0;
            default -> throw new IllegalArgumentException(branch + " is no branch");
        };
    }
}
