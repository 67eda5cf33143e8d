package pl0.machine;

import pl0.runtime.Fault;
import pl0.runtime.Int32;
import pl0.runtime.Int64;
import pl0.types.Arithmetic;

/** The machines' arithmetic. Cells have 64 bits, so a 32-bit result is exact, and is cut or refused afterwards. */
public final class Alu {
    private final boolean wide;
    private final boolean wraps;

    Alu(Arithmetic arithmetic) {
        this.wide = arithmetic.wide();
        this.wraps = arithmetic.wraps();
    }

    public long add(long a, long b) {
        return wide && !wraps ? Int64.add(a, b) : fit(a + b, a, "+", b);
    }

    public long subtract(long a, long b) {
        return wide && !wraps ? Int64.subtract(a, b) : fit(a - b, a, "-", b);
    }

    public long multiply(long a, long b) {
        return wide && !wraps ? Int64.multiply(a, b) : fit(a * b, a, "*", b);
    }

    public long divide(long a, long b) {
        return wide && !wraps ? Int64.divide(a, b) : fit(Int64.divideWrapping(a, b), a, "/", b);
    }

    public long negate(long a) {
        if (wraps) {
            return wide ? -a : (int) -a;
        }
        return wide ? Int64.negate(a) : Int32.negate((int) a);
    }

    private long fit(long result, long a, String operator, long b) {
        if (wide || result == (int) result) {
            return result;
        }
        if (wraps) {
            return (int) result;
        }
        throw Fault.overflow(a, operator, b, 32);
    }
}
