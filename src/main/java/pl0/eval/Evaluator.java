package pl0.eval;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import pl0.source.Phrase;
import pl0.source.Spelling;

/** Holds the values of names, and runs postfix code on a stack. As in PL/0, case matters only where it must. */
public final class Evaluator {
    private static final Real PI = new Real(new BigDecimal("3.141592653589793238462643383279503"), Real.DECIMAL);
    private static final Real E = new Real(new BigDecimal("2.718281828459045235360287471352662"), Real.DECIMAL);
    private static final Map<String, Real> CONSTANTS = Map.of("pi", PI, "π", PI, "e", E);

    private final Map<String, Real> values = new HashMap<>();

    /** Where the {@code =} of {@code NAME=VALUE} is, or -1 if the text has another form. */
    public static int equalsSign(String binding) {
        String text = Scanner.narrow(binding);
        int at = text.indexOf('=');
        return at >= 0 && Scanner.NAME.matcher(text.substring(0, at).strip()).matches() ? at : -1;
    }

    /** Gives a name a value, which hides a constant of that name. False if it has one already. */
    public boolean bind(String name, Real value) {
        return values.putIfAbsent(Scanner.narrow(name).strip(), value) == null;
    }

    /** Throws a {@link Failure} for the first unbound name, or else for the first error in the arithmetic. */
    public Real evaluate(List<Step> steps) {
        Map<String, Real> known = new HashMap<>();
        for (Step step : steps) {
            if (step instanceof Step.Name name) {
                known.computeIfAbsent(name.text(), unused -> lookUp(name));
            }
        }
        Deque<Real> stack = new ArrayDeque<>();
        for (Step step : steps) {
            if (step instanceof Step.Apply apply) {
                Real right = stack.pop();
                Real left = apply.operation().arity() == 2 ? stack.pop() : right;
                stack.push(new Calculation(apply, left, right).result());
            } else {
                stack.push(
                        step instanceof Step.Name name
                                ? Objects.requireNonNull(known.get(name.text()))
                                : number((Step.Numeral) step));
            }
        }
        return stack.pop();
    }

    private static Real number(Step.Numeral numeral) {
        // A double takes any exponent and any length, so it can tell at once what is out of range.
        double rough = Double.parseDouble(numeral.text());
        if (Double.isInfinite(rough)) {
            throw new Failure(Problem.OVERFLOW, numeral.span());
        }
        return Calculation.inRange(
                Real.exact(rough == 0 ? BigDecimal.ZERO : new BigDecimal(numeral.text())), numeral.span());
    }

    private Real lookUp(Step.Name name) {
        String key = Spelling.fold(name.text());
        List<String> alike = values.keySet().stream()
                .filter(bound -> Spelling.fold(bound).equals(key))
                .toList();
        Real value = alike.isEmpty() ? CONSTANTS.get(key) : values.get(alike.size() == 1 ? alike.get(0) : name.text());
        if (value == null) {
            Phrase hint = Operation.function(key).isPresent() ? Hint.NEEDS_PARENTHESES : Hint.GIVE_VALUE;
            throw new Failure(Problem.UNBOUND_NAME, name.span(), name.text()).withHelp(hint.with(name.text()));
        }
        return value;
    }
}
