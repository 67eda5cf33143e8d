package pl0.machine.stack;

import java.util.List;

/** What a {@code push} or {@code pop} names. The address of a {@code jff} counts as immediate. */
public record Operand(Mode mode, long argument) {
    /** How the argument is meant. */
    public enum Mode {
        /** Counted from {@code bottom}. */
        LOCAL(0),
        GLOBAL(1),
        IMMEDIATE(2);

        private final int number;

        Mode(int number) {
            this.number = number;
        }

        public int number() {
            return number;
        }
    }

    /** The names of the first globals. While {@code hold} is not 0, the next {@code !} leaves its line open. */
    static final List<String> REGISTERS = List.of("hold", "ptr", "top", "bottom");

    static final Operand HOLD = global(0);
    static final Operand PTR = global(1);
    static final Operand TOP = global(2);
    static final Operand BOTTOM = global(3);
    static final Operand NONE = immediate(0);

    static Operand local(long offset) {
        return new Operand(Mode.LOCAL, offset);
    }

    static Operand global(long address) {
        return new Operand(Mode.GLOBAL, address);
    }

    static Operand immediate(long value) {
        return new Operand(Mode.IMMEDIATE, value);
    }

    public String text() {
        return switch (mode) {
            case LOCAL -> "local " + argument;
            case GLOBAL -> argument < REGISTERS.size() ? "@@" + REGISTERS.get((int) argument) : "global " + argument;
            case IMMEDIATE -> String.valueOf(argument);
        };
    }
}
