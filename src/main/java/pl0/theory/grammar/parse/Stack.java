package pl0.theory.grammar.parse;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A parser's stack. Stacks share what lies below their tops, so every step can keep its own at little cost. */
public final class Stack {
    private final int symbol;
    private final int state;
    private final int height;
    private final @Nullable Stack below;

    private Stack(int symbol, int state, @Nullable Stack below) {
        this.symbol = symbol;
        this.state = state;
        this.height = below == null ? 1 : below.height + 1;
        this.below = below;
    }

    /** The end marker, with state 0. */
    static Stack bottom(int endMarker) {
        return new Stack(endMarker, 0, null);
    }

    Stack push(int symbol, int state) {
        return new Stack(symbol, state, this);
    }

    Stack pop(int count) {
        Stack rest = this;
        for (int i = 0; i < count; i++) {
            rest = Objects.requireNonNull(rest.below);
        }
        return rest;
    }

    public int symbol() {
        return symbol;
    }

    /** Always 0 in a predictive parser. */
    public int state() {
        return state;
    }

    public int height() {
        return height;
    }

    /** This stack and each one below it. */
    public Stream<Stack> downwards() {
        return Stream.iterate(this, stack -> stack.pop(1)).limit(height);
    }
}
