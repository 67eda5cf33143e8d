package pl0.random;

import java.util.List;
import java.util.SplittableRandom;
import pl0.types.Arithmetic;

/** The random choices for one program, and the settings that steer them. */
final class Dice {
    final Arithmetic arithmetic;
    final boolean extended;

    private final SplittableRandom random;
    private final double risk;
    private int names;

    Dice(long seed, Arithmetic arithmetic, boolean extended) {
        this.random = new SplittableRandom(seed);
        this.arithmetic = arithmetic;
        this.extended = extended;
        this.risk = oneOf(0.0, 0.004, 0.015, 0.05);
    }

    /** Both ends included. */
    int between(int low, int high) {
        return random.nextInt(low, high + 1);
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    /** Whether to write something that may be a run-time error. Rarely, or programs would end at once. */
    boolean dares() {
        return random.nextDouble() < risk;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @SafeVarargs
    final <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    long small() {
        return oneIn(2) ? between(-1, 2) : between(-9, 20);
    }

    /** At or near a limit, or where a sum or a product reaches one. */
    long large() {
        long max = arithmetic.max();
        long near = oneOf(max, max, max, max / 2 + 1, (long) Math.sqrt((double) max) + 1, (long) Integer.MAX_VALUE);
        long value = near - between(0, 2);
        return oneIn(2) ? value : -value - 1;
    }

    String newName(String prefix) {
        return prefix + ++names;
    }
}
