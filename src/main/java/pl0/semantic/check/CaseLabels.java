package pl0.semantic.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.TreeMap;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Help;
import pl0.source.Phrase;
import pl0.source.Span;
import pl0.source.Term;
import pl0.syntax.ast.Ast;
import pl0.types.Dimension;

/** Checks the labels of one {@code case}, and warns of a value that has two. */
final class CaseLabels {
    private record Label(Dimension values, Span span) {}

    private final Names names;
    private final Constants constants;
    private final Diagnostics diagnostics;

    /** The labels that overlap no earlier one, by their lowest values. */
    private final NavigableMap<Long, Label> taken = new TreeMap<>();

    CaseLabels(Names names, Constants constants, Diagnostics diagnostics) {
        this.names = names;
        this.constants = constants;
        this.diagnostics = diagnostics;
    }

    /** The values of one arm's labels. One with a mistake is left out. */
    List<Dimension> check(List<Ast.Range> labels) {
        List<Dimension> checked = new ArrayList<>();
        for (Ast.Range label : labels) {
            OptionalLong low = constants.integer(label.first(), Term.LABEL);
            OptionalLong high = label.last() == null ? low : constants.integer(label.last(), Term.LABEL);
            if (low.isEmpty() || high.isEmpty()) {
                continue;
            }
            if (low.getAsLong() > high.getAsLong()) {
                diagnostics.reportWithHelp(Code.EMPTY_LABEL, label.span(), Help.LOWER_BOUND_FIRST);
            } else {
                checked.add(take(new Dimension(low.getAsLong(), high.getAsLong()), label.span()));
            }
        }
        return List.copyOf(checked);
    }

    private Dimension take(Dimension values, Span span) {
        Map.Entry<Long, Label> nearest = taken.floorEntry(values.high());
        if (nearest == null || nearest.getValue().values().high() < values.low()) {
            taken.put(values.low(), new Label(values, span));
        } else {
            Phrase help = Help.EARLIER_LABEL.with(names.line(nearest.getValue().span()));
            diagnostics.reportWithHelp(Code.DUPLICATE_LABEL, span, help, Math.max(values.low(), nearest.getKey()));
        }
        return values;
    }
}
