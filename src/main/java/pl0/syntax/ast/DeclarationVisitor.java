package pl0.syntax.ast;

/** A walk over the declarations of an {@link Ast}. No method has a default, so a walk that forgets a node does not compile. */
public interface DeclarationVisitor<R> {
    R visitConstant(Ast.Constant node);

    R visitVariables(Ast.Variables node);

    R visitRoutine(Ast.Routine node);

    R visitForward(Ast.Forward node);
}
