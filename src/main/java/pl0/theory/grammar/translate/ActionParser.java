package pl0.theory.grammar.translate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl0.source.Source;
import pl0.theory.grammar.Action;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.Rule;
import pl0.theory.grammar.translate.Expression.Attribute;
import pl0.theory.grammar.translate.Words.Kind;
import pl0.theory.grammar.translate.Words.Word;

/** Reads one rule's action by recursive descent. */
final class ActionParser {
    /** The loosest first. */
    private static final List<List<String>> OPERATORS =
            List.of(List.of("||"), List.of("+", "-"), List.of("*", "/", "%"));

    /** Keeps the recursion, here and in the interpreter, within any thread's stack. */
    private static final int MOST_OPERANDS = 200;

    private final Source source;
    private final Grammar grammar;
    private final Rule rule;
    private final Words words;
    private final Set<String> locals = new HashSet<>();
    private final List<Attribute> reads = new ArrayList<>();
    private final Set<Builtin> called = new HashSet<>();
    private int operands;

    ActionParser(Source source, Grammar grammar, Rule rule, Action action) {
        this.source = source;
        this.grammar = grammar;
        this.rule = rule;
        this.words = new Words(source, action);
    }

    /** An inherited attribute must be set before its symbol is parsed, and so must all that the action does earlier. */
    List<Statement> statements() {
        List<Statement> statements = new ArrayList<>();
        while (words.peek(0).kind() != Kind.END) {
            if (!words.skip(";")) {
                statements.add(statement());
            }
        }
        for (int i = statements.size() - 2; i >= 0; i--) {
            Statement statement = statements.get(i);
            int before = Math.min(statement.before(), statements.get(i + 1).before());
            statements.set(i, new Statement(statement.target(), statement.value(), before));
        }
        return statements;
    }

    /** The attributes of symbols that the statements read. */
    List<Attribute> reads() {
        return reads;
    }

    boolean calls(Builtin function) {
        return called.contains(function);
    }

    private Statement statement() {
        operands = 0;
        Word name = words.expect(Kind.NAME, ActionMessage.A_STATEMENT);
        if (words.isAt("(")) {
            return new Statement(null, call(name), rule.length());
        }
        Attribute target = words.isAt(".") ? attribute(name) : new Attribute(Attribute.LOCAL, name.text(), name.span());
        boolean inherited = target.position() >= 0;
        if (inherited && grammar.isTerminal(rule.symbol(target.position()))) {
            throw ActionMessage.mistake(ActionMessage.TERMINAL_ASSIGNED, source, name.span(), null, name.text());
        }
        if (!words.skip(":=")) {
            words.expect("=");
        }
        Expression value = expression(0);
        if (target.position() == Attribute.LOCAL) {
            locals.add(target.name());
        }
        return new Statement(target, value, inherited ? target.position() : rule.length());
    }

    private Expression expression(int level) {
        if (level == OPERATORS.size()) {
            return operand();
        }
        Word first = words.peek(0);
        Expression left = expression(level + 1);
        while (OPERATORS.get(level).contains(words.peek(0).text())) {
            String operator = words.take().text();
            left = new Expression.Operation(operator, left, expression(level + 1), words.since(first));
        }
        return left;
    }

    private Expression operand() {
        Word word = words.peek(0);
        if (++operands > MOST_OPERANDS) {
            throw ActionMessage.mistake(ActionMessage.ACTION_TOO_DEEP, source, word.span(), null, MOST_OPERANDS);
        } else if (words.skip("(")) {
            Expression inner = expression(0);
            words.expect(")");
            return inner;
        } else if (words.skip("-")) {
            return new Expression.Operation(
                    "-", new Expression.Literal("0", word.span()), operand(), words.since(word));
        } else if (words.skip("_")) {
            return new Expression.Literal("", word.span());
        } else if (word.kind() == Kind.NUMBER) {
            return new Expression.Literal(words.take().text(), word.span());
        } else if (word.kind() == Kind.TEXT) {
            return new Expression.Literal(
                    words.take().text().substring(1, word.text().length() - 1), word.span());
        }
        return named(words.expect(Kind.NAME, ActionMessage.A_VALUE));
    }

    private Expression named(Word name) {
        if (words.isAt(".")) {
            Attribute attribute = attribute(name);
            reads.add(attribute);
            return attribute;
        } else if (locals.contains(name.text())) {
            return new Attribute(Attribute.LOCAL, name.text(), name.span());
        } else if (!words.isAt("(") && Builtin.named(name.text()).isEmpty()) {
            throw ActionMessage.mistake(
                    ActionMessage.UNKNOWN_NAME,
                    source,
                    name.span(),
                    ActionMessage.QUOTE_TEXT.with(name.text()),
                    name.text());
        }
        Expression.Call call = call(name);
        if (!call.function().givesValue()) {
            throw ActionMessage.mistake(ActionMessage.NO_VALUE, source, name.span(), null, name.text());
        }
        return call;
    }

    private Attribute attribute(Word symbol) {
        int position = Occurrences.position(source, grammar, rule, symbol);
        words.expect(".");
        return new Attribute(
                position, words.expect(Kind.NAME, ActionMessage.AN_ATTRIBUTE).text(), words.since(symbol));
    }

    private Expression.Call call(Word name) {
        String all = Stream.of(Builtin.values()).map(Builtin::word).collect(Collectors.joining(", "));
        Builtin function = Builtin.named(name.text())
                .orElseThrow(() -> ActionMessage.mistake(
                        ActionMessage.UNKNOWN_FUNCTION, source, name.span(), null, name.text(), all));
        called.add(function);
        List<Expression> arguments = new ArrayList<>();
        if (words.skip("(") && !words.skip(")")) {
            do {
                arguments.add(argument());
            } while (words.skip(","));
            words.expect(")");
        }
        if (!function.takes(arguments.size())) {
            throw ActionMessage.mistake(
                    ActionMessage.WRONG_ARGUMENTS, source, words.since(name), null, name.text(), function.usage());
        }
        return new Expression.Call(function, arguments, words.since(name));
    }

    /** An argument of signs alone, as in {@code emit(+, ...)}, needs no quotes. */
    private Expression argument() {
        int count = 0;
        while (words.peek(count).kind() == Kind.SIGN
                && !"(),'\"".contains(words.peek(count).text())) {
            count++;
        }
        if (count == 0 || !List.of(",", ")").contains(words.peek(count).text())) {
            return expression(0);
        }
        Word first = words.peek(0);
        StringBuilder signs = new StringBuilder();
        for (int i = 0; i < count; i++) {
            signs.append(words.take().text());
        }
        return new Expression.Literal(signs.toString(), words.since(first));
    }
}
