package pl0.jvm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import pl0.ir.Body;
import pl0.ir.Routine;
import pl0.ir.Variable;
import pl0.jvm.ExpressionTrees.Tree;

/**
 * Handles routines with more parameters than a JVM method can take. The caller of such a routine makes its frame, puts
 * the static link and the arguments into it, and passes just that frame.
 */
final class ParameterLimit {
    /** A method's arguments may fill 255 slots, and a PL/0 parameter takes up to two. */
    private static final int MOST_PARAMETERS = 80;

    private final Map<Routine, List<Place.Field>> fields = new HashMap<>();
    private final Map<Routine, List<Variable>> parameters = new HashMap<>();

    static boolean isExceededBy(Body body) {
        return body.parameters().size() > MOST_PARAMETERS;
    }

    /** If the routine has too many parameters, gives its frame a field for each argument. */
    void addFields(Body body, Frame frame, List<Type> argumentTypes) {
        if (isExceededBy(body)) {
            List<Place.Field> added = new ArrayList<>();
            for (Type type : argumentTypes) {
                added.add(frame.add("$argument", type));
            }
            fields.put(body.routine(), added);
            parameters.put(body.routine(), body.parameters());
        }
    }

    /** Those of each routine that has too many. */
    Map<Routine, List<Variable>> parameters() {
        return parameters;
    }

    boolean appliesTo(Routine routine) {
        return fields.containsKey(routine);
    }

    /** Where the caller puts the arguments; empty if they are passed as usual. */
    List<Place.Field> fields(Routine routine) {
        return fields.getOrDefault(routine, List.of());
    }

    /** Leaves the callee's frame on the operand stack, filled in. */
    void pass(Tree call, Frame link, InstructionAdapter code, Activation activation, ValueEmitter values) {
        List<Place.Field> arguments = fields(call.quad().callee());
        Frame frame = arguments.get(0).frame();
        frame.instantiate(code);
        code.dup();
        activation.load(link);
        activation.store(new Place.Field(frame, Frame.LINK, link.type()));
        Iterator<Place.Field> field = arguments.iterator();
        for (Tree argument : call.arguments()) {
            for (int part = 0; part < ValueEmitter.parts(argument); part++) {
                code.dup();
                values.pass(argument, part);
                activation.store(field.next());
            }
        }
    }
}
