package pl0.syntax.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;
import pl0.source.Span;
import pl0.syntax.ast.Ast;

/** A node of the parse tree. It carries what was built from it, so that its children can be dropped. */
public class ParseNode extends ParserRuleContext {
    /** The abstract syntax of a statement, condition or expression. */
    public Ast.@Nullable Node node;

    /** The abstract syntax of the members of a list. */
    private @Nullable List<Ast.Node> members;

    /** How many operators may lie on one path from here down. */
    public int height;

    ParseNode() {}

    ParseNode(@Nullable ParserRuleContext parent, int invokingState) {
        super(parent, invokingState);
    }

    public Ast.Node node() {
        return Objects.requireNonNull(node);
    }

    public void addMember(Ast.Node member) {
        if (members == null) {
            members = new ArrayList<>();
        }
        members.add(member);
    }

    public List<Ast.Node> members() {
        return members == null ? List.of() : members;
    }

    /** A rule that matched nothing stands just before the next token. */
    public Span span() {
        int from = start.getStartIndex();
        return new Span(from, stop == null ? from : Math.max(from, stop.getStopIndex() + 1));
    }
}
