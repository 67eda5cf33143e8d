package pl0.syntax.classic;

import java.util.List;
import java.util.Map;
import java.util.Set;
import pl0.source.Extension;
import pl0.source.Span;
import pl0.syntax.ast.Ast;
import pl0.syntax.lexer.Token;
import pl0.syntax.lexer.TokenKind;

/**
 * The part of {@link ClassicCheck} that takes statements and what is in them. It passes over indexes, arguments and
 * returned values as such: either their declaration is an extension and is reported, or the checker rejects them.
 */
final class ClassicStatements {
    private static final Set<String> INPUT_OUTPUT = Set.of("read", "readln", "write", "writeln", "print");

    private final ExtensionUses uses;
    private final Map<String, Boolean> routines;

    /** The map tells, for each routine's name in lower case, whether it is declared as a classic procedure. */
    ClassicStatements(ExtensionUses uses, Map<String, Boolean> routines) {
        this.uses = uses;
        this.routines = routines;
    }

    void check(Ast.Statement statement) {
        if (statement instanceof Ast.Assign assign) {
            expression(assign.target());
            expression(assign.value());
        } else if (statement instanceof Ast.Update update) {
            update(update);
        } else if (statement instanceof Ast.Call call) {
            call(call.callee());
        } else if (statement instanceof Ast.Read read) {
            inputOutput(read.word(), read.items(), "read(a, b)");
        } else if (statement instanceof Ast.Write write) {
            inputOutput(write.word(), write.items(), "write(a, b)");
        } else if (statement instanceof Ast.Compound compound) {
            compound.statements().forEach(this::check);
        } else if (statement instanceof Ast.If branch) {
            branch(branch);
        } else if (statement instanceof Ast.While loop) {
            wholeCondition(loop.condition());
            check(loop.body());
        } else if (statement instanceof Ast.DoWhile loop) {
            loop("do ... while", loop, loop.body());
            condition(loop.condition());
        } else if (statement instanceof Ast.Repeat loop) {
            loop("repeat ... until", loop, loop.body());
            condition(loop.until());
        } else if (statement instanceof Ast.For loop) {
            loop("for", loop, List.of(loop.body()));
            expression(loop.from());
            expression(loop.to());
        } else if (statement instanceof Ast.Return exit) {
            if (exit.value() == null) {
                uses.add(Extension.STATEMENT.with("return"), exit.span());
            } else {
                expression(exit.value());
            }
        }
    }

    private void update(Ast.Update update) {
        String sign = uses.word(update.operatorSpan());
        String operand = update.value() == null ? " 1" : " y";
        uses.add(Extension.OPERATOR.with(sign), update.operatorSpan(), "x := x " + sign.charAt(0) + operand);
        expression(update.target());
        if (update.value() != null) {
            expression(update.value());
        }
    }

    private void call(Ast.Reference callee) {
        String name = uses.word(callee.name().span());
        boolean hasList = callee.brackets() != Ast.Brackets.NONE;
        boolean isClassic = routines.getOrDefault(name, false);
        boolean mayBeInputOutput = routines.containsKey(name)
                ? isClassic && !callee.arguments().isEmpty()
                : hasList || name.endsWith("ln");
        if (callee.called() && mayBeInputOutput && INPUT_OUTPUT.contains(name)) {
            uses.add(Extension.CALLED_INPUT_OUTPUT.with(name), callee.span());
        } else if (isClassic && callee.arguments().isEmpty()) {
            if (!callee.called()) {
                uses.add(Extension.CALL_WITHOUT_CALL, callee.span(), "call p");
            } else if (hasList) {
                uses.add(Extension.EMPTY_ARGUMENTS, callee.span(), "call p");
            }
        }
        expression(callee);
    }

    private void inputOutput(Ast.Name name, List<Ast.Expression> items, String classicForm) {
        String word = uses.word(name.span());
        boolean isSign = word.equals("?") || word.equals("!");
        if (!isSign && !word.equals("read") && !word.equals("write")) {
            uses.add(Extension.STATEMENT.with(word), name.span(), classicForm);
        } else if (items.isEmpty()) {
            uses.add(Extension.NO_ITEMS.with(word), name.span());
        } else if (isSign && items.size() > 1) {
            uses.add(Extension.SEVERAL_ITEMS.with(word), name.span(), classicForm);
        } else if (word.equals("?") && isInParentheses(items.get(0))) {
            uses.add(Extension.WITH_PARENTHESES.with(word), name.span(), "? a");
        } else if (!isSign && !isInParentheses(items.get(0)) && !(items.get(0) instanceof Ast.Erroneous)) {
            uses.add(Extension.WITHOUT_PARENTHESES.with(word), name.span(), classicForm);
        }
        for (Ast.Expression item : items) {
            if (item instanceof Ast.Text) {
                uses.add(Extension.STRING, item.span());
            }
            expression(item);
        }
    }

    private boolean isInParentheses(Ast.Node node) {
        return uses.before(node.span()).kind() == TokenKind.LEFT_PAREN;
    }

    private void branch(Ast.If branch) {
        wholeCondition(branch.condition());
        check(branch.then());
        Ast.Statement otherwise = branch.otherwise();
        if (otherwise != null) {
            uses.add(Extension.ELSE, uses.before(otherwise.span()).span(), "if a < b then ...; if a >= b then ...");
            check(otherwise);
        }
    }

    private void loop(String words, Ast.Statement loop, List<Ast.Statement> body) {
        uses.add(Extension.STATEMENT.with(words), uses.first(loop.span()).span(), "while ... do ...");
        body.forEach(this::check);
    }

    /** The parentheses of {@code (a < b) and (c < d)} go with the {@code and}, so only those around it all count. */
    private void wholeCondition(Ast.Condition condition) {
        if ((condition instanceof Ast.Comparison || condition instanceof Ast.Odd) && isInParentheses(condition)) {
            Span open = uses.before(condition.span()).span();
            uses.add(Extension.PARENTHESIZED_CONDITION, open, "if a < b then ...");
        }
        condition(condition);
    }

    private void condition(Ast.Condition condition) {
        if (condition instanceof Ast.Comparison comparison) {
            spelling(comparison.operatorSpan());
            expression(comparison.left());
            expression(comparison.right());
        } else if (condition instanceof Ast.Odd odd) {
            expression(odd.operand());
        } else if (condition instanceof Ast.Not not) {
            connective(not.operatorSpan(), List.of(not.operand()));
        } else if (condition instanceof Ast.And and) {
            connective(and.operatorSpan(), List.of(and.left(), and.right()));
        } else if (condition instanceof Ast.Or or) {
            connective(or.operatorSpan(), List.of(or.left(), or.right()));
        }
    }

    private void connective(Span operator, List<Ast.Condition> operands) {
        uses.add(Extension.OPERATOR.with(uses.word(operator)), operator);
        for (Ast.Condition operand : operands) {
            condition(operand);
        }
    }

    /** A place where a sign may lead. */
    private void expression(Ast.Expression expression) {
        if (expression instanceof Ast.Signed signed) {
            operand(signed.operand());
        } else if (expression instanceof Ast.Binary binary) {
            spelling(binary.operatorSpan());
            expression(binary.left());
            operand(binary.right());
        } else if (expression instanceof Ast.Parenthesized parenthesized) {
            expression(parenthesized.inner());
        } else if (expression instanceof Ast.Reference reference) {
            reference.arguments().forEach(this::expression);
        }
    }

    /** A place after an operator or a sign. */
    private void operand(Ast.Expression operand) {
        Token first = uses.first(operand.span());
        if (first.kind().isSign()) {
            uses.add(Extension.INNER_SIGN, first.span(), "a * (-b)");
        }
        expression(operand);
    }

    private void spelling(Span operator) {
        String word = uses.word(operator);
        String classicForm = switch (word) {
            case "==" -> "a = b";
            case "<>", "!=" -> "a # b";
            case "div" -> "a / b";
            case "mod", "%" -> "a - a / b * b";
            default -> null;
        };
        if (classicForm != null) {
            uses.add(Extension.OPERATOR.with(word), operator, classicForm);
        }
    }
}
