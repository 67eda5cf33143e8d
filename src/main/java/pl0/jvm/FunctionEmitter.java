package pl0.jvm;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import pl0.ir.Body;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Quad;
import pl0.ir.split.CodeSize;
import pl0.jvm.ExpressionTrees.Tree;
import pl0.runtime.Functions;
import pl0.runtime.Reals;

/** Emits the operations on reals, which are JVM doubles, and the predeclared functions. */
final class FunctionEmitter {
    private final InstructionAdapter code;
    private final Target target;
    private final ValueEmitter values;
    private final LineTable.Numbering lines;

    /** Whether the method is short enough to have its {@link RealExpressions} twice. */
    private boolean hasRoom;

    FunctionEmitter(InstructionAdapter code, Target target, ValueEmitter values, LineTable.Numbering lines) {
        this.code = code;
        this.target = target;
        this.values = values;
        this.lines = lines;
    }

    void startMethod(Body body) {
        hasRoom = 2 * CodeSize.of(body.quads()) < CodeSize.LARGEST_BODY;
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
        } else if (hasRoom && RealExpressions.needsOneCheck(tree)) {
            Label finite = new Label();
            push(quad.result(), tree, false);
            code.dup2();
            code.invokestatic("java/lang/Double", "isFinite", "(D)Z", false);
            code.ifne(finite);
            code.pop2();
            push(quad.result(), tree, true);
            code.mark(finite);
        } else {
            pushOperands(tree);
            apply(quad);
        }
    }

    /** Pushes a part of one of the {@link RealExpressions}, with all its checks or with none. */
    private void push(Operand operand, @Nullable Tree tree, boolean checked) {
        if (tree == null || !RealExpressions.passesOverflowOn(tree)) {
            values.push(operand, tree);
            return;
        }
        Quad quad = tree.quad();
        push(quad.a(), tree.a(), checked);
        push(quad.b(), tree.b(), checked);
        if (checked) {
            apply(quad);
        } else {
            code.visitInsn(
                    quad.op() == Op.REAL_ADD
                            ? Opcodes.DADD
                            : quad.op() == Op.REAL_SUBTRACT ? Opcodes.DSUB : Opcodes.DMUL);
        }
    }

    /** Emits an operation whose operands are on the stack. */
    private void apply(Quad quad) {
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
