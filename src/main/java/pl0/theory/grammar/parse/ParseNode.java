package pl0.theory.grammar.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.theory.grammar.Rule;

/** A node of a parse tree. A predictive parser makes it before it knows the node's rule or token. */
public final class ParseNode {
    private final int symbol;
    private List<ParseNode> children = List.of();
    private @Nullable Rule rule;
    private @Nullable Token token;
    private int step = -1;

    private ParseNode(int symbol) {
        this.symbol = symbol;
    }

    /** What the first {@code count} steps have built: one tree top-down, and a tree for each stack symbol bottom-up. */
    public static List<ParseNode> forest(Parse parse, int count) {
        boolean topDown = parse.parser() instanceof PredictiveParser;
        List<ParseNode> start = topDown ? List.of(new ParseNode(parse.grammar().start())) : List.of();
        List<ParseNode> stack = new ArrayList<>(start);
        Rule accepting = topDown ? null : parse.grammar().writtenAcceptingRule();
        for (int index = 0; index < count; index++) {
            Step step = parse.steps().get(index);
            if (step.move().reads()) {
                Token token = parse.sentence().token(step.position());
                ParseNode leaf = topDown ? stack.remove(stack.size() - 1) : new ParseNode(token.terminal());
                leaf.token = token;
                leaf.step = index;
                stack.addAll(topDown ? List.of() : List.of(leaf));
            } else if (step.move().appliesRule()) {
                Rule rule = parse.grammar().rule(step.rule());
                ParseNode node = topDown ? expand(stack, rule) : reduce(stack, rule);
                node.rule = rule;
                node.step = index;
            } else if (step.move() == Step.Move.ACCEPT && accepting != null) {
                ParseNode root = reduce(stack, accepting);
                root.rule = accepting;
                root.step = index;
            }
        }
        return topDown ? start : stack;
    }

    private static ParseNode expand(List<ParseNode> stack, Rule rule) {
        ParseNode node = stack.remove(stack.size() - 1);
        node.children = rule.right().stream().map(ParseNode::new).toList();
        stack.addAll(node.children);
        Collections.reverse(stack.subList(stack.size() - rule.length(), stack.size()));
        return node;
    }

    private static ParseNode reduce(List<ParseNode> stack, Rule rule) {
        ParseNode node = new ParseNode(rule.left());
        List<ParseNode> handle = stack.subList(stack.size() - rule.length(), stack.size());
        node.children = List.copyOf(handle);
        handle.clear();
        stack.add(node);
        return node;
    }

    public int symbol() {
        return symbol;
    }

    public List<ParseNode> children() {
        return children;
    }

    public @Nullable Rule rule() {
        return rule;
    }

    public @Nullable Token token() {
        return token;
    }

    /** The index of the step that gave it its rule or token, or -1 if that is still to come. */
    public int step() {
        return step;
    }
}
