package pl0.semantic.check;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import pl0.semantic.symbols.Symbol;
import pl0.semantic.tree.Block;
import pl0.semantic.tree.Statement;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Help;
import pl0.source.Phrase;
import pl0.source.Span;
import pl0.syntax.ast.Ast;
import pl0.syntax.ast.DeclarationVisitor;
import pl0.types.Type;

/**
 * Checks blocks and enters their declarations in the symbol table. It visits a block's declarations twice: first to
 * announce the names and the routines' headings, so that routines can call each other, then to check each in its turn.
 */
public final class BlockChecker {
    private final Names names;
    private final Constants constants;
    private final TypeResolver types;
    private final StatementChecker statements;
    private final SizeChecker sizes;
    private final Diagnostics diagnostics;

    public BlockChecker(
            Names names,
            Constants constants,
            TypeResolver types,
            StatementChecker statements,
            SizeChecker sizes,
            Diagnostics diagnostics) {
        this.names = names;
        this.constants = constants;
        this.types = types;
        this.statements = statements;
        this.sizes = sizes;
        this.diagnostics = diagnostics;
    }

    public Block main(Ast.Program program) {
        return block(program.block(), null, List.of(), program.span());
    }

    private Block block(Ast.Block block, Symbol.@Nullable Routine routine, List<Ast.Formals> formals, Span span) {
        int level = routine == null ? 0 : routine.level() + 1;
        names.openScope(routine);
        Announcer announcer = new Announcer(level, names, sizes);
        Declarer declarer = new Declarer(level, announcer);
        if (routine != null) {
            declarer.parameters(routine, formals);
        }
        for (Ast.Declaration declaration : block.declarations()) {
            declaration.accept(announcer);
        }
        for (Ast.Declaration declaration : block.declarations()) {
            declaration.accept(declarer);
        }
        Statement body = block.body().accept(statements);
        names.closeScope();
        return new Block(routine, level, List.copyOf(declarer.symbols), List.copyOf(declarer.blocks), body, span);
    }

    /** The second visit to one block's declarations, which makes their symbols and brings them into scope. */
    private final class Declarer implements DeclarationVisitor<Void> {
        private final int level;
        private final Announcer announcer;
        private final List<Symbol> symbols = new ArrayList<>();
        private final List<Block> blocks = new ArrayList<>();
        private int slots;

        Declarer(int level, Announcer announcer) {
            this.level = level;
            this.announcer = announcer;
        }

        void parameters(Symbol.Routine routine, List<Ast.Formals> formals) {
            for (Ast.Formals group : formals) {
                for (Ast.Name name : group.names()) {
                    announcer.announce(name, null);
                    declare(routine.parameters().get(slots++));
                }
            }
            // The result has a slot but no entry in the scope: its name stays the function's, for recursive calls.
            if (routine.result() != null) {
                symbols.add(routine.result());
                slots++;
            }
        }

        @Override
        public Void visitConstant(Ast.Constant constant) {
            Ast.Name name = constant.name();
            OptionalLong value = constants.value(constant.value());
            Type type = value.isPresent() ? Type.INTEGER : Type.ERROR;
            declare(new Symbol.Constant(name.text(), level, name.span(), type, value.orElse(0)));
            return null;
        }

        @Override
        public Void visitVariables(Ast.Variables group) {
            Type shared = types.shared(group);
            for (Ast.Variable variable : group.variables()) {
                Ast.Name name = variable.name();
                Type type = types.array(name, variable.ranges(), shared);
                declare(new Symbol.Variable(
                        name.text(), level, name.span(), Symbol.Variable.Kind.DECLARED, slots++, type));
            }
            return null;
        }

        @Override
        public Void visitRoutine(Ast.Routine routine) {
            Symbol.Routine symbol = announcer.nextHeading();
            sizes.checkRoutine(symbol);
            boolean sound = true;
            for (Ast.Formals formals : routine.formals()) {
                sound &= !types.resolve(formals.type()).isError();
            }
            Ast.Type result = routine.result();
            if (result != null && !routine.isFunction()) {
                Phrase help = Help.MAKE_IT_A_FUNCTION.with(symbol.name());
                diagnostics.reportWithHelp(Code.PROCEDURE_WITH_TYPE, result.span(), help, symbol.name());
            } else {
                sound &= !types.resolve(result).isError();
            }
            names.declare(symbol, sound);
            symbols.add(symbol);
            blocks.add(block(routine.block(), symbol, routine.formals(), routine.span()));
            return null;
        }

        private void declare(Symbol symbol) {
            names.declare(symbol, !symbol.type().isError());
            symbols.add(symbol);
        }
    }
}
