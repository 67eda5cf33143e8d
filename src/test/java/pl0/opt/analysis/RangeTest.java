package pl0.opt.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pl0.ir.Op;
import pl0.ir.Operations;
import pl0.types.Arithmetic;

class RangeTest {
    private static final int TRIALS = 20_000;
    private static final List<Arithmetic> WIDTHS = List.of(new Arithmetic(false, false), new Arithmetic(true, false));

    private final SplittableRandom random = new SplittableRandom(1);

    private record Member(long value, Range range) {}

    /** A value and a range around it, all three near 0, near a limit, or where a sum or a product reaches one. */
    private Member member(Arithmetic arithmetic) {
        long max = arithmetic.max();
        long[] landmarks = {0, 0, 3, max, max / 2 + 1, (long) Math.sqrt((double) max) + 1};
        long[] three = LongStream.generate(() -> landmarks[random.nextInt(landmarks.length)] - random.nextInt(3))
                .map(value -> random.nextBoolean() ? value : -value - 1)
                .limit(3)
                .sorted()
                .toArray();
        long low = three[random.nextInt(2)];
        long high = three[1 + random.nextInt(2)];
        return new Member(three[1], new Range(low, high));
    }

    @ParameterizedTest
    @EnumSource(names = {"NEGATE", "ADD", "SUBTRACT", "MULTIPLY", "DIVIDE", "MODULO"})
    void anOutcomeCoversAllThatCanHappen(Op op) {
        for (int trial = 0; trial < TRIALS; trial++) {
            Arithmetic arithmetic = WIDTHS.get(trial % 2);
            Member a = member(arithmetic);
            Member b = member(arithmetic);
            Range.Outcome outcome = Range.apply(op, a.range, b.range, arithmetic);
            Supplier<String> report = () -> a + " " + op + " " + b + " gives " + outcome;
            if ((op == Op.DIVIDE || op == Op.MODULO) && b.value == 0) {
                assertTrue(outcome.mayDivideByZero(), report);
            } else {
                BigInteger exact = exact(op, BigInteger.valueOf(a.value), BigInteger.valueOf(b.value));
                boolean fits = exact.bitLength() < arithmetic.bits();
                assertTrue(fits ? outcome.values().contains(exact.longValue()) : outcome.mayOverflow(), report);
            }
        }
    }

    private static BigInteger exact(Op op, BigInteger a, BigInteger b) {
        return switch (op) {
            case NEGATE -> a.negate();
            case ADD -> a.add(b);
            case SUBTRACT -> a.subtract(b);
            case MULTIPLY -> a.multiply(b);
            case DIVIDE -> a.divide(b);
            default -> a.remainder(b);
        };
    }

    @ParameterizedTest
    @EnumSource(names = "IF_.*", mode = EnumSource.Mode.MATCH_ALL)
    void aTestRulesOutNoValueThatPassesIt(Op branch) {
        for (int trial = 0; trial < TRIALS; trial++) {
            Member a = member(WIDTHS.get(trial % 2));
            Member b = member(WIDTHS.get(trial % 2));
            if (Operations.holds(branch, a.value, b.value)) {
                Range narrowed = a.range.satisfying(branch, b.range);
                assertTrue(narrowed != null && narrowed.contains(a.value), () -> a + " " + b + " gives " + narrowed);
            }
        }
    }

    @Test
    void outcomesAreTight() {
        Arithmetic plain = Arithmetic.DEFAULT;
        assertEquals(
                new Range.Outcome(new Range(-15, 12), false, false),
                Range.apply(Op.MULTIPLY, new Range(-2, 3), new Range(-5, 4), plain));
        assertEquals(
                new Range.Outcome(new Range(0, 9), false, false),
                Range.apply(Op.MODULO, new Range(0, plain.max()), Range.of(10), plain));
        assertEquals(
                new Range.Outcome(new Range(1, plain.max()), true, false),
                Range.apply(Op.ADD, new Range(0, plain.max()), Range.of(1), plain));
    }

    @Test
    void aTestNarrowsARange() {
        assertEquals(new Range(0, 4), new Range(0, 9).satisfying(Op.IF_LESS, new Range(2, 5)));
        assertEquals(new Range(1, 9), new Range(0, 9).satisfying(Op.IF_NOT_EQUAL, Range.of(0)));
        assertNull(new Range(0, 9).satisfying(Op.IF_GREATER, Range.of(9)));
    }
}
