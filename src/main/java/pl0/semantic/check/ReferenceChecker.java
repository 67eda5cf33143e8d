package pl0.semantic.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.semantic.symbols.Symbol;
import pl0.semantic.tree.Expression;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Help;
import pl0.source.Phrase;
import pl0.source.Span;
import pl0.source.Term;
import pl0.syntax.ast.Ast;
import pl0.syntax.ast.Ast.Brackets;
import pl0.types.Type;

/**
 * Checks a name with its indexes or arguments in each of its three roles: as a value, as a target and as a callee. The
 * role and the symbol together decide what {@code f} or {@code a(i)} is. After a mistake, the name stands for an unknown symbol of the error type.
 */
final class ReferenceChecker {
    private final Names names;
    private final ExpressionChecker expressions;
    private final Diagnostics diagnostics;

    /** Procedures that give a result or are asked for one. That is one mistake, however often it shows. */
    private final Set<Symbol.Routine> meantAsFunctions = Collections.newSetFromMap(new IdentityHashMap<>());

    ReferenceChecker(Names names, ExpressionChecker expressions, Diagnostics diagnostics) {
        this.names = names;
        this.expressions = expressions;
        this.diagnostics = diagnostics;
    }

    Expression value(Ast.Reference reference) {
        Symbol symbol = names.resolve(reference.name());
        if (symbol instanceof Symbol.Routine routine && reference.brackets() != Brackets.SQUARE) {
            if (routine.result() == null && meantAsFunctions.add(routine)) {
                return reject(Code.PROCEDURE_AS_VALUE, reference, routine);
            }
            Expression.Call call = call(reference, routine);
            return routine.result() == null ? unknown(reference.name(), call.arguments()) : call;
        }
        if (reference.called()) {
            return reject(Code.NOT_A_ROUTINE, reference, symbol);
        }
        if (symbol instanceof Symbol.Variable variable) {
            return access(reference, variable);
        }
        if (symbol instanceof Symbol.Constant constant && reference.brackets() == Brackets.NONE) {
            names.recordUse(constant, reference.name());
            return new Expression.Literal(
                    constant.value(), constant.type(), reference.name().span());
        }
        return reject(Code.NOT_AN_ARRAY, reference, symbol);
    }

    /** What is assigned, read into or counted with. Inside a function, its name here stands for its result. */
    Expression.Access target(Ast.Reference reference) {
        Ast.Name name = reference.name();
        Symbol symbol = names.resolve(name);
        if (symbol instanceof Symbol.Variable variable) {
            names.recordAssignment(variable);
            return access(reference, variable);
        }
        if (symbol instanceof Symbol.Routine routine && names.isInside(routine)) {
            if (reference.brackets() != Brackets.NONE) {
                return reject(Code.NOT_AN_ARRAY, reference, routine);
            }
            if (routine.result() != null) {
                return access(reference, routine.result());
            }
            reportResultOfProcedure(Code.NOT_A_VARIABLE, name.span(), routine);
            return reject(reference, routine);
        }
        return reject(Code.NOT_A_VARIABLE, reference, symbol);
    }

    /** An item of an input statement, which the grammar lets be any expression. */
    Expression.Access inputTarget(Ast.Expression item) {
        if (item instanceof Ast.Reference reference && !reference.called()) {
            return target(reference);
        }
        return rejectNonVariable(item, Term.INPUT_STATEMENT);
    }

    Expression.Call callee(Ast.Reference reference) {
        Symbol symbol = names.resolve(reference.name());
        if (symbol instanceof Symbol.Routine routine) {
            return call(reference, routine);
        }
        return unknownCall(reject(Code.NOT_A_ROUTINE, reference, symbol));
    }

    /** Checks that a {@code return} with a value stands in a function. */
    void checkReturnsValue(Span span) {
        Symbol.Routine routine = names.currentRoutine();
        if (routine == null) {
            diagnostics.report(Code.RETURN_VALUE_OUTSIDE_FUNCTION, span);
        } else if (routine.result() == null) {
            reportResultOfProcedure(Code.RETURN_VALUE_OUTSIDE_FUNCTION, span, routine);
        }
    }

    private void reportResultOfProcedure(Code code, Span span, Symbol.Routine procedure) {
        if (meantAsFunctions.add(procedure)) {
            Phrase help = Help.MAKE_IT_A_FUNCTION.with(procedure.name());
            diagnostics.reportWithHelp(code, span, help, procedure.name(), Term.PROCEDURE);
        }
    }

    private Expression.Access access(Ast.Reference reference, Symbol.Variable variable) {
        int given = reference.arguments().size();
        if (!variable.isArray() && reference.brackets() != Brackets.NONE) {
            return reject(given == 0 ? Code.NOT_A_ROUTINE : Code.NOT_AN_ARRAY, reference, variable);
        }
        if (variable.isArray() && given == 0) {
            return reject(Code.MISSING_INDEX, reference, variable);
        }
        if (given != variable.dimensions().size()) {
            return rejectCount(
                    Code.WRONG_INDEX_COUNT,
                    reference,
                    variable,
                    variable.dimensions().size());
        }
        names.recordUse(variable, reference.name());
        List<Expression> indexes = new ArrayList<>(given);
        for (Ast.Expression index : reference.arguments()) {
            indexes.add(expressions.check(index, Type.INTEGER));
        }
        return new Expression.Access(
                variable, List.copyOf(indexes), reference.name().span());
    }

    private Expression.Call call(Ast.Reference reference, Symbol.Routine routine) {
        List<Symbol.Variable> parameters = routine.parameters();
        if (reference.arguments().size() != parameters.size()) {
            return unknownCall(rejectCount(Code.WRONG_ARGUMENT_COUNT, reference, routine, parameters.size()));
        }
        names.recordUse(routine, reference.name());
        List<Expression> arguments = new ArrayList<>(parameters.size());
        for (Ast.Expression argument : reference.arguments()) {
            Symbol.Variable parameter = parameters.get(arguments.size());
            arguments.add(
                    parameter.kind() == Symbol.Variable.Kind.VAR_PARAMETER
                            ? alias(argument, parameter)
                            : expressions.check(argument, parameter.type()));
        }
        return new Expression.Call(
                routine, List.copyOf(arguments), reference.name().span());
    }

    /** The argument for a {@code var} parameter. It is an expression, so a function's name in it is a call. */
    private Expression.Access alias(Ast.Expression argument, Symbol.Variable parameter) {
        if (argument instanceof Ast.Reference reference && !reference.called()) {
            Symbol symbol = names.resolve(reference.name());
            if (symbol instanceof Symbol.Variable variable) {
                names.recordAssignment(variable);
                return access(reference, variable);
            }
            if (symbol == null) {
                return reject(reference, null);
            }
        }
        return rejectNonVariable(argument, Term.VAR_PARAMETER.with(parameter.name()));
    }

    private Expression.Access rejectNonVariable(Ast.Expression expression, Phrase needer) {
        if (!(expression instanceof Ast.Erroneous)) {
            diagnostics.report(Code.VARIABLE_NEEDED, expression.span(), needer);
        }
        return unknown(new Ast.Name("", expression.span()), List.of(skim(expression)));
    }

    /** Without a symbol, the mistake lies with the name or its declaration and is already known. */
    private Expression.Access reject(Code code, Ast.Reference reference, @Nullable Symbol symbol) {
        if (symbol != null) {
            names.reportMisuse(code, reference.name(), symbol);
        }
        return reject(reference, symbol);
    }

    private Expression.Access rejectCount(Code code, Ast.Reference reference, Symbol symbol, int wanted) {
        List<Ast.Expression> given = reference.arguments();
        boolean countable = true;
        for (Ast.Expression argument : given) {
            countable &= !(argument instanceof Ast.Erroneous);
        }
        boolean readsResult = symbol instanceof Symbol.Routine routine
                && routine.result() != null
                && names.isInside(routine)
                && reference.brackets() == Brackets.NONE;
        if (countable) {
            diagnostics.reportWithHelp(
                    code,
                    reference.span(),
                    readsResult ? Help.NAME_IS_A_CALL.with(symbol.name()) : names.help(code, reference.name(), symbol),
                    reference.name().text(),
                    wanted,
                    given.size());
        }
        return reject(reference, symbol);
    }

    /** A wrong use is still a use, and its arguments may have mistakes of their own. */
    private Expression.Access reject(Ast.Reference reference, @Nullable Symbol symbol) {
        if (symbol != null) {
            names.recordUse(symbol, reference.name());
        }
        List<Expression> arguments = new ArrayList<>();
        for (Ast.Expression argument : reference.arguments()) {
            arguments.add(skim(argument));
        }
        return unknown(reference.name(), arguments);
    }

    /** Looks for mistakes in an expression of unknown purpose, where any type or a whole array may have been right. */
    private Expression skim(Ast.Expression expression) {
        return expression instanceof Ast.Reference reference && reference.brackets() == Brackets.NONE
                ? reject(reference, names.resolve(reference.name()))
                : expression.accept(expressions);
    }

    /** An expression of the error type, which keeps its parts in the tree. */
    static Expression.Access unknown(Ast.Name name, List<Expression> arguments) {
        return new Expression.Access(
                Symbol.Variable.unknown(name.text(), name.span()), List.copyOf(arguments), name.span());
    }

    private static Expression.Call unknownCall(Expression.Access rejected) {
        Symbol.Routine routine = Symbol.Routine.unknown(rejected.variable().name(), rejected.span());
        return new Expression.Call(routine, rejected.indexes(), rejected.span());
    }
}
