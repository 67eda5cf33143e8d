package pl0.syntax;

import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.atn.PredictionMode;
import pl0.dialect.Dialect;
import pl0.dialect.Feature;
import pl0.source.Code;
import pl0.source.Diagnostic;
import pl0.source.Diagnostics;
import pl0.source.Source;
import pl0.source.Span;
import pl0.source.Term;
import pl0.syntax.ast.Ast;
import pl0.syntax.ast.ParseTree;
import pl0.syntax.classic.ClassicCheck;
import pl0.syntax.context.Disambiguation;
import pl0.syntax.context.TokenPass;
import pl0.syntax.lexer.Keywords;
import pl0.syntax.lexer.Lexer;
import pl0.syntax.lexer.Token;
import pl0.syntax.lexer.TokenCheck;
import pl0.syntax.parser.BuildingParser;
import pl0.syntax.recovery.Recovery;

/**
 * The way from a source to its abstract syntax tree: {@link Lexer}, {@link TokenPass}, then {@link BuildingParser}.
 * If that fails, {@link Recovery} repairs the tokens for a second parse.
 * Nesting up to the limits needs a thread with a large stack.
 */
public final class Parser {
    /** How deep routines, statements, brackets and signs may nest, all counted together. */
    public static final int MAX_NESTING = 10_000;

    /** How many operators may lie on one path through an expression or condition, as all those of a sum do. */
    public static final int MAX_OPERATOR_DEPTH = 100_000;

    /** The least memory that a token takes in the later stages. */
    private static final int BYTES_PER_TOKEN = 110;

    private final Source source;
    private final Dialect dialect;
    private final Keywords keywords;
    private final Diagnostics diagnostics;

    private Parser(Source source, Dialect dialect, Diagnostics diagnostics) {
        this.source = source;
        this.dialect = dialect;
        this.keywords = new Keywords(dialect);
        this.diagnostics = diagnostics;
    }

    /** Empty if a mistake left no tree to check. A tree may come with errors too, and then holds {@link Ast.Erroneous}. */
    public static Optional<Ast.Program> parse(Source source, Dialect dialect, Diagnostics diagnostics) {
        Optional<BuildingParser> parse = new Parser(source, dialect, diagnostics).run(false);
        Optional<Ast.Program> program = parse.isPresent() ? parse.get().ast() : Optional.empty();
        if (!dialect.has(Feature.EXTENDED_SYNTAX) && program.isPresent()) {
            ClassicCheck.check(program.get(), source, dialect, diagnostics);
        }
        return program;
    }

    /** Like {@link #parse}, but gives the concrete tree, which takes far more memory. */
    public static Optional<ParseTree> parseTree(Source source, Dialect dialect, Diagnostics diagnostics) {
        return new Parser(source, dialect, diagnostics).run(true).flatMap(BuildingParser::tree);
    }

    private Optional<BuildingParser> run(boolean keepsTree) {
        List<Token> file = Lexer.tokens(source, dialect);
        List<Token> written = Disambiguation.of(Lexer.withoutComments(file), source, keywords);
        if (written.isEmpty()) {
            diagnostics.report(Code.EMPTY_FILE, new Span(0, 0));
            return Optional.empty();
        }
        if (written.size() > Runtime.getRuntime().maxMemory() / BYTES_PER_TOKEN) {
            // Left to itself, the JVM would collect garbage for minutes before it says the same.
            throw new OutOfMemoryError(written.size() + " tokens do not fit in the heap");
        }
        ProgramTokens program = ProgramTokens.of(written);
        BuildingParser parser = parse(program, keepsTree);
        if (!parser.succeeded() && !parser.isTooDeep()) {
            Optional<List<Token>> repaired = Recovery.repair(written, source, keywords, diagnostics);
            if (repaired.isEmpty()) {
                return Optional.empty();
            }
            program = ProgramTokens.of(repaired.get());
            parser = parse(program, keepsTree);
        }
        report(program, parser);
        TokenCheck.checkComments(file, program.end(), source, dialect, diagnostics);
        return parser.succeeded() ? Optional.of(parser) : Optional.empty();
    }

    /** SLL prediction ignores the stack of rules, which makes it fast. Only full LL proves a program wrong. */
    private BuildingParser parse(ProgramTokens program, boolean keepsTree) {
        List<Token> tokens = new TokenPass(program.tokens(), source, keywords).run();
        BuildingParser parser = new BuildingParser(tokens, source, dialect, PredictionMode.SLL, keepsTree);
        if (!parser.run() && !parser.isTooDeep()) {
            parser = new BuildingParser(tokens, source, dialect, PredictionMode.LL, keepsTree);
            parser.run();
        }
        return parser;
    }

    /** Only the last parse is reported on, since an earlier one may have misread the program. */
    private void report(ProgramTokens program, BuildingParser parser) {
        for (Diagnostic finding : parser.findings()) {
            diagnostics.add(finding);
        }
        if (parser.succeeded()) {
            TokenCheck.check(program.tokens(), source, dialect, diagnostics);
            PunctuationCheck punctuation = new PunctuationCheck(parser.tokens(), source, dialect, diagnostics);
            punctuation.reportInserted();
            if (program.trailingText() != null) {
                punctuation.reportTrailing(program.trailingText());
            }
        } else if (!diagnostics.hasErrors()) { // A failed parse needs an error, even if recovery found none.
            Span stop = parser.stopToken().span();
            diagnostics.report(Code.STRAY_TOKEN, stop, Term.QUOTED.with(source.text(stop)));
        }
    }
}
