package pl0.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;
import pl0.source.Span;

/** A node of the parse tree. It carries what was built from it, so that its children can be dropped. */
class Branch extends ParserRuleContext {
    /** The abstract syntax of a statement, condition or expression. */
    Ast.@Nullable Node node;

    /** The abstract syntax of the members of a list. */
    private @Nullable List<Ast.Node> members;

    /** How many operators may lie on one path from here down. */
    int height;

    Branch() {}

    Branch(@Nullable ParserRuleContext parent, int invokingState) {
        super(parent, invokingState);
    }

    Ast.Node node() {
        return Objects.requireNonNull(node);
    }

    void addMember(Ast.Node member) {
        if (members == null) {
            members = new ArrayList<>();
        }
        members.add(member);
    }

    List<Ast.Node> members() {
        return members == null ? List.of() : members;
    }

    /** A rule that matched nothing stands just before the next token. */
    Span span() {
        int from = start.getStartIndex();
        return new Span(from, stop == null ? from : Math.max(from, stop.getStopIndex() + 1));
    }
}
