package pl0.semantic.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import pl0.semantic.symbols.Symbol;
import pl0.semantic.tree.Expression;
import pl0.semantic.tree.Intrinsic;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Help;
import pl0.source.Span;
import pl0.source.Term;
import pl0.syntax.ast.Ast;
import pl0.types.Type;

/** Checks the arguments of a call against the parameters, for the program's routines and for the predeclared functions. */
final class CallChecker {
    private final Names names;
    private final ExpressionChecker expressions;
    private final ReferenceChecker references;
    private final Conversions conversions;
    private final Diagnostics diagnostics;

    CallChecker(
            Names names,
            ExpressionChecker expressions,
            ReferenceChecker references,
            Conversions conversions,
            Diagnostics diagnostics) {
        this.names = names;
        this.expressions = expressions;
        this.references = references;
        this.conversions = conversions;
        this.diagnostics = diagnostics;
    }

    /** The callee is a {@link Symbol.Routine} or a predeclared function. */
    Expression function(Ast.Reference reference, Symbol callee) {
        int count =
                callee instanceof Symbol.Routine routine ? routine.parameters().size() : 1;
        if (reference.arguments().size() != count) {
            return references.rejectCount(Code.WRONG_ARGUMENT_COUNT, reference, callee, count);
        }
        names.recordUse(callee, reference.name());
        Span span = reference.name().span();
        if (!(callee instanceof Symbol.Routine routine)) {
            return predeclared(callee.name(), reference.arguments().get(0), span);
        }
        List<Expression> arguments = new ArrayList<>(count);
        for (Ast.Expression argument : reference.arguments()) {
            Symbol.Variable parameter = routine.parameters().get(arguments.size());
            boolean takesVariable = parameter.kind() == Symbol.Variable.Kind.VAR_PARAMETER || parameter.isArray();
            arguments.add(
                    takesVariable ? variable(argument, parameter) : expressions.check(argument, parameter.type()));
        }
        return new Expression.Call(routine, List.copyOf(arguments), span);
    }

    /** The argument for a {@code var} parameter or an array, which is a variable of exactly the parameter's type. */
    private Expression variable(Ast.Expression argument, Symbol.Variable parameter) {
        boolean isAlias = parameter.kind() == Symbol.Variable.Kind.VAR_PARAMETER;
        Ast.Reference reference = argument instanceof Ast.Reference named && !named.called() ? named : null;
        Symbol symbol = reference == null ? null : names.resolveOperand(reference);
        if (reference != null && symbol == null) {
            return references.reject(reference, null);
        }
        Expression found;
        if (reference != null && symbol instanceof Symbol.Variable variable) {
            if (isAlias) {
                names.recordAssignment(variable);
            }
            found = parameter.isArray() && reference.brackets() == Ast.Brackets.NONE
                    ? whole(reference, variable)
                    : references.access(reference, variable);
        } else if (parameter.isArray()) {
            found = argument.accept(expressions);
        } else {
            return references.rejectNonVariable(argument, Term.VAR_PARAMETER.with(parameter.name()));
        }
        if (!found.type().isError() && !found.type().isSameAs(parameter.type())) {
            diagnostics.reportWithHelp(
                    Code.ARGUMENT_TYPE,
                    argument.span(),
                    Help.SAME_TYPE,
                    parameter.name(),
                    Conversions.name(parameter.type()),
                    Conversions.name(found.type()));
        }
        return found;
    }

    private Expression whole(Ast.Reference reference, Symbol.Variable variable) {
        names.recordUse(variable, reference.name());
        return new Expression.Access(variable, List.of(), reference.span());
    }

    private Expression predeclared(String name, Ast.Expression argument, Span span) {
        Intrinsic function = Intrinsic.valueOf(name.toUpperCase(Locale.ROOT));
        Expression given = argument.accept(expressions);
        Expression operand = switch (function) {
            case ABS, SQRT -> given.type().isReal() ? given : conversions.convert(given, Type.INTEGER, argument);
            case TRUNC, ROUND, TO_REAL -> conversions.convert(given, Type.REAL, argument);
            case ORD ->
                given.type().is(Type.Kind.BOOLEAN) || given.type().isIntegral()
                        ? given
                        : conversions.integer(given, Term.KEYWORD.with(name), argument);
            case CHR -> conversions.integer(given, Term.KEYWORD.with(name), argument);
        };
        Type type = switch (function) {
            case ABS, SQRT, TO_REAL -> operand.type();
            case TRUNC, ROUND, ORD -> Type.INTEGER;
            case CHR -> Type.CHAR;
        };
        return new Expression.Apply(function, operand, type, span);
    }
}
