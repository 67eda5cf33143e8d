package pl0.semantic.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.semantic.symbols.Symbol;
import pl0.semantic.tree.Expression;
import pl0.semantic.tree.Statement;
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
    private boolean sawWriteln;

    public InputOutputChecker(Names names, ExpressionChecker expressions, SizeChecker sizes, EncodingWarning encoding) {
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
            case "?", "read", "readln" -> read(items, span);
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
            targets.add(expressions.references().inputTarget(item));
        }
        return new Statement.Read(List.copyOf(targets), span);
    }

    private Statement write(List<Ast.Expression> items, boolean isWriteln, Span span) {
        List<Expression> checked = new ArrayList<>();
        for (Ast.Expression item : items) {
            if (item instanceof Ast.Text string) {
                sizes.checkString(string);
                encoding.check(Term.STRING, string.text(), string.span());
                checked.add(string.accept(expressions));
            } else {
                checked.add(expressions.check(item, Type.INTEGER));
            }
        }
        return new Statement.Write(List.copyOf(checked), isWriteln, span);
    }
}
