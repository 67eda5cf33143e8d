package pl0.semantic.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Help;
import pl0.source.Phrase;
import pl0.source.Spelling;
import pl0.syntax.ast.Ast;
import pl0.syntax.recovery.ForeignWords;
import pl0.types.Dimension;

/** Checks types. All values are integers, so a type comes down to a list of dimensions, which is empty for a scalar. */
public final class TypeResolver {
    private final Constants constants;
    private final SizeChecker limits;
    private final Diagnostics diagnostics;
    private final Set<String> unknownNames = new HashSet<>();

    public TypeResolver(Constants constants, SizeChecker limits, Diagnostics diagnostics) {
        this.constants = constants;
        this.limits = limits;
        this.diagnostics = diagnostics;
    }

    /** Whether the type is left out or built on {@code integer}. Any other name is reported, the first time. */
    boolean isKnown(Ast.@Nullable Type type) {
        if (type == null) {
            return true;
        }
        Ast.Name name = type.name();
        String folded = Spelling.fold(name.text());
        if (folded.equals("integer")) {
            return true;
        }
        if (unknownNames.add(folded) && !diagnostics.guesses().mayDeclare(folded)) {
            boolean meansInteger = folded.equals("int") || Spelling.slips(folded, "integer") < Integer.MAX_VALUE;
            Phrase help = meansInteger ? Help.SIMILAR_NAME.with("integer") : Help.ONLY_INTEGER;
            diagnostics.reportWithHelp(Code.UNKNOWN_TYPE, name.span(), help, name.text());
            ForeignWords.excuseValuesOf(folded, diagnostics);
        }
        return false;
    }

    /** The dimensions that a group's type gives each of its variables; empty after a mistake. */
    Optional<List<Dimension>> shared(Ast.Variables group) {
        Ast.Type type = group.type();
        if (type == null || group.variables().isEmpty()) {
            return Optional.of(List.of());
        }
        Optional<List<Dimension>> dimensions =
                dimensions(group.variables().get(0).name(), type.ranges(), List.of());
        return isKnown(type) ? dimensions : Optional.empty();
    }

    /** The dimensions of an array with these ranges, whose elements have further dimensions; empty after a mistake. */
    Optional<List<Dimension>> dimensions(Ast.Name array, List<Ast.Range> ranges, List<Dimension> further) {
        if (!limits.allowsDimensions(array, ranges.size() + further.size())) {
            return Optional.empty();
        }
        List<Dimension> dimensions = new ArrayList<>();
        for (Ast.Range range : ranges) {
            Dimension dimension = dimension(array, range);
            if (dimension != null) {
                dimensions.add(dimension);
            }
        }
        if (dimensions.size() < ranges.size()) {
            return Optional.empty();
        }
        dimensions.addAll(further);
        return Optional.of(List.copyOf(dimensions));
    }

    private @Nullable Dimension dimension(Ast.Name array, Ast.Range range) {
        OptionalLong first = constants.value(range.first());
        OptionalLong last = range.last() == null ? first : constants.value(range.last());
        if (first.isEmpty() || last.isEmpty()) {
            return null;
        }
        boolean isSize = range.last() == null;
        if (isSize ? first.getAsLong() < 1 : first.getAsLong() > last.getAsLong()) {
            Phrase help = isSize ? Help.POSITIVE_SIZE : Help.LOWER_BOUND_FIRST;
            diagnostics.reportWithHelp(Code.EMPTY_RANGE, range.span(), help, array.text());
            return null;
        }
        return isSize ? new Dimension(0, first.getAsLong() - 1) : new Dimension(first.getAsLong(), last.getAsLong());
    }
}
