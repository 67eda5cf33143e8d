package pl0.view.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import pl0.render.model.Tree;
import pl0.syntax.ast.Ast;
import pl0.syntax.ast.ExpressionVisitor;

/** The abstract syntax of expressions: operators above their operands, and no parentheses. */
final class ExpressionTrees implements ExpressionVisitor<Tree> {
    private static final ExpressionTrees VISITOR = new ExpressionTrees();

    private ExpressionTrees() {}

    static Tree treeOf(Ast.Expression expression) {
        return expression.accept(VISITOR).at(expression.withoutParentheses().span());
    }

    static List<Tree> treesOf(List<Ast.Expression> expressions) {
        return expressions.stream().map(ExpressionTrees::treeOf).toList();
    }

    /** The name, and then its arguments or indexes. */
    static Tree applied(String label, Ast.Reference reference) {
        List<Tree> children = new ArrayList<>();
        children.add(Tree.of(reference.name().text()).at(reference.name().span()));
        children.addAll(treesOf(reference.arguments()));
        return Tree.of(label, children);
    }

    @Override
    public Tree visitNumeral(Ast.Numeral numeral) {
        return Tree.of(numeral.digits());
    }

    @Override
    public Tree visitReal(Ast.Real real) {
        return Tree.of(real.digits());
    }

    @Override
    public Tree visitFormatted(Ast.Formatted item) {
        return Tree.of(
                ":",
                treesOf(Stream.of(item.value(), item.width(), item.decimals())
                        .filter(Objects::nonNull)
                        .toList()));
    }

    @Override
    public Tree visitText(Ast.Text text) {
        return Tree.of("'" + text.text().replace("'", "''") + "'");
    }

    /** No name has been looked up yet, so {@code a(i)} may be a call or an element. */
    @Override
    public Tree visitReference(Ast.Reference reference) {
        if (reference.called()) {
            return applied("call", reference);
        }
        return switch (reference.brackets()) {
            case NONE -> Tree.of(reference.name().text());
            case ROUND -> applied("()", reference);
            case SQUARE -> applied("[]", reference);
        };
    }

    @Override
    public Tree visitSigned(Ast.Signed signed) {
        return Tree.of(signed.negative() ? "-" : "+", treeOf(signed.operand()));
    }

    @Override
    public Tree visitBinary(Ast.Binary binary) {
        return Tree.of(binary.operator().symbol(), treeOf(binary.left()), treeOf(binary.right()));
    }

    @Override
    public Tree visitParenthesized(Ast.Parenthesized parenthesized) {
        return parenthesized.inner().accept(this);
    }

    @Override
    public Tree visitComparison(Ast.Comparison comparison) {
        return Tree.of(comparison.relation().symbol(), treeOf(comparison.left()), treeOf(comparison.right()));
    }

    @Override
    public Tree visitOdd(Ast.Odd odd) {
        return Tree.of("odd", treeOf(odd.operand()));
    }

    @Override
    public Tree visitNot(Ast.Not not) {
        return Tree.of("not", treeOf(not.operand()));
    }

    @Override
    public Tree visitAnd(Ast.And and) {
        return Tree.of("and", treeOf(and.left()), treeOf(and.right()));
    }

    @Override
    public Tree visitOr(Ast.Or or) {
        return Tree.of("or", treeOf(or.left()), treeOf(or.right()));
    }

    @Override
    public Tree visitErroneous(Ast.Erroneous erroneous) {
        return Tree.of("?");
    }
}
