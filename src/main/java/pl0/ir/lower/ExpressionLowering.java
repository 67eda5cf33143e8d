package pl0.ir.lower;

import static pl0.ir.Operand.NONE;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Operand.Bounds;
import pl0.ir.Operand.Constant;
import pl0.ir.Operand.Label;
import pl0.ir.Routine;
import pl0.ir.Variable;
import pl0.semantic.symbols.Symbol;
import pl0.semantic.tree.Condition;
import pl0.semantic.tree.Expression;
import pl0.source.Span;

/** Translates an expression to the operand that holds its value, and a condition to jumps. */
final class ExpressionLowering {
    /** A scalar, or an array and the offset of an element. */
    record Location(Variable variable, Operand offset) {}

    private final Lowering symbols;
    private final QuadWriter out;
    private final IdentityHashMap<Expression, Boolean> knownToCall = new IdentityHashMap<>();

    ExpressionLowering(Lowering symbols, QuadWriter out) {
        this.symbols = symbols;
        this.out = out;
    }

    Operand value(Expression expression) {
        Span span = expression.span();
        if (expression instanceof Expression.Literal literal) {
            return new Constant(literal.value());
        } else if (expression instanceof Expression.Access access) {
            return load(locate(access), span);
        } else if (expression instanceof Expression.Negation negation) {
            return out.compute(Op.NEGATE, value(negation.operand()), NONE, span);
        } else if (expression instanceof Expression.Binary binary) {
            Operand left = valueBefore(binary.left(), binary.right());
            return out.compute(Op.of(binary.operator()), left, value(binary.right()), span);
        } else {
            return out.compute(Op.CALL, arguments((Expression.Call) expression), NONE, span);
        }
    }

    private Operand valueBefore(Expression expression, Expression later) {
        return keep(value(expression), calls(later), expression.span());
    }

    /** In {@code x + f(1)} the value of x is taken before f can change it, so it is copied to a temporary. */
    Operand keep(Operand value, boolean mayChange, Span span) {
        return mayChange && value instanceof Variable variable && !variable.isTemporary()
                ? out.compute(Op.COPY, value, NONE, span)
                : value;
    }

    /** Whether evaluating the expression calls a function. */
    boolean calls(Expression expression) {
        if (expression instanceof Expression.Binary binary) {
            Boolean calls = knownToCall.get(binary); // Or deep nesting would take quadratic time.
            if (calls == null) {
                calls = calls(binary.left()) || calls(binary.right());
                knownToCall.put(binary, calls);
            }
            return calls;
        } else if (expression instanceof Expression.Access access) {
            return lastThatCalls(access.indexes()) >= 0;
        } else if (expression instanceof Expression.Negation negation) {
            return calls(negation.operand());
        }
        return expression instanceof Expression.Call;
    }

    private int lastThatCalls(List<Expression> expressions) {
        int last = expressions.size() - 1;
        while (last >= 0 && !calls(expressions.get(last))) {
            last--;
        }
        return last;
    }

    /** Elements lie row by row: the offset of {@code a[i, j]} is {@code i * columns + j}, each counted from 0. */
    Location locate(Expression.Access access) {
        Variable variable = symbols.variable(access.variable());
        Span span = access.span();
        Operand offset = NONE;
        for (int i = 0; i < access.indexes().size(); i++) {
            Bounds bounds = new Bounds(variable, i);
            if (i > 0) {
                // An array with a longer dimension cannot be made, so this code would never run.
                long length =
                        Math.min(bounds.dimension().length(), out.arithmetic().max());
                offset = out.computeUnchecked(Op.MULTIPLY, offset, new Constant(length), span);
            }
            Operand index = out.compute(Op.INDEX, value(access.indexes().get(i)), bounds, span);
            offset = i == 0 ? index : out.computeUnchecked(Op.ADD, offset, index, span);
        }
        return new Location(variable, offset);
    }

    Operand load(Location location, Span span) {
        return location.variable().isArray()
                ? out.compute(Op.LOAD, location.variable(), location.offset(), span)
                : location.variable();
    }

    void store(Operand value, Location location, Span span) {
        Op op = location.variable().isArray() ? Op.STORE : Op.COPY;
        out.emit(op, value, location.offset(), location.variable(), span);
    }

    /** Evaluates all arguments, then passes them, and gives the routine to call. */
    Routine arguments(Expression.Call call) {
        record Argument(Op op, Operand a, Operand b) {}
        List<Argument> arguments = new ArrayList<>();
        int lastThatCalls = lastThatCalls(call.arguments());
        for (int i = 0; i < call.arguments().size(); i++) {
            Expression argument = call.arguments().get(i);
            if (call.routine().parameters().get(i).kind() == Symbol.Variable.Kind.VAR_PARAMETER) {
                Location location = locate((Expression.Access) argument);
                arguments.add(new Argument(Op.REFER, location.variable(), location.offset()));
            } else {
                arguments.add(new Argument(Op.PARAM, keep(value(argument), i < lastThatCalls, argument.span()), NONE));
            }
        }
        for (Argument argument : arguments) {
            out.emit(argument.op(), argument.a(), argument.b(), NONE, call.span());
        }
        return symbols.routine(call.routine());
    }

    /** Short-circuit code: a condition has no value, only a true exit and a false exit. */
    void branch(Condition condition, Label whenTrue, Label whenFalse) {
        Span span = condition.span();
        if (condition instanceof Condition.Comparison comparison) {
            Operand left = valueBefore(comparison.left(), comparison.right());
            out.emit(Op.of(comparison.relation()), left, value(comparison.right()), whenTrue, span);
            out.jump(whenFalse, span);
        } else if (condition instanceof Condition.Odd odd) {
            out.emit(Op.IF_ODD, value(odd.operand()), NONE, whenTrue, span);
            out.jump(whenFalse, span);
        } else if (condition instanceof Condition.Not not) {
            branch(not.operand(), /* whenTrue= */ whenFalse, /* whenFalse= */ whenTrue);
        } else if (condition instanceof Condition.And and) {
            Label right = new Label();
            branch(and.left(), right, whenFalse);
            out.placeIfUsed(right, span);
            branch(and.right(), whenTrue, whenFalse);
        } else {
            Condition.Or or = (Condition.Or) condition;
            Label right = new Label();
            branch(or.left(), whenTrue, right);
            out.placeIfUsed(right, span);
            branch(or.right(), whenTrue, whenFalse);
        }
    }
}
