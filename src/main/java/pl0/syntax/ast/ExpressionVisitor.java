package pl0.syntax.ast;

/** A walk over the expressions of an {@link Ast}. No method has a default, so a walk that forgets a node does not compile. */
public interface ExpressionVisitor<R> {
    R visitNumeral(Ast.Numeral node);

    R visitReal(Ast.Real node);

    R visitFormatted(Ast.Formatted node);

    R visitText(Ast.Text node);

    R visitReference(Ast.Reference node);

    R visitSigned(Ast.Signed node);

    R visitBinary(Ast.Binary node);

    R visitParenthesized(Ast.Parenthesized node);

    R visitComparison(Ast.Comparison node);

    R visitOdd(Ast.Odd node);

    R visitNot(Ast.Not node);

    R visitAnd(Ast.And node);

    R visitOr(Ast.Or node);

    R visitErroneous(Ast.Erroneous node);
}
