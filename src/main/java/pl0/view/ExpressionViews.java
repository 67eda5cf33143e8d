package pl0.view;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pl0.eval.Real;
import pl0.eval.Step;
import pl0.render.model.Listing;
import pl0.render.model.Page;
import pl0.render.model.Section;
import pl0.render.model.View;

/** What {@code pl0 eval} shows of an expression: its value or its quadruples. */
public final class ExpressionViews {
    private ExpressionViews() {}

    public static View value(Real value) {
        Listing line = Listing.of(List.of(value.toString()));
        return Page.of(Section.of("value", "", line)).withJson(Map.of("value", new BigDecimal(value.toString())));
    }

    /** Runs the postfix code on a stack of names instead of values. Nothing is folded. */
    public static View quadruples(List<Step> steps, TupleStyle style) {
        Set<String> names = new HashSet<>();
        for (Step step : steps) {
            if (step instanceof Step.Name name) {
                names.add(name.text());
            }
        }
        Temporaries temporaries = new Temporaries(style.temporaries(), names);
        Deque<String> stack = new ArrayDeque<>();
        List<Listing.Line> lines = new ArrayList<>();
        for (Step step : steps) {
            if (step instanceof Step.Apply apply) {
                String b = apply.operation().arity() == 2 ? stack.pop() : "";
                String a = stack.pop();
                String result = temporaries.next();
                stack.push(result);
                String text = style.usuallyUnnumbered()
                        .tuple(lines.size(), apply.operation().symbol(), a, b, result);
                lines.add(new Listing.Line(text, apply.span()));
            } else {
                stack.push(step instanceof Step.Name name ? name.text() : ((Step.Numeral) step).text());
            }
        }
        return new Listing(lines);
    }
}
