package pl0.theory.grammar.translate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pl0.source.Code;
import pl0.source.Phrase;
import pl0.theory.grammar.Rule;
import pl0.theory.grammar.parse.Mistake;
import pl0.theory.grammar.parse.Token;
import pl0.theory.grammar.translate.Expression.Attribute;
import pl0.theory.grammar.translate.Output.Quadruple;

/** Runs statements of the action language, and collects their output. */
final class Interpreter {
    private static final int LONGEST_VALUE = 1_000_000;
    private static final int MOST_DIGITS = 1_000;
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,1000}(\\.\\d{1,1000})?([eE][+-]?\\d{1,3})?");
    private static final Value NOTHING = new Value.Text("");

    final List<Output> output = new ArrayList<>();

    private final Scheme scheme;
    private final Supplier<String> temporaries;
    private final long firstNumber;

    /** From a quadruple's number to its place in the output. */
    private final Map<String, Integer> places = new HashMap<>();

    Interpreter(Scheme scheme, Supplier<String> temporaries, int firstNumber) {
        this.scheme = scheme;
        this.temporaries = temporaries;
        this.firstNumber = firstNumber;
    }

    void run(Statement statement, Activation at) {
        Value value = evaluate(statement.value(), at);
        Attribute target = statement.target();
        if (target != null) {
            at.home(target).put(target.name(), value);
        }
    }

    private Value evaluate(Expression expression, Activation at) {
        if (expression instanceof Expression.Literal literal) {
            return new Value.Text(literal.text());
        } else if (expression instanceof Attribute attribute) {
            return read(attribute, at);
        } else if (expression instanceof Expression.Operation operation) {
            return new Value.Text(operate(operation, at));
        }
        return call((Expression.Call) expression, at);
    }

    /** Every attribute of a terminal is its token's text, since textbooks have many names for that. */
    private Value read(Attribute attribute, Activation at) {
        Token token = at.owner(attribute).node.token();
        Value value = token != null
                ? new Value.Text(token.text())
                : at.home(attribute).get(attribute.name());
        if (value != null) {
            return value;
        }
        Rule rule = at.owner(attribute).node.rule();
        Phrase advice = attribute.position() < 0 || rule == null
                ? null
                : attribute.position() >= at.childrenDone
                        ? ActionMessage.NOT_PARSED_YET
                        : ActionMessage.SET_BY_RULE.with(scheme.grammar().text(rule));
        throw ActionMessage.mistake(
                ActionMessage.UNSET_ATTRIBUTE,
                scheme.source(),
                attribute.span(),
                advice,
                scheme.source().text(attribute.span()));
    }

    private String operate(Expression.Operation operation, Activation at) {
        if (operation.operator().equals("||")) {
            String joined = evaluate(operation.left(), at).text()
                    + evaluate(operation.right(), at).text();
            require(joined.length() <= LONGEST_VALUE, ActionMessage.OVERFLOW, operation);
            return joined;
        }
        BigDecimal a = number(operation.left(), at);
        BigDecimal b = number(operation.right(), at);
        require(b.signum() != 0 || !"/%".contains(operation.operator()), ActionMessage.DIVISION_BY_ZERO, operation);
        BigDecimal result = switch (operation.operator()) {
            case "+" -> a.add(b);
            case "-" -> a.subtract(b);
            case "*" -> a.multiply(b);
            case "/" -> a.divide(b, MathContext.DECIMAL128);
            default -> a.remainder(b);
        };
        String text = result.stripTrailingZeros().toPlainString();
        require(text.length() <= MOST_DIGITS, ActionMessage.OVERFLOW, operation);
        return text;
    }

    private BigDecimal number(Expression expression, Activation at) {
        String text = evaluate(expression, at).text();
        require(NUMBER.matcher(text).matches(), ActionMessage.NOT_A_NUMBER, expression, text);
        return new BigDecimal(text);
    }

    private Value call(Expression.Call call, Activation at) {
        List<Value> values = call.arguments().stream()
                .map(argument -> evaluate(argument, at))
                .toList();
        return switch (call.function()) {
            case NEWTEMP -> new Value.Text(temporaries.get());
            case NEXTQUAD -> new Value.Text(nextNumber());
            case MAKELIST -> new Value.Jumps(values.stream().map(Value::text).toList());
            case MERGE -> merge(call, values);
            case EMIT -> emit(values.stream().map(Value::text).toList());
            case PRINT -> print(values);
            case BACKPATCH -> backpatch(call, values);
        };
    }

    private String nextNumber() {
        return Long.toString(firstNumber + places.size());
    }

    private Value emit(List<String> parts) {
        output.add(new Quadruple(places.size(), parts.get(0), parts.get(1), parts.get(2), parts.get(3)));
        places.put(nextNumber(), output.size() - 1);
        return NOTHING;
    }

    private Value print(List<Value> values) {
        output.add(new Output.Printed(values.stream().map(Value::text).collect(Collectors.joining(" "))));
        return NOTHING;
    }

    private Value merge(Expression.Call call, List<Value> lists) {
        List<String> all = new ArrayList<>();
        for (int i = 0; i < lists.size(); i++) {
            all.addAll(jumps(lists.get(i), call.arguments().get(i)));
            require(all.size() <= LONGEST_VALUE, ActionMessage.OVERFLOW, call);
        }
        return new Value.Jumps(all);
    }

    private Value backpatch(Expression.Call call, List<Value> values) {
        for (String number : jumps(values.get(0), call.arguments().get(0))) {
            int place = places.getOrDefault(number, -1);
            require(place >= 0, ActionMessage.NO_SUCH_QUADRUPLE, call, number);
            Quadruple old = (Quadruple) output.get(place);
            output.set(
                    place,
                    new Quadruple(
                            old.index(),
                            old.op(),
                            old.a(),
                            old.b(),
                            values.get(1).text()));
        }
        return NOTHING;
    }

    private List<String> jumps(Value value, Expression expression) {
        if (value instanceof Value.Jumps jumps) {
            return jumps.quadruples();
        }
        throw mistake(ActionMessage.NOT_A_LIST, expression, value.text());
    }

    private void require(boolean holds, Code message, Expression place, Object... arguments) {
        if (!holds) {
            throw mistake(message, place, arguments);
        }
    }

    private Mistake mistake(Code message, Expression place, Object... arguments) {
        return ActionMessage.mistake(message, scheme.source(), place.span(), null, arguments);
    }
}
