package pl0.syntax.ast;

/** A walk over the statements of an {@link Ast}. No method has a default, so a walk that forgets a node does not compile. */
public interface StatementVisitor<R> {
    R visitAssign(Ast.Assign node);

    R visitUpdate(Ast.Update node);

    R visitCall(Ast.Call node);

    R visitRead(Ast.Read node);

    R visitWrite(Ast.Write node);

    R visitCompound(Ast.Compound node);

    R visitIf(Ast.If node);

    R visitWhile(Ast.While node);

    R visitDoWhile(Ast.DoWhile node);

    R visitRepeat(Ast.Repeat node);

    R visitFor(Ast.For node);

    R visitForClauses(Ast.ForClauses node);

    R visitCase(Ast.Case node);

    R visitReturn(Ast.Return node);

    R visitEmpty(Ast.Empty node);

    R visitErroneousStatement(Ast.Erroneous node);
}
