package pl0.syntax.ast;

import java.util.List;
import pl0.syntax.lexer.Token;

/** The concrete syntax tree: every rule of the grammar that was used, and every token. */
public sealed interface ParseTree {
    record Rule(String name, List<ParseTree> children) implements ParseTree {}

    /** The token of a forgiven {@code ;} or {@code .} is empty. */
    record Leaf(Token token) implements ParseTree {}
}
