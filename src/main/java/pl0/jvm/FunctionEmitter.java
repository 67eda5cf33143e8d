package pl0.jvm;

import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import pl0.ir.Op;
import pl0.ir.Quad;
import pl0.jvm.ExpressionTrees.Tree;
import pl0.runtime.Functions;
import pl0.runtime.Reals;

/** Emits the operations on reals, which are JVM doubles, and the predeclared functions. */
final class FunctionEmitter {
    private final InstructionAdapter code;
    private final Target target;
    private final ValueEmitter values;
    private final LineTable.Numbering lines;

    FunctionEmitter(InstructionAdapter code, Target target, ValueEmitter values, LineTable.Numbering lines) {
        this.code = code;
        this.target = target;
        this.values = values;
        this.lines = lines;
    }

    /** Leaves the int -1, 0 or 1. */
    void compare(Tree tree) {
        pushOperands(tree);
        code.cmpl(Type.DOUBLE_TYPE);
    }

    void compute(Tree tree) {
        Quad quad = tree.quad();
        if (quad.op() == Op.COMPARE) {
            compare(tree);
            code.cast(Type.INT_TYPE, target.integer());
            return;
        }
        pushOperands(tree);
        lines.mark(quad.origin());
        switch (quad.op()) {
            case REAL_NEGATE -> code.neg(Type.DOUBLE_TYPE);
            case TO_REAL -> code.cast(target.integer(), Type.DOUBLE_TYPE);
            case REAL_ABS -> code.invokestatic("java/lang/Math", "abs", "(D)D", false);
            case REAL_SQRT -> call(Reals.class, "sqrt", "(D)D");
            case REAL_ADD -> call(Reals.class, "add", "(DD)D");
            case REAL_SUBTRACT -> call(Reals.class, "subtract", "(DD)D");
            case REAL_MULTIPLY -> call(Reals.class, "multiply", "(DD)D");
            case REAL_DIVIDE -> call(Reals.class, "divide", "(DD)D");
            default -> integerFunction(quad.op());
        }
    }

    /** The run-time support has these once, for longs. */
    private void integerFunction(Op op) {
        if (op == Op.TRUNC || op == Op.ROUND) {
            code.iconst(target.arithmetic().bits());
            call(Reals.class, op.symbol(), "(DI)J");
        } else if (op == Op.ABS) {
            code.cast(target.integer(), Type.LONG_TYPE);
            code.iconst(target.arithmetic().bits());
            code.iconst(target.arithmetic().wraps() ? 1 : 0);
            call(Functions.class, "abs", "(JIZ)J");
        } else {
            code.cast(target.integer(), Type.LONG_TYPE);
            call(Functions.class, op.symbol(), "(J)J");
        }
        code.cast(Type.LONG_TYPE, target.integer());
    }

    private void pushOperands(Tree tree) {
        values.push(tree.quad().a(), tree.a());
        values.push(tree.quad().b(), tree.b());
    }

    private void call(Class<?> support, String method, String descriptor) {
        code.invokestatic(target.copyOf(support).getInternalName(), method, descriptor, false);
    }
}
