package pl0.syntax.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;
import pl0.dialect.Dialect;
import pl0.dialect.Feature;
import pl0.source.Code;
import pl0.source.Diagnostic;
import pl0.source.Source;
import pl0.syntax.Parser;
import pl0.syntax.ast.Ast;
import pl0.syntax.ast.ParseTree;
import pl0.syntax.context.Delimiters;
import pl0.syntax.grammar.ParseNode;
import pl0.syntax.grammar.Pl0Parser;
import pl0.syntax.lexer.Token;
import pl0.syntax.lexer.TokenKind;

/**
 * One run of the generated parser. It builds the abstract syntax of each rule as the rule ends, and then drops the
 * rule's subtree: a whole parse tree takes many times the memory. It also keeps nesting within the limits.
 */
public final class BuildingParser extends Pl0Parser {
    private final List<Token> tokens;
    private final PredictionMode mode;
    private final boolean keepsTree;
    private final StopAtFirstError errors = new StopAtFirstError();
    private final List<Diagnostic> findings = new ArrayList<>();
    private final StatementBuilder statements;
    private final DeclarationBuilder declarations;

    private int nesting;
    private boolean tooDeep;
    private @Nullable ProgramContext root;

    public BuildingParser(List<Token> tokens, Source source, Dialect dialect, PredictionMode mode, boolean keepsTree) {
        super(new UnbufferedTokenStream<>(new TokenFeed(tokens)));
        this.tokens = tokens;
        this.mode = mode;
        this.keepsTree = keepsTree;
        Leaves leaves = new Leaves(source, dialect.has(Feature.ESCAPES));
        statements = new StatementBuilder(leaves, findings);
        declarations = new DeclarationBuilder(leaves, statements);
        removeErrorListeners();
        setErrorHandler(errors);
        getInterpreter().setPredictionMode(mode);
    }

    /** Parses, and says whether it came to the end. */
    public boolean run() {
        try {
            root = program();
        } catch (ParseCancellationException stopped) {
            if (tooDeep) {
                findings.add(
                        statements.error(Code.NESTED_TOO_DEEPLY, stopToken().span()));
            }
        }
        return root != null;
    }

    public boolean isTooDeep() {
        return tooDeep;
    }

    /** The first token that was not parsed. */
    public Token stopToken() {
        return tokens.get(Math.min(errors.index(), tokens.size() - 1));
    }

    public boolean succeeded() {
        return root != null;
    }

    public List<Token> tokens() {
        return tokens;
    }

    public List<Diagnostic> findings() {
        return findings;
    }

    public Optional<Ast.Program> ast() {
        return root == null ? Optional.empty() : Optional.of(declarations.program(root));
    }

    public Optional<ParseTree> tree() {
        return root == null ? Optional.empty() : Optional.of(tree(root));
    }

    private ParseTree tree(org.antlr.v4.runtime.tree.ParseTree node) {
        if (node.getPayload() instanceof org.antlr.v4.runtime.Token leaf) {
            return new ParseTree.Leaf(tokens.get(leaf.getTokenIndex()));
        }

        List<ParseTree> children = new ArrayList<>();
        for (int i = 0; i < node.getChildCount(); i++) {
            children.add(tree(node.getChild(i)));
        }
        return new ParseTree.Rule(ruleNames[((ParseNode) node).getRuleIndex()], List.copyOf(children));
    }

    /** Both modes give an {@code else} to the nearest {@code if}, but LL would first walk the whole stack, each time. */
    @Override
    public org.antlr.v4.runtime.Token consume() {
        org.antlr.v4.runtime.Token consumed = super.consume();
        boolean nearElse =
                Delimiters.continuesStatement(TokenKind.ofType(_input.LA(_input.LA(1) == SEMICOLON ? 2 : 1)));
        getInterpreter().setPredictionMode(nearElse ? PredictionMode.SLL : mode);
        return consumed;
    }

    @Override
    public void enterRule(ParserRuleContext rule, int state, int ruleIndex) {
        super.enterRule(rule, state, ruleIndex);
        if (nests(rule) && ++nesting > Parser.MAX_NESTING) {
            throw refuse();
        }
    }

    /** Every cycle in the grammar passes through a rule for which this holds, and through only one. */
    private static boolean nests(ParserRuleContext rule) {
        return switch (rule.getRuleIndex()) {
            case RULE_statement, RULE_elif, RULE_routine, RULE_factor -> true;
            case RULE_negation -> rule.getParent().getRuleIndex() == RULE_negation;
            default -> false;
        };
    }

    @Override
    public void exitRule() {
        ParseNode rule = (ParseNode) getContext();
        super.exitRule();
        if (errors.failed()) {
            return; // The stack is unwinding, and the rule is incomplete.
        }
        if (nests(rule)) {
            nesting--;
        }
        if (rule.getParent() instanceof ParseNode parent) {
            measure(rule, parent);
            build(rule, parent);
        }
    }

    /** A sum is flat here, but in the abstract syntax each operator puts all before it one level deeper. */
    private void measure(ParseNode rule, ParseNode parent) {
        boolean isOperand = switch (parent.getRuleIndex()) {
            case RULE_condition, RULE_conjunct, RULE_comparison, RULE_expression, RULE_term -> true;
            default -> false;
        };
        parent.height = Math.max(parent.height, rule.height) + (isOperand && parent.getChildCount() > 1 ? 1 : 0);
        if (parent.height > Parser.MAX_OPERATOR_DEPTH) {
            throw refuse();
        }
    }

    private ParseCancellationException refuse() {
        tooDeep = true;
        return errors.stop(this);
    }

    private void build(ParseNode rule, ParseNode parent) {
        switch (rule.getRuleIndex()) {
            case RULE_constant -> declare(declarations.constant((ConstantContext) rule), parent.getParent(), parent);
            case RULE_group -> declare(declarations.group((GroupContext) rule), parent.getParent(), parent);
            case RULE_routine -> declare(declarations.routine((RoutineContext) rule), parent, parent);
            case RULE_forward -> declare(declarations.forward((ForwardContext) rule), parent, parent);
            case RULE_format -> {
                List<Ast.Node> items = parent.members();
                items.set(
                        items.size() - 1,
                        ExpressionBuilder.formatted(
                                (Ast.Expression) items.get(items.size() - 1), (FormatContext) rule));
            }
            case RULE_statement,
                    RULE_elif,
                    RULE_condition,
                    RULE_conjunct,
                    RULE_negation,
                    RULE_comparison,
                    RULE_expression,
                    RULE_term,
                    RULE_factor,
                    RULE_reference,
                    RULE_call -> {
                rule.node = rule.accept(statements);
                dropChildren(rule);
                if (parent instanceof StatementsContext || parent instanceof ExpressionsContext) {
                    if (!(rule.node instanceof Ast.Empty)) {
                        parent.addMember(rule.node());
                    }
                    dropChildren(parent);
                }
            }
            default -> {} // The rule around this one reads it.
        }
    }

    private void declare(Ast.Declaration declaration, ParserRuleContext block, ParseNode list) {
        ((ParseNode) block).addMember(declaration);
        dropChildren(list);
    }

    private void dropChildren(ParseNode rule) {
        if (!keepsTree && rule.children != null) {
            rule.children.clear();
        }
    }
}
