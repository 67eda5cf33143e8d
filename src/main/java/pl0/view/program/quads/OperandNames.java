package pl0.view.program.quads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pl0.ir.Body;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Quad;
import pl0.ir.QuadPrinter;
import pl0.ir.QuadProgram;
import pl0.ir.Variable;
import pl0.types.Arithmetic;
import pl0.view.Temporaries;
import pl0.view.TupleStyle;

/**
 * Gives each operand one name for all the code that is shown together: temporaries and labels in the order in which
 * they appear. Inlining can bring two variables of one name into a routine; the second is then {@code x.2}.
 */
public final class OperandNames {
    private final QuadPrinter printer;
    private final Map<Operand, String> names = new HashMap<>();
    private final Map<String, Integer> namesakes = new HashMap<>();

    OperandNames(List<Body> bodies, Arithmetic arithmetic, Temporaries.Style style) {
        printer = new QuadPrinter(arithmetic);
        Set<String> declared = new HashSet<>();
        for (Body body : bodies) {
            declared.add(body.routine().name());
            variables(body).forEach(variable -> declared.add(variable.name()));
        }
        Temporaries temporaries = new Temporaries(style, declared);
        for (Body body : bodies) {
            nameVariables(body, temporaries);
            for (Quad quad : body.quads()) {
                if (quad.op() == Op.LABEL) {
                    names.computeIfAbsent(quad.result(), printer::print);
                }
            }
        }
    }

    /** For the name that a {@link QuadPrinter} gives to each temporary, the one that it has in the usual listing. */
    public static Map<String, String> ofTemporaries(QuadProgram program) {
        OperandNames listed =
                new OperandNames(program.bodies(), program.arithmetic(), TupleStyle.DEFAULT.temporaries());
        listed.printer.print(program);
        Map<String, String> names = new HashMap<>();
        listed.names.forEach((operand, name) -> {
            if (operand instanceof Variable variable && variable.isTemporary()) {
                names.put(listed.printer.print(variable), name);
            }
        });
        return names;
    }

    private void nameVariables(Body body, Temporaries temporaries) {
        List<Variable> variables = variables(body);
        // Variables that were named in earlier code go first, so that they keep their names.
        variables.sort(Comparator.comparing(variable -> !names.containsKey(variable)));
        Set<String> taken = new HashSet<>();
        for (Variable variable : variables) {
            String name = names.computeIfAbsent(
                    variable, unnamed -> variable.isTemporary() ? temporaries.next() : variable.name());
            if (!taken.add(name)) {
                names.put(variable, name + "." + (namesakes.merge(name, 1, Integer::sum) + 1));
            }
        }
    }

    private static List<Variable> variables(Body body) {
        Set<Variable> variables = new LinkedHashSet<>(body.parameters());
        body.quads().forEach(quad -> variables.addAll(quad.variables()));
        return new ArrayList<>(variables);
    }

    /** An empty place is an empty string. */
    String of(Operand operand) {
        String name = names.get(operand);
        return name != null ? name : printer.print(operand);
    }

    /** The three-address form, with labels. */
    String code(Quad quad) {
        return QuadPrinter.print(quad.op(), of(quad.a()), of(quad.b()), of(quad.result()));
    }

    /** As in {@code procedure p(x)}. */
    String heading(Body body) {
        return printer.heading(body);
    }
}
