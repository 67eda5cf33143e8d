package pl0.semantic.check;

import pl0.semantic.symbols.Predeclared;
import pl0.semantic.symbols.Symbol;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Help;
import pl0.source.Phrase;
import pl0.source.Term;
import pl0.syntax.ast.Ast;
import pl0.types.Type;

/** Explains a use that does not suit what its name stands for, such as an assignment to a constant. */
final class Misuses {
    private final Names names;
    private final Diagnostics diagnostics;

    Misuses(Names names, Diagnostics diagnostics) {
        this.names = names;
        this.diagnostics = diagnostics;
    }

    /** Reports a use that does not suit the kind of symbol. The text may take the name and the kind. */
    void report(Code code, Ast.Name use, Symbol symbol) {
        diagnostics.reportWithHelp(code, use.span(), help(code, use, symbol), use.text(), kind(symbol));
    }

    /** What helps with a use that does not suit its symbol. */
    Phrase help(Code code, Ast.Name use, Symbol symbol) {
        if (symbol.level() == Predeclared.LEVEL) {
            return Help.PREDECLARED.with(symbol.name());
        }
        int line = names.line(symbol.declared());
        Phrase declaredAt = Help.DECLARED_AT.with(symbol.name(), line);
        if (names.hidesSpelling(symbol.name(), use)) {
            return Help.BOTH.with(declaredAt, Help.CASE_SENSITIVE);
        }
        if (code == Code.PROCEDURE_AS_VALUE) {
            return Help.BOTH.with(declaredAt, Help.MAKE_IT_A_FUNCTION.with(symbol.name()));
        }
        if (symbol instanceof Symbol.Routine routine
                && routine.result() != null
                && !names.isInside(routine)
                && code == Code.NOT_A_VARIABLE) {
            return Help.RESULT_INSIDE.with(symbol.name());
        }
        boolean assignsConstant = code == Code.NOT_A_VARIABLE && symbol instanceof Symbol.Constant;
        return assignsConstant ? Help.CONSTANT_IS_FIXED.with(symbol.name(), line) : declaredAt;
    }

    private static Phrase kind(Symbol symbol) {
        if (symbol instanceof Symbol.Variable variable) {
            return variable.isArray() ? Term.ARRAY : Term.VARIABLE;
        }
        if (symbol instanceof Symbol.Constant) {
            return Term.CONSTANT;
        }
        return symbol.type().is(Type.Kind.VOID) ? Term.PROCEDURE : Term.FUNCTION;
    }
}
