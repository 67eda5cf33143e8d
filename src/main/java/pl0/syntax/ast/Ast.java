package pl0.syntax.ast;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.source.Span;

/**
 * The abstract syntax tree: what the program says, with no name looked up yet. A node's {@code span} covers all of it.
 */
public final class Ast {
    private Ast() {}

    public sealed interface Node {
        Span span();
    }

    /** The name is that of the {@code program} heading, which declares nothing. */
    public record Program(@Nullable Name name, Block block, Span span) {}

    public record Block(List<Declaration> declarations, Statement body, Span span) {}

    /** A word as the program spells it. */
    public record Name(String text, Span span) {}

    /** One declared name, or for {@link Variables} the names that share a type. */
    public sealed interface Declaration extends Node {
        /** The names that it introduces. */
        List<Name> names();

        <R> R accept(DeclarationVisitor<R> visitor);
    }

    /** The value is a literal or a plain {@link Reference}, perhaps under one {@link Signed}. */
    public record Constant(Name name, Expression value, Span span) implements Declaration {
        @Override
        public <R> R accept(DeclarationVisitor<R> visitor) {
            return visitor.visitConstant(this);
        }

        @Override
        public List<Name> names() {
            return List.of(name);
        }
    }

    /** A group such as {@code a, b[10]: integer}. A variable's own ranges come before those of the type. */
    public record Variables(
            List<Variable> variables, @Nullable Type type, Span span) implements Declaration {
        @Override
        public <R> R accept(DeclarationVisitor<R> visitor) {
            return visitor.visitVariables(this);
        }

        @Override
        public List<Name> names() {
            List<Name> names = new ArrayList<>();
            for (Variable variable : variables) {
                names.add(variable.name());
            }
            return names;
        }
    }

    public record Variable(Name name, List<Range> ranges, Span span) {}

    /** {@code array [1..2] of array [3] of integer} has two ranges and the name {@code integer}, which may be any. */
    public record Type(List<Range> ranges, Name name, Span span) {}

    /** {@code first:last}, or else {@code first} is the size. Both have the forms of a {@link Constant}'s value. */
    public record Range(Expression first, @Nullable Expression last, Span span) {}

    /** What stands before a routine's block. The result is a type without ranges. */
    public record Heading(
            boolean isFunction,
            Name name,
            List<Formals> formals,
            @Nullable Type result) {}

    /**
     * A procedure or a function.
     *
     * @param returnsValue whether its own statements have {@code return e}
     * @param assignedReturn the word {@code return} of a {@code return := e} among them
     */
    public record Routine(
            Heading heading,
            Block block,
            boolean returnsValue,
            @Nullable Name assignedReturn,
            Span span) implements Declaration {
        @Override
        public <R> R accept(DeclarationVisitor<R> visitor) {
            return visitor.visitRoutine(this);
        }

        @Override
        public List<Name> names() {
            return List.of(heading.name());
        }
    }

    /** Says that a routine is declared further on. {@code forward p} has no heading. */
    public record Forward(Name name, @Nullable Heading heading, Span span) implements Declaration {
        @Override
        public <R> R accept(DeclarationVisitor<R> visitor) {
            return visitor.visitForward(this);
        }

        @Override
        public List<Name> names() {
            return List.of();
        }
    }

    /** Parameters that share a {@code var} and a type. */
    public record Formals(
            boolean isVar, List<Variable> names, @Nullable Type type, Span span) {}

    public sealed interface Statement extends Node {
        <R> R accept(StatementVisitor<R> visitor);
    }

    public record Assign(Reference target, Expression value, Span span) implements Statement {
        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.visitAssign(this);
        }
    }

    /** {@code x += e} and its kin. {@code x++}, {@code ++x} and those with {@code --} have no value. */
    public record Update(
            Reference target,
            Operator operator,
            Span operatorSpan,
            @Nullable Expression value,
            Span span) implements Statement {
        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.visitUpdate(this);
        }
    }

    /** {@code call p}, {@code p(x)} or a bare {@code p}; also {@code call write(x)}. Never with square brackets. */
    public record Call(Reference callee, Span span) implements Statement {
        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.visitCall(this);
        }
    }

    /**
     * The word is {@code ?}, {@code read}, {@code readln} or {@code in}. The items may be any expressions, since they are arguments
     * if a routine hides the word.
     */
    public record Read(Name word, List<Expression> items, Span span) implements Statement {
        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.visitRead(this);
        }
    }

    /** The word is {@code !}, {@code write}, {@code writeln}, {@code print} or {@code out}, which a routine may hide. */
    public record Write(Name word, List<Expression> items, Span span) implements Statement {
        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.visitWrite(this);
        }
    }

    /** {@code begin ... end}. Lists of statements leave the empty ones out. */
    public record Compound(List<Statement> statements, Span span) implements Statement {
        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.visitCompound(this);
        }
    }

    /** An {@code elif} is an {@code If} in the place of {@code otherwise}. */
    public record If(
            Expression condition, Statement then, @Nullable Statement otherwise, Span span) implements Statement {
        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.visitIf(this);
        }
    }

    public record While(Expression condition, Statement body, Span span) implements Statement {
        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.visitWhile(this);
        }
    }

    public record DoWhile(List<Statement> body, Expression condition, Span span) implements Statement {
        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.visitDoWhile(this);
        }
    }

    public record Repeat(List<Statement> body, Expression until, Span span) implements Statement {
        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.visitRepeat(this);
        }
    }

    public record For(
            Name counter,
            Expression from,
            Expression to,
            boolean down,
            @Nullable Expression step,
            Statement body,
            Span span)
            implements Statement {
        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.visitFor(this);
        }
    }

    /** C's {@code for (start; condition; step) body}. */
    public record ForClauses(Statement start, Expression condition, Statement step, Statement body, Span span)
            implements Statement {
        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.visitForClauses(this);
        }
    }

    public record Case(
            Expression selector, List<Arm> arms, @Nullable List<Statement> otherwise, Span span) implements Statement {
        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.visitCase(this);
        }
    }

    /** A label without a {@code last} is one value. */
    public record Arm(List<Range> labels, Statement body, Span span) {}

    public record Return(@Nullable Expression value, Span span) implements Statement {
        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.visitReturn(this);
        }
    }

    public record Empty(Span span) implements Statement {
        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.visitEmpty(this);
        }
    }

    /** A condition is an expression too. The checker tells them apart by their types. */
    public sealed interface Expression extends Node {
        default Expression withoutParentheses() {
            Expression inside = this;
            while (inside instanceof Parenthesized parenthesized) {
                inside = parenthesized.inner();
            }
            return inside;
        }

        <R> R accept(ExpressionVisitor<R> visitor);
    }

    public record Comparison(Relation relation, Span operatorSpan, Expression left, Expression right, Span span)
            implements Expression {
        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.visitComparison(this);
        }
    }

    public record Odd(Span operatorSpan, Expression operand, Span span) implements Expression {
        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.visitOdd(this);
        }
    }

    public record Not(Span operatorSpan, Expression operand, Span span) implements Expression {
        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.visitNot(this);
        }
    }

    public record And(Span operatorSpan, Expression left, Expression right, Span span) implements Expression {
        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.visitAnd(this);
        }
    }

    public record Or(Span operatorSpan, Expression left, Expression right, Span span) implements Expression {
        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.visitOr(this);
        }
    }

    /** ASCII digits, of any length: whether they fit depends on the width of integers. */
    public record Numeral(String digits, Span span) implements Expression {
        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.visitNumeral(this);
        }
    }

    /** A real number as it is written. */
    public record Real(String digits, Span span) implements Expression {
        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.visitReal(this);
        }
    }

    /** {@code e:w} or {@code e:w:d}. It parses in any list of expressions, but belongs in an output statement. */
    public record Formatted(
            Expression value, Expression width, @Nullable Expression decimals, Span span) implements Expression {
        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.visitFormatted(this);
        }
    }

    /** Quoted text without its quotes: a char if it has one character, and else a string. */
    public record Text(String text, Span span) implements Expression {
        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.visitText(this);
        }
    }

    /**
     * A use of a name. Only its declaration can tell whether {@code a(i)} is an element or a call.
     *
     * @param called whether {@code call} stands before it; then the brackets are not square
     * @param arguments the indexes or arguments; {@code a[i][j]} is {@code a[i, j]}
     */
    public record Reference(boolean called, Name name, Brackets brackets, List<Expression> arguments, Span span)
            implements Expression {
        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.visitReference(this);
        }
    }

    public enum Brackets {
        NONE,
        ROUND,
        SQUARE
    }

    /** A sign. One that leads an expression covers the whole first term: {@code -a * b} is {@code -(a * b)}. */
    public record Signed(boolean negative, Span operatorSpan, Expression operand, Span span) implements Expression {
        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.visitSigned(this);
        }
    }

    public record Binary(Operator operator, Span operatorSpan, Expression left, Expression right, Span span)
            implements Expression {
        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.visitBinary(this);
        }
    }

    /** Kept because {@code (x)} is a value, not a variable. */
    public record Parenthesized(Expression inner, Span span) implements Expression {
        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.visitParenthesized(this);
        }
    }

    /** Stands for text whose mistake has been reported, so that later stages say no more about it. */
    public record Erroneous(Span span) implements Statement, Expression {
        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.visitErroneousStatement(this);
        }

        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.visitErroneous(this);
        }
    }
}
