package pl0.syntax.parser;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import pl0.source.Span;
import pl0.syntax.ast.Ast;
import pl0.syntax.grammar.ParseNode;
import pl0.syntax.grammar.Pl0Parser;

/** Builds a program, its blocks and their declarations, around statements that are built already. */
final class DeclarationBuilder {
    private final Leaves leaves;
    private final StatementBuilder statements;

    DeclarationBuilder(Leaves leaves, StatementBuilder statements) {
        this.statements = statements;
        this.leaves = leaves;
    }

    Ast.Program program(Pl0Parser.ProgramContext rule) {
        Ast.Name name =
                rule.heading() == null ? null : leaves.name(rule.heading().NAME(0));
        return new Ast.Program(name, block(rule.block()), rule.span());
    }

    private Ast.Block block(Pl0Parser.BlockContext rule) {
        List<Ast.Declaration> declarations = new ArrayList<>();
        for (Ast.Node member : rule.members()) {
            declarations.add((Ast.Declaration) member);
        }
        return new Ast.Block(List.copyOf(declarations), StatementBuilder.statement(rule.statement()), rule.span());
    }

    Ast.Constant constant(Pl0Parser.ConstantContext rule) {
        return new Ast.Constant(leaves.name(rule.NEW_NAME()), leaves.value(rule.value()), rule.span());
    }

    Ast.Variables group(Pl0Parser.GroupContext rule) {
        List<Ast.Variable> variables = new ArrayList<>();
        for (Pl0Parser.VariableContext variable : rule.variable()) {
            variables.add(new Ast.Variable(leaves.name(variable.NEW_NAME()), ranges(variable), variable.span()));
        }
        return new Ast.Variables(List.copyOf(variables), type(rule.type()), rule.span());
    }

    private Ast.@Nullable Type type(Pl0Parser.@Nullable TypeContext type) {
        return type == null ? null : new Ast.Type(ranges(type), leaves.name(type.NAME()), type.span());
    }

    /** All the ranges under a variable or a type, in order. */
    private List<Ast.Range> ranges(ParseNode rule) {
        List<Ast.Range> ranges = new ArrayList<>();
        for (ParseNode part : rule.getRuleContexts(ParseNode.class)) {
            if (part instanceof Pl0Parser.DimensionsContext) {
                ranges.addAll(ranges(part));
            } else {
                ranges.add(leaves.range(part));
            }
        }
        return List.copyOf(ranges);
    }

    Ast.Declaration routine(Pl0Parser.RoutineContext rule) {
        Ast.Heading heading = new Ast.Heading(
                rule.FUNCTION() != null,
                leaves.name(rule.NAME(0)),
                rule.formals() == null ? List.of() : formals(rule.formals()),
                namedType(rule.result));
        if (rule.block() == null) {
            return new Ast.Forward(heading.name(), heading, rule.span());
        }
        // A routine's statements come after its inner routines, so the flags are about them alone.
        Ast.Routine routine = new Ast.Routine(
                heading, block(rule.block()), statements.returnsValue, statements.assignedReturn, rule.span());
        statements.returnsValue = false;
        statements.assignedReturn = null;
        return routine;
    }

    Ast.Forward forward(Pl0Parser.ForwardContext rule) {
        return new Ast.Forward(leaves.name(rule.NAME()), null, rule.span());
    }

    /** The grammar reads parameters one by one. A group ends with its type, at a {@code ;} or before a {@code var}. */
    private List<Ast.Formals> formals(Pl0Parser.FormalsContext rule) {
        List<Pl0Parser.FormalContext> all = rule.formal();
        List<Ast.Formals> groups = new ArrayList<>();
        List<Ast.Variable> names = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Pl0Parser.FormalContext formal = all.get(i);
            Ast.Name name = leaves.name(formal.name);
            Pl0Parser.DimensionsContext own = formal.dimensions();
            names.add(
                    own == null
                            ? new Ast.Variable(name, List.of(), name.span())
                            : new Ast.Variable(name, ranges(own), name.span().to(own.span())));
            if (i + 1 == all.size()
                    || formal.type() != null
                    || rule.separators.get(i).getType() == Pl0Parser.SEMICOLON
                    || all.get(i + 1).VAR() != null) {
                Pl0Parser.FormalContext first = all.get(i + 1 - names.size());
                Span span = first.span().to(formal.span());
                groups.add(new Ast.Formals(first.VAR() != null, List.copyOf(names), type(formal.type()), span));
                names.clear();
            }
        }
        return List.copyOf(groups);
    }

    private Ast.@Nullable Type namedType(@Nullable Token name) {
        return name == null ? null : new Ast.Type(List.of(), leaves.name(name), Leaves.span(name));
    }
}
