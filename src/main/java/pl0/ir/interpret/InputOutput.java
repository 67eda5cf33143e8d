package pl0.ir.interpret;

import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Quad;
import pl0.runtime.Input;
import pl0.runtime.Items;
import pl0.runtime.Output;
import pl0.runtime.RealText;

/** Carries out the quadruples that read and print, with the run-time support that compiled programs have. */
final class InputOutput {
    private InputOutput() {}

    static long read(Quad quad, Input input) {
        if (quad.op() == Op.READ_CHAR) {
            return Items.readChar(input);
        }
        return quad.result().isReal() ? Double.doubleToRawLongBits(RealText.read(input)) : input.read();
    }

    static void write(Quad quad, long a, long width, Output output) {
        if (quad.b() != Operand.NONE) {
            padded(quad, a, width, output);
        } else if (quad.a() instanceof Operand.Text text) {
            output.write(text.text());
        } else if (quad.a().isReal()) {
            RealText.write(output, Double.longBitsToDouble(a));
        } else {
            switch (quad.op()) {
                case WRITE_CHAR -> Items.writeChar(output, a);
                case WRITE_BOOLEAN -> Items.writeBoolean(output, a);
                case DECIMALS -> Items.decimals(output, a);
                case END_LINE -> output.endLine();
                default -> output.write(a);
            }
        }
    }

    private static void padded(Quad quad, long a, long width, Output output) {
        if (quad.a() instanceof Operand.Text text) {
            Items.write(output, text.text(), width);
        } else if (quad.a().isReal() && quad.op() == Op.WRITE_FIXED) {
            RealText.writeFixed(output, Double.longBitsToDouble(a), width);
        } else if (quad.a().isReal()) {
            RealText.write(output, Double.longBitsToDouble(a), width);
        } else {
            switch (quad.op()) {
                case WRITE_CHAR -> Items.writeChar(output, a, width);
                case WRITE_BOOLEAN -> Items.writeBoolean(output, a, width);
                case WRITE_FIXED -> RealText.writeFixed(output, a, width);
                default -> Items.write(output, a, width);
            }
        }
    }
}
