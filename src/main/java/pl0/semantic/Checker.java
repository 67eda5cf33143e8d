package pl0.semantic;

import pl0.dialect.Dialect;
import pl0.semantic.check.BlockChecker;
import pl0.semantic.check.Constants;
import pl0.semantic.check.Conversions;
import pl0.semantic.check.EncodingWarning;
import pl0.semantic.check.ExpressionChecker;
import pl0.semantic.check.InputOutputChecker;
import pl0.semantic.check.Names;
import pl0.semantic.check.SimpleStatements;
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
 * Semantic analysis: one walk over the syntax tree that fills the symbol table, looks up every name, gives every
 * expression its type and builds the checked tree. The walk starts in {@link BlockChecker}.
 *
 * <p>It never stops at a mistake. It reports it, gives that part the error type and goes on, so that one run finds all
 * independent mistakes.
 */
public final class Checker {
    private Checker() {}

    public static Analysis analyze(
            Source source,
            Ast.Program program,
            Dialect dialect,
            Arithmetic arithmetic,
            boolean caseSensitive,
            Diagnostics diagnostics) {
        SizeChecker sizes = new SizeChecker(dialect, diagnostics);
        Usage usage = new Usage();
        EncodingWarning encoding = new EncodingWarning(source.decoding(), diagnostics);
        Names names =
                new Names(new SymbolTable(caseSensitive), dialect, arithmetic, usage, encoding, source, diagnostics);
        Conversions conversions = new Conversions(diagnostics);
        Constants constants = new Constants(arithmetic, names, sizes, conversions, diagnostics);
        ExpressionChecker expressions = new ExpressionChecker(names, constants, conversions, diagnostics);
        InputOutputChecker inputOutput =
                new InputOutputChecker(names, expressions, sizes, encoding, conversions, diagnostics);
        SimpleStatements simple = new SimpleStatements(source, names, expressions, inputOutput, diagnostics);
        StatementChecker statements = new StatementChecker(names, expressions, simple, constants, diagnostics);
        TypeResolver types = new TypeResolver(constants, sizes, diagnostics);

        Block main = new BlockChecker(names, constants, types, statements, sizes, diagnostics).main(program);
        names.reportUndeclared();
        if (!diagnostics.hasErrors()) {
            usage.warn(main, diagnostics);
        }
        Program tree = new Program(source, main, usage.places(), inputOutput.sawWriteln());
        return new Analysis(tree, diagnostics.hasErrors());
    }
}
