package pl0.semantic.tree;

import java.util.List;
import pl0.semantic.symbols.Symbol;
import pl0.source.Span;
import pl0.syntax.ast.Operator;
import pl0.syntax.ast.Relation;
import pl0.types.Type;
import pl0.types.Value;

/** A checked expression. Its span is the number, name or operator that a run-time error would be blamed on. */
public sealed interface Expression {
    Span span();

    Type type();

    <R> R accept(Visitor<R> visitor);

    static Expression of(Value value, Span span) {
        return value.type().isReal() ? new Real(value.asReal(), span) : new Literal(value.bits(), value.type(), span);
    }

    /** A walk over expressions. No method has a default, so a walk that forgets a node does not compile. */
    interface Visitor<R> {
        R visitLiteral(Literal node);

        R visitReal(Real node);

        R visitApply(Apply node);

        R visitText(Text node);

        R visitAccess(Access node);

        R visitCall(Call node);

        R visitNegation(Negation node);

        R visitBinary(Binary node);

        R visitComparison(Comparison node);

        R visitOdd(Odd node);

        R visitNot(Not node);

        R visitAnd(And node);

        R visitOr(Or node);
    }

    /** An expression of the type {@code boolean}, which compilers translate to jumps. */
    sealed interface Condition extends Expression {
        @Override
        default Type type() {
            return Type.BOOLEAN;
        }
    }

    /** An integer, the code of a char, or a boolean as 1 or 0: written out, or the value of a constant. */
    record Literal(long value, Type type, Span span) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitLiteral(this);
        }
    }

    /** A real number, written out or the value of a constant. */
    record Real(double value, Span span) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitReal(this);
        }

        @Override
        public Type type() {
            return Type.REAL;
        }
    }

    /** A predeclared function, or a conversion that the checker has put in. */
    record Apply(Intrinsic function, Expression operand, Type type, Span span) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitApply(this);
        }
    }

    /** A string. In a program without errors it is an item of an output statement. */
    record Text(String text, Span span) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitText(this);
        }

        @Override
        public Type type() {
            return Type.STRING;
        }
    }

    /** A variable, or an array's element with one index for each dimension. A whole array is only ever an argument. */
    record Access(Symbol.Variable variable, List<Expression> indexes, Span span) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitAccess(this);
        }

        @Override
        public Type type() {
            return indexes.isEmpty() ? variable.type() : variable.type().element();
        }
    }

    /** The argument for a {@code var} parameter or an array is always an {@link Access}. */
    record Call(Symbol.Routine routine, List<Expression> arguments, Span span) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitCall(this);
        }

        @Override
        public Type type() {
            return routine.type();
        }
    }

    record Negation(Expression operand, Type type, Span span) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitNegation(this);
        }
    }

    /** Both operands are reals if the type is, and else integers or chars. */
    record Binary(Operator operator, Expression left, Expression right, Type type, Span span) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitBinary(this);
        }
    }

    /** Both operands are reals, or neither is. */
    record Comparison(Relation relation, Expression left, Expression right, Span span) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitComparison(this);
        }
    }

    record Odd(Expression operand, Span span) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitOdd(this);
        }
    }

    record Not(Expression operand, Span span) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitNot(this);
        }
    }

    record And(Expression left, Expression right, Span span) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitAnd(this);
        }
    }

    record Or(Expression left, Expression right, Span span) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitOr(this);
        }
    }
}
