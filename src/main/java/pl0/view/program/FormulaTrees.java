package pl0.view.program;

import java.util.ArrayList;
import java.util.List;
import pl0.render.model.Tree;
import pl0.syntax.ast.Ast;

/** The abstract syntax of expressions and conditions: operators above their operands, and no parentheses. */
final class FormulaTrees {
    private FormulaTrees() {}

    static Tree of(Ast.Node node) {
        return node instanceof Ast.Parenthesized parenthesized
                ? of(parenthesized.inner())
                : bare(node).at(node.span());
    }

    static List<Tree> all(List<Ast.Expression> expressions) {
        return expressions.stream().map(FormulaTrees::of).toList();
    }

    private static Tree bare(Ast.Node node) {
        if (node instanceof Ast.Binary binary) {
            return Tree.of(binary.operator().symbol(), of(binary.left()), of(binary.right()));
        } else if (node instanceof Ast.Signed signed) {
            return Tree.of(signed.negative() ? "-" : "+", of(signed.operand()));
        } else if (node instanceof Ast.Numeral numeral) {
            return Tree.of(numeral.digits());
        } else if (node instanceof Ast.Text text) {
            return Tree.of("'" + text.text().replace("'", "''") + "'");
        } else if (node instanceof Ast.Reference reference) {
            return reference(reference);
        } else if (node instanceof Ast.Comparison comparison) {
            return Tree.of(comparison.relation().symbol(), of(comparison.left()), of(comparison.right()));
        } else if (node instanceof Ast.Odd odd) {
            return Tree.of("odd", of(odd.operand()));
        } else if (node instanceof Ast.Not not) {
            return Tree.of("not", of(not.operand()));
        } else if (node instanceof Ast.And and) {
            return Tree.of("and", of(and.left()), of(and.right()));
        }
        Ast.Or or = (Ast.Or) node;
        return Tree.of("or", of(or.left()), of(or.right()));
    }

    /** No name has been looked up yet, so {@code a(i)} may be a call or an element. */
    private static Tree reference(Ast.Reference reference) {
        if (reference.called()) {
            return applied("call", reference);
        }
        return switch (reference.brackets()) {
            case NONE -> Tree.of(reference.name().text());
            case ROUND -> applied("()", reference);
            case SQUARE -> applied("[]", reference);
        };
    }

    /** The name, and then its arguments or indexes. */
    static Tree applied(String label, Ast.Reference reference) {
        List<Tree> children = new ArrayList<>();
        children.add(Tree.of(reference.name().text()).at(reference.name().span()));
        children.addAll(all(reference.arguments()));
        return Tree.of(label, children);
    }
}
