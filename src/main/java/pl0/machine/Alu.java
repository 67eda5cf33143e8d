package pl0.machine;

import java.util.function.BooleanSupplier;
import pl0.runtime.Fault;
import pl0.runtime.Int64;
import pl0.types.Arithmetic;

/** The machines' arithmetic. Cells have 64 bits, so a narrower result is exact, and is cut or refused afterwards. */
public final class Alu {
    private final Arithmetic arithmetic;
    private final BooleanSupplier computesAddress;
    private final boolean wide;
    private final boolean wraps;

    /** An address may be larger than an integer. Whether a result is one is asked only if it does not fit. */
    Alu(Arithmetic arithmetic, BooleanSupplier computesAddress) {
        this.arithmetic = arithmetic;
        this.computesAddress = computesAddress;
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
        if (!wraps && (a == arithmetic.min() || -a < arithmetic.min())) {
            throw Fault.overflow("-(" + a + ")", arithmetic.bits());
        }
        return arithmetic.wrap(-a);
    }

    private long fit(long result, long a, String operator, long b) {
        if (result == arithmetic.wrap(result) || (arithmetic.bits() == Short.SIZE && computesAddress.getAsBoolean())) {
            return result;
        }
        if (wraps) {
            return arithmetic.wrap(result);
        }
        throw Fault.overflow(a, operator, b, arithmetic.bits());
    }
}
