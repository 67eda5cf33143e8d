package pl0.semantic.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import pl0.semantic.symbols.Symbol;
import pl0.semantic.symbols.Symbol.Variable.Kind;
import pl0.syntax.ast.Ast;
import pl0.syntax.ast.DeclarationVisitor;

/** The first visit to one block's declarations, which tells the symbol table what the block is going to declare. */
final class Announcer implements DeclarationVisitor<Void> {
    private final int level;
    private final Names names;
    private final SizeChecker sizes;
    private final Queue<Symbol.Routine> headings = new ArrayDeque<>();

    Announcer(int level, Names names, SizeChecker sizes) {
        this.level = level;
        this.names = names;
        this.sizes = sizes;
    }

    /** The symbols of the block's routines, one by one in their order. */
    Symbol.Routine nextHeading() {
        return headings.remove();
    }

    void announce(Ast.Name name, Symbol.@Nullable Routine heading) {
        sizes.checkName(name);
        names.announce(name, heading);
    }

    @Override
    public Void visitConstant(Ast.Constant constant) {
        announce(constant.name(), null);
        return null;
    }

    @Override
    public Void visitVariables(Ast.Variables group) {
        for (Ast.Variable variable : group.variables()) {
            announce(variable.name(), null);
        }
        return null;
    }

    /** A heading refers to no other declaration, so its symbol can be made before the second visit comes to it. */
    @Override
    public Void visitRoutine(Ast.Routine routine) {
        List<Symbol.Variable> parameters = new ArrayList<>();
        for (Ast.Formals formals : routine.formals()) {
            Kind kind = formals.isVar() ? Kind.VAR_PARAMETER : Kind.VALUE_PARAMETER;
            for (Ast.Name name : formals.names()) {
                parameters.add(local(name, kind, parameters.size(), formals.type()));
            }
        }
        Ast.Name name = routine.name();
        // A procedure with a result type is a mistake, but was meant as a function and will be used as one.
        boolean hasResult = routine.isFunction() || routine.result() != null;
        Symbol.Variable result = hasResult ? local(name, Kind.RESULT, parameters.size(), routine.result()) : null;
        Symbol.Routine heading = new Symbol.Routine(name.text(), level, name.span(), List.copyOf(parameters), result);
        headings.add(heading);
        announce(name, heading);
        return null;
    }

    private Symbol.Variable local(Ast.Name name, Kind kind, int slot, Ast.@Nullable Type type) {
        return new Symbol.Variable(name.text(), level + 1, name.span(), kind, slot, TypeResolver.named(type));
    }
}
