package pl0.machine.pcode;

import pl0.engine.Faults;
import pl0.machine.MachineText;
import pl0.machine.Memory;
import pl0.runtime.Functions;
import pl0.runtime.Input;
import pl0.runtime.Items;
import pl0.runtime.Output;
import pl0.runtime.RealText;
import pl0.runtime.Reals;
import pl0.types.Arithmetic;

/** Carries out the {@link Service}s, with the run-time support that compiled programs have. */
final class Services {
    private final Memory memory;
    private final Input input;
    private final Output output;
    private final Arithmetic arithmetic;

    Services(Memory memory, Input input, Output output, Arithmetic arithmetic) {
        this.memory = memory;
        this.input = input;
        this.output = output;
        this.arithmetic = arithmetic;
    }

    /** Any service but {@link Service#HALT}, which is the machine's own. */
    void run(Service service, long formats) {
        switch (service) {
            case REAL_NEGATE -> pushReal(-popReal());
            case REAL_ADD, REAL_SUBTRACT, REAL_MULTIPLY, REAL_DIVIDE, REAL_COMPARE -> combine(service);
            case REAL_ABS -> pushReal(Math.abs(popReal()));
            case REAL_SQRT -> pushReal(Reals.sqrt(popReal()));
            case TO_REAL -> pushReal((double) memory.pop());
            case TRUNC -> memory.push(Reals.trunc(popReal(), arithmetic.bits()));
            case ROUND -> memory.push(Reals.round(popReal(), arithmetic.bits()));
            case ABS -> memory.push(Functions.abs(memory.pop(), arithmetic.bits(), arithmetic.wraps()));
            case SQRT -> memory.push(Functions.sqrt(memory.pop()));
            case CHR -> memory.push(Functions.chr(memory.pop()));
            case READ_REAL -> pushReal(RealText.read(input));
            case READ_CHAR -> memory.push(Items.readChar(input));
            default -> write(service, formats);
        }
    }

    private void combine(Service service) {
        double b = popReal();
        double a = popReal();
        switch (service) {
            case REAL_ADD -> pushReal(Reals.add(a, b));
            case REAL_SUBTRACT -> pushReal(Reals.subtract(a, b));
            case REAL_MULTIPLY -> pushReal(Reals.multiply(a, b));
            case REAL_DIVIDE -> pushReal(Reals.divide(a, b));
            default -> memory.push(a < b ? -1 : a > b ? 1 : 0);
        }
    }

    private void write(Service service, long formats) {
        if (formats == 0) {
            switch (service) {
                case WRITE_REAL -> RealText.write(output, popReal());
                case WRITE_CHAR -> Items.writeChar(output, Functions.chr(memory.pop()));
                case WRITE_BOOLEAN -> Items.writeBoolean(output, memory.pop());
                default -> output.write(memory.pop());
            }
            return;
        }
        if (formats == 2) {
            Items.decimals(output, memory.pop());
        }
        long width = memory.pop();
        if (formats == 2 && service == Service.WRITE_REAL) {
            RealText.writeFixed(output, popReal(), width);
        } else if (formats == 2) {
            RealText.writeFixed(output, memory.pop(), width);
        } else {
            switch (service) {
                case WRITE_REAL -> RealText.write(output, popReal(), width);
                case WRITE_CHAR -> Items.writeChar(output, Functions.chr(memory.pop()), width);
                case WRITE_BOOLEAN -> Items.writeBoolean(output, memory.pop(), width);
                default -> Items.write(output, memory.pop(), width);
            }
        }
    }

    /** A saved listing may take any cell for a real. */
    private double popReal() {
        long bits = memory.pop();
        double real = Double.longBitsToDouble(bits);
        if (!Double.isFinite(real)) {
            throw Faults.of(MachineText.NOT_A_REAL.with(bits));
        }
        return real;
    }

    private void pushReal(double real) {
        memory.push(Double.doubleToRawLongBits(real), true);
    }
}
