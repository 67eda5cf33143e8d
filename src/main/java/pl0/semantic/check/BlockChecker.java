package pl0.semantic.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import pl0.semantic.symbols.Symbol;
import pl0.semantic.symbols.Symbol.Variable.Kind;
import pl0.semantic.tree.Block;
import pl0.semantic.tree.Statement;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Help;
import pl0.syntax.ast.Ast;
import pl0.types.Dimension;

/**
 * Checks blocks and turns their declarations into symbols. It goes over a block's declarations twice: first to announce
 * the names and the routines' headings, so that routines can call each other, then to check each in its turn.
 */
public final class BlockChecker {
    /** A block under construction. */
    private static final class Draft {
        final int level;
        final List<Symbol> symbols = new ArrayList<>();
        final List<Block> blocks = new ArrayList<>();

        /** The routines that are announced and not yet checked, in order. */
        final Queue<Symbol.Routine> headings = new ArrayDeque<>();

        int slots;

        Draft(int level) {
            this.level = level;
        }

        void add(Symbol symbol) {
            symbols.add(symbol);
            if (symbol instanceof Symbol.Variable) {
                slots++;
            }
        }
    }

    private final Names names;
    private final Constants constants;
    private final TypeResolver types;
    private final StatementChecker statements;
    private final SizeChecker limits;
    private final Diagnostics diagnostics;

    public BlockChecker(
            Names names,
            Constants constants,
            TypeResolver types,
            StatementChecker statements,
            SizeChecker limits,
            Diagnostics diagnostics) {
        this.names = names;
        this.constants = constants;
        this.types = types;
        this.statements = statements;
        this.limits = limits;
        this.diagnostics = diagnostics;
    }

    public Block main(Ast.Block block) {
        return block(block, null, List.of());
    }

    private Block block(Ast.Block block, Symbol.@Nullable Routine routine, List<Ast.Formals> formals) {
        Draft draft = new Draft(routine == null ? 0 : routine.level() + 1);
        names.openScope(routine);
        if (routine != null) {
            declareParameters(routine, formals, draft);
        }
        for (Ast.Declaration declaration : block.declarations()) {
            announce(declaration, draft);
        }
        for (Ast.Declaration declaration : block.declarations()) {
            if (declaration instanceof Ast.Constant constant) {
                declareConstant(constant, draft);
            } else if (declaration instanceof Ast.Variables group) {
                declareVariables(group, draft);
            } else if (declaration instanceof Ast.Routine inner) {
                declareRoutine(inner, draft);
            }
        }
        Statement body = statements.check(block.body());
        names.closeScope();
        return new Block(routine, draft.level, List.copyOf(draft.symbols), List.copyOf(draft.blocks), body);
    }

    private void announce(Ast.Declaration declaration, Draft draft) {
        if (declaration instanceof Ast.Constant constant) {
            announce(constant.name(), null);
        } else if (declaration instanceof Ast.Variables group) {
            for (Ast.Variable variable : group.variables()) {
                announce(variable.name(), null);
            }
        } else if (declaration instanceof Ast.Routine routine) {
            Symbol.Routine heading = heading(routine, draft.level);
            draft.headings.add(heading);
            announce(routine.name(), heading);
        }
    }

    private void announce(Ast.Name name, Symbol.@Nullable Routine heading) {
        limits.checkName(name);
        names.announce(name, heading);
    }

    /** A heading refers to no other declaration, so its symbol can be made before the walk comes to it. */
    private Symbol.Routine heading(Ast.Routine routine, int level) {
        List<Symbol.Variable> parameters = new ArrayList<>();
        for (Ast.Formals formals : routine.formals()) {
            Kind kind = formals.isVar() ? Kind.VAR_PARAMETER : Kind.VALUE_PARAMETER;
            for (Ast.Name name : formals.names()) {
                parameters.add(scalar(name, level + 1, kind, parameters.size()));
            }
        }
        Ast.Name name = routine.name();
        // A procedure with a result type is a mistake, but was meant as a function and will be used as one.
        boolean hasResult = routine.isFunction() || routine.result() != null;
        Symbol.Variable result = hasResult ? scalar(name, level + 1, Kind.RESULT, parameters.size()) : null;
        return new Symbol.Routine(name.text(), level, name.span(), List.copyOf(parameters), result);
    }

    private static Symbol.Variable scalar(Ast.Name name, int level, Kind kind, int slot) {
        return new Symbol.Variable(name.text(), level, name.span(), kind, slot, List.of());
    }

    private void declareParameters(Symbol.Routine routine, List<Ast.Formals> formals, Draft draft) {
        for (Ast.Formals group : formals) {
            for (Ast.Name name : group.names()) {
                announce(name, null);
                declare(routine.parameters().get(draft.slots), types.isKnown(group.type()), draft);
            }
        }
        // The result has a slot but no entry in the scope: its name stays the function's, for recursive calls.
        if (routine.result() != null) {
            draft.add(routine.result());
        }
    }

    private void declareConstant(Ast.Constant constant, Draft draft) {
        Ast.Name name = constant.name();
        OptionalLong value = constants.value(constant.value());
        declare(new Symbol.Constant(name.text(), draft.level, name.span(), value.orElse(0)), value.isPresent(), draft);
    }

    private void declareVariables(Ast.Variables group, Draft draft) {
        Optional<List<Dimension>> shared = types.shared(group);
        for (Ast.Variable variable : group.variables()) {
            Ast.Name name = variable.name();
            Optional<List<Dimension>> all = types.dimensions(name, variable.ranges(), shared.orElse(List.of()));
            Symbol symbol = new Symbol.Variable(
                    name.text(), draft.level, name.span(), Kind.DECLARED, draft.slots, all.orElse(List.of()));
            declare(symbol, shared.isPresent() && all.isPresent(), draft);
        }
    }

    private void declareRoutine(Ast.Routine routine, Draft draft) {
        Symbol.Routine symbol = draft.headings.remove();
        limits.checkRoutine(symbol);
        boolean sound = true;
        for (Ast.Formals formals : routine.formals()) {
            sound &= types.isKnown(formals.type());
        }
        Ast.Type result = routine.result();
        if (result != null && !routine.isFunction()) {
            diagnostics.reportWithHelp(
                    Code.PROCEDURE_WITH_TYPE,
                    result.span(),
                    Help.MAKE_IT_A_FUNCTION.with(symbol.name()),
                    symbol.name());
        } else {
            sound &= types.isKnown(result);
        }
        declare(symbol, sound, draft);
        draft.blocks.add(block(routine.block(), symbol, routine.formals()));
    }

    private void declare(Symbol symbol, boolean sound, Draft draft) {
        names.declare(symbol, sound);
        draft.add(symbol);
    }
}
