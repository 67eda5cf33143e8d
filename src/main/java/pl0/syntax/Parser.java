package pl0.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.atn.PredictionMode;
import pl0.dialect.Dialect;
import pl0.dialect.Feature;
import pl0.source.Code;
import pl0.source.Diagnostic;
import pl0.source.Diagnostics;
import pl0.source.Help;
import pl0.source.Source;
import pl0.source.Span;
import pl0.source.Term;
import pl0.syntax.ast.Ast;
import pl0.syntax.ast.ParseTree;
import pl0.syntax.classic.ClassicCheck;
import pl0.syntax.context.TokenPass;
import pl0.syntax.lexer.Lexer;
import pl0.syntax.lexer.Token;
import pl0.syntax.lexer.TokenKind;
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

    private final Source source;
    private final Dialect dialect;
    private final Diagnostics diagnostics;

    private Parser(Source source, Dialect dialect, Diagnostics diagnostics) {
        this.source = source;
        this.dialect = dialect;
        this.diagnostics = diagnostics;
    }

    /** Empty if a mistake left no tree to check. A tree may come with errors too, and then holds {@link Ast.Erroneous}. */
    public static Optional<Ast.Program> parse(Source source, Dialect dialect, Diagnostics diagnostics) {
        Optional<BuildingParser> parse = new Parser(source, dialect, diagnostics).run(false);
        Optional<Ast.Program> program = parse.isPresent() ? parse.get().ast() : Optional.empty();
        if (!dialect.has(Feature.EXTENDED_SYNTAX) && program.isPresent()) {
            ClassicCheck.check(program.get(), source, diagnostics);
        }
        return program;
    }

    /** Like {@link #parse}, but gives the concrete tree, which takes far more memory. */
    public static Optional<ParseTree> parseTree(Source source, Dialect dialect, Diagnostics diagnostics) {
        return new Parser(source, dialect, diagnostics).run(true).flatMap(BuildingParser::tree);
    }

    private Optional<BuildingParser> run(boolean keepsTree) {
        List<Token> written = withoutComments(Lexer.tokens(source));
        if (written.isEmpty()) {
            diagnostics.report(Code.EMPTY_FILE, new Span(0, 0));
            return Optional.empty();
        }
        List<Token> program = new ArrayList<>();
        Optional<Span> trailingText = readProgram(written, program);
        BuildingParser parser = parse(program, keepsTree);
        if (!parser.succeeded() && !parser.isTooDeep()) {
            Optional<List<Token>> repaired = Recovery.repair(written, source, diagnostics);
            if (repaired.isEmpty()) {
                return Optional.empty();
            }
            program.clear();
            trailingText = readProgram(repaired.get(), program);
            parser = parse(program, keepsTree);
        }
        for (Diagnostic finding : parser.findings()) {
            diagnostics.add(finding);
        }
        if (!parser.succeeded()) {
            if (!diagnostics.hasErrors()) { // Recovery saw nothing wrong, which must not pass for success.
                Span stop = parser.stopToken().span();
                diagnostics.report(Code.STRAY_TOKEN, stop, Term.QUOTED.with(source.text(stop)));
            }
            return Optional.empty();
        }
        Lexer.check(program, source, dialect, diagnostics);
        reportInserted(parser.tokens());
        if (trailingText.isPresent()) {
            Span text = trailingText.get();
            List<Token> tokens = parser.tokens();
            if (dialect.has(Feature.TEXT_AFTER_PROGRAM)
                    && tokens.size() > 1
                    && tokens.get(tokens.size() - 2).isInserted()) {
                diagnostics.reportWithHelp(Code.TEXT_AFTER_PROGRAM, text, Help.ROUTINE_ENDS_WITH_SEMICOLON);
            } else if (dialect.has(Feature.TEXT_AFTER_PROGRAM)) {
                diagnostics.report(Code.TEXT_AFTER_PROGRAM, text);
            } else {
                diagnostics.report(Code.UNEXPECTED_TOKEN, text, Term.END_OF_FILE, Term.QUOTED.with(source.text(text)));
            }
        }
        return Optional.of(parser);
    }

    /** SLL prediction ignores the stack of rules, which makes it fast. Only full LL proves a program wrong. */
    private BuildingParser parse(List<Token> program, boolean keepsTree) {
        List<Token> tokens = new TokenPass(program, source).run();
        BuildingParser parser = new BuildingParser(tokens, source, PredictionMode.SLL, keepsTree);
        if (!parser.run() && !parser.isTooDeep()) {
            parser = new BuildingParser(tokens, source, PredictionMode.LL, keepsTree);
            parser.run();
        }
        return parser;
    }

    private static List<Token> withoutComments(List<Token> tokens) {
        List<Token> kept = new ArrayList<>(tokens.size());
        for (Token token : tokens) {
            if (token.kind() != TokenKind.COMMENT) {
                kept.add(token);
            }
        }
        return kept;
    }

    /** Collects the tokens up to the final {@code .}, and gives the place of any text after it. */
    private static Optional<Span> readProgram(List<Token> tokens, List<Token> program) {
        boolean ended = false;
        int squareBrackets = 0;
        for (Token token : tokens) {
            TokenKind kind = token.kind();
            if (ended) {
                return Optional.of(token.span());
            }
            squareBrackets += kind == TokenKind.LEFT_BRACKET ? 1 : kind == TokenKind.RIGHT_BRACKET ? -1 : 0;
            if (kind == TokenKind.DOTS && squareBrackets == 0) {
                program.add(new Token(TokenKind.PERIOD, token.start(), token.start() + 1));
                return Optional.of(new Span(token.start() + 1, token.end()));
            }
            program.add(token);
            ended = kind == TokenKind.PERIOD;
        }
        return Optional.empty();
    }

    private void reportInserted(List<Token> tokens) {
        Span last = new Span(0, 0);
        for (int i = 1; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (!token.isInserted()
                    || !(token.kind() == TokenKind.PERIOD
                            || token.kind().spelling().equals(";"))) {
                continue;
            }
            if (!tokens.get(i - 1).isInserted()) {
                last = tokens.get(i - 1).span();
            }
            if (!dialect.has(token.kind() == TokenKind.PERIOD ? Feature.MISSING_PERIOD : Feature.MISSING_SEMICOLON)) {
                diagnostics.report(
                        Code.MISSING_TOKEN, token.span(), token.kind().spelling(), source.text(last));
            } else if (token.kind() == TokenKind.PERIOD) {
                diagnostics.report(Code.MISSING_PERIOD, token.span());
            } else {
                diagnostics.report(Code.MISSING_SEMICOLON, token.span(), source.text(last));
            }
        }
    }
}
