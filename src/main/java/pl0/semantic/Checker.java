package pl0.semantic;

import java.util.Optional;
import pl0.dialect.Dialect;
import pl0.semantic.check.BlockChecker;
import pl0.semantic.check.Constants;
import pl0.semantic.check.EncodingWarning;
import pl0.semantic.check.ExpressionChecker;
import pl0.semantic.check.InputOutputChecker;
import pl0.semantic.check.LineEnds;
import pl0.semantic.check.Names;
import pl0.semantic.check.SizeChecker;
import pl0.semantic.check.StatementChecker;
import pl0.semantic.check.TypeResolver;
import pl0.semantic.check.Usage;
import pl0.semantic.symbols.SymbolTable;
import pl0.semantic.tree.Block;
import pl0.semantic.tree.Program;
import pl0.source.Diagnostics;
import pl0.source.Source;
import pl0.syntax.ast.Ast;
import pl0.types.Arithmetic;

/**
 * Semantic analysis: one walk over the syntax tree that looks up every name and builds the checked tree.
 *
 * <p>The walk never stops at a mistake. It reports it, puts a harmless stand-in into the tree and goes on, so that one
 * run finds all independent mistakes. A tree with stand-ins never leaves this class.
 */
public final class Checker {
    private Checker() {}

    /** Empty if this stage or an earlier one has reported an error. */
    public static Optional<Program> check(
            Source source,
            Ast.Program program,
            Dialect dialect,
            Arithmetic arithmetic,
            boolean caseSensitive,
            Diagnostics diagnostics) {
        SymbolTable table = new SymbolTable(caseSensitive);
        SizeChecker limits = new SizeChecker(dialect, diagnostics);
        Usage usage = new Usage();
        EncodingWarning doubtful = new EncodingWarning(source.decoding(), diagnostics);
        Names names = new Names(table, usage, doubtful, source, diagnostics);
        Constants constants = new Constants(arithmetic, names, limits, diagnostics);
        ExpressionChecker expressions = new ExpressionChecker(names, constants, diagnostics);
        InputOutputChecker inputOutput = new InputOutputChecker(names, expressions, limits, doubtful);
        StatementChecker statements = new StatementChecker(expressions, inputOutput, diagnostics);
        TypeResolver types = new TypeResolver(constants, limits, diagnostics);

        Block main = new BlockChecker(names, constants, types, statements, limits, diagnostics).main(program.block());
        names.reportUndeclared();
        if (diagnostics.hasErrors()) {
            return Optional.empty();
        }
        usage.warn(main, diagnostics);
        return Optional.of(
                new Program(source, inputOutput.sawWriteln() ? main : LineEnds.afterEveryWrite(main), usage.places()));
    }
}
