package pl0.jvm;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Quad;
import pl0.jvm.ExpressionTrees.Tree;
import pl0.runtime.Items;
import pl0.runtime.RealText;

/** Emits the calls that read and print. Plain integers and texts need only the classes that every program has. */
final class InputOutputEmitter {
    private final InstructionAdapter code;
    private final Target target;
    private final FrameLayout layout;
    private final Activation activation;
    private final ValueEmitter values;
    private final LineTable.Numbering lines;

    InputOutputEmitter(
            InstructionAdapter code,
            Target target,
            FrameLayout layout,
            Activation activation,
            ValueEmitter values,
            LineTable.Numbering lines) {
        this.code = code;
        this.target = target;
        this.layout = layout;
        this.activation = activation;
        this.values = values;
        this.lines = lines;
    }

    /** Leaves the value on the operand stack. */
    void read(Quad quad) {
        Type input = layout.input().type();
        activation.load(layout.input());
        lines.mark(quad.origin());
        if (quad.result().isReal()) {
            call(RealText.class, "read", Type.getMethodDescriptor(Type.DOUBLE_TYPE, input));
            return;
        }
        if (quad.op() == Op.READ_CHAR) {
            call(Items.class, "readChar", Type.getMethodDescriptor(Type.LONG_TYPE, input));
        } else {
            code.invokevirtual(input.getInternalName(), "read", "()J", false);
        }
        code.cast(Type.LONG_TYPE, target.integer());
    }

    void write(Tree tree) {
        Quad quad = tree.quad();
        Type output = layout.output().type();
        activation.load(layout.output());
        String operands = push(quad.a(), tree.a()) + push(quad.b(), tree.b());
        if (quad.op() == Op.END_LINE
                || (quad.op() == Op.WRITE
                        && quad.b() == Operand.NONE
                        && !quad.a().isReal())) {
            if (target.format().characters()) {
                lines.mark(quad.origin()); // No character may have this code.
            }
            code.invokevirtual(
                    output.getInternalName(),
                    quad.op() == Op.WRITE ? "write" : "endLine",
                    "(" + operands + ")V",
                    false);
            return;
        }
        String method = switch (quad.op()) {
            case WRITE_CHAR -> "writeChar";
            case WRITE_BOOLEAN -> "writeBoolean";
            case WRITE_FIXED -> "writeFixed";
            case DECIMALS -> "decimals";
            default -> "write";
        };
        lines.mark(quad.origin());
        call(
                quad.a().isReal() || quad.op() == Op.WRITE_FIXED ? RealText.class : Items.class,
                method,
                "(" + output.getDescriptor() + operands + ")V");
    }

    /** Pushes an operand as a string, a double or a long, and gives that type's descriptor. */
    private String push(Operand operand, @Nullable Tree tree) {
        if (operand instanceof Operand.Text text) {
            code.aconst(text.text());
            return Target.STRING.getDescriptor();
        }
        values.push(operand, tree);
        if (operand == Operand.NONE || operand.isReal()) {
            return operand.isReal() ? "D" : "";
        }
        code.cast(target.integer(), Type.LONG_TYPE);
        return "J";
    }

    private void call(Class<?> support, String method, String descriptor) {
        code.invokestatic(target.copyOf(support).getInternalName(), method, descriptor, false);
    }
}
