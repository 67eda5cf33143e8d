package pl0.semantic.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.semantic.symbols.Symbol;
import pl0.semantic.tree.Expression;
import pl0.semantic.tree.Statement;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Help;
import pl0.source.Phrase;
import pl0.source.Span;
import pl0.source.Spelling;
import pl0.source.Term;
import pl0.syntax.ast.Ast;
import pl0.types.Type;

/**
 * Checks input and output statements. Their words are not reserved, so the parser cannot tell {@code print(x)} from a
 * call of the program's own {@code print}. That is settled here.
 */
public final class InputOutputChecker {
    static final List<String> WORDS = List.of("read", "readln", "write", "writeln", "print");

    private final Names names;
    private final ExpressionChecker expressions;
    private final SizeChecker sizes;
    private final EncodingWarning encoding;
    private final Conversions conversions;
    private final Diagnostics diagnostics;
    private boolean sawWriteln;

    public InputOutputChecker(
            Names names,
            ExpressionChecker expressions,
            SizeChecker sizes,
            EncodingWarning encoding,
            Conversions conversions,
            Diagnostics diagnostics) {
        this.conversions = conversions;
        this.diagnostics = diagnostics;
        this.names = names;
        this.expressions = expressions;
        this.sizes = sizes;
        this.encoding = encoding;
    }

    /** Whether what looks like input or output is a call of a routine with that name. */
    boolean isHidden(Ast.Name word, List<Ast.Expression> items) {
        Symbol.Routine routine = names.routineNamed(word.text());
        if (routine == null) {
            return false;
        }
        // A classic program may have both a procedure "write" and the statement write(x), and must keep its meaning.
        String folded = Spelling.fold(word.text());
        boolean classicStatement = (folded.equals("read") || folded.equals("write")) && !items.isEmpty();
        boolean classicProcedure = routine.parameters().isEmpty() && routine.result() == null;
        return !(classicStatement && classicProcedure);
    }

    /** Whether what looks like a call, such as {@code call write(x)}, is input or output. */
    boolean isMeantBy(Ast.Reference callee) {
        String word = Spelling.fold(callee.name().text());
        boolean complete = callee.brackets() != Ast.Brackets.NONE || word.equals("writeln") || word.equals("readln");
        return complete && WORDS.contains(word) && !isHidden(callee.name(), callee.arguments());
    }

    /** What must follow a {@code read} or {@code write} that stands alone and is no name; null for any other callee. */
    @Nullable
    Phrase lackingItem(Ast.Reference callee) {
        if (callee.brackets() != Ast.Brackets.NONE
                || names.isDeclared(callee.name().text())) {
            return null;
        }
        return switch (Spelling.fold(callee.name().text())) {
            case "read" -> Term.VARIABLE;
            case "write", "print" -> Term.EXPRESSION;
            default -> null;
        };
    }

    Statement check(Ast.Name word, List<Ast.Expression> items, Span span) {
        return switch (Spelling.fold(word.text())) {
            case "?", "read", "readln", "in" -> read(items, span);
            case "writeln" -> {
                sawWriteln = true;
                yield write(items, true, span);
            }
            default -> write(items, false, span);
        };
    }

    /** Only the finished walk can tell, since a routine of that name does not count. */
    public boolean sawWriteln() {
        return sawWriteln;
    }

    private Statement read(List<Ast.Expression> items, Span span) {
        List<Expression.Access> targets = new ArrayList<>();
        for (Ast.Expression item : items) {
            Expression.Access target = expressions.references().target(item, Term.INPUT_STATEMENT);
            if (target.type().is(Type.Kind.BOOLEAN)) {
                diagnostics.reportWithHelp(Code.UNREADABLE_TYPE, item.span(), Help.READ_AND_COMPARE);
            }
            targets.add(target);
        }
        return new Statement.Read(List.copyOf(targets), span);
    }

    private Statement write(List<Ast.Expression> items, boolean isWriteln, Span span) {
        List<Statement.Item> checked = new ArrayList<>();
        for (Ast.Expression item : items) {
            checked.add(
                    item instanceof Ast.Formatted formatted
                            ? formatted(formatted)
                            : new Statement.Item(printed(item), null, null));
        }
        return new Statement.Write(List.copyOf(checked), isWriteln, span);
    }

    private Statement.Item formatted(Ast.Formatted item) {
        Ast.Expression decimals = item.decimals();
        Expression value =
                decimals == null ? printed(item.value()) : item.value().accept(expressions);
        if (decimals != null && !value.type().isReal()) {
            value = conversions.convert(value, Type.INTEGER, item.value());
        }
        Expression width = expressions.integer(item.width(), Term.WIDTH);
        return new Statement.Item(value, width, decimals == null ? null : expressions.integer(decimals, Term.WIDTH));
    }

    /** Any type can be printed. A quoted char is printed as the text that it is. */
    private Expression printed(Ast.Expression item) {
        if (item.withoutParentheses() instanceof Ast.Text string) {
            sizes.checkString(string);
            encoding.check(Term.STRING, string.text(), string.span());
            return new Expression.Text(string.text(), string.span());
        }
        return item.accept(expressions);
    }
}
