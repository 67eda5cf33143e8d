package pl0.jvm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.commons.InstructionAdapter;
import pl0.ir.Body;
import pl0.ir.LongNames;
import pl0.ir.QuadProgram;
import pl0.ir.Routine;
import pl0.jvm.limits.ConstantPoolLimit;
import pl0.runtime.StackTrace;

/** Gives each routine a static method: its class, its name and its descriptor. */
final class Methods {
    record Method(String owner, String name, String descriptor, Body body) {
        void invoke(InstructionAdapter code) {
            code.invokestatic(owner, name, descriptor, false);
        }
    }

    private final Map<Routine, Method> methods = new HashMap<>();
    private final List<List<Method>> classes = new ArrayList<>();

    Methods(QuadProgram program, Target target, FrameLayout layout) {
        UniqueNames names = new UniqueNames();
        for (List<Body> bodies :
                ConstantPoolLimit.divide(program, layout.parameterLimit().parameters())) {
            String owner =
                    classes.isEmpty() ? target.program() : target.program() + StackTrace.MORE_CODE + classes.size();
            List<Method> members = new ArrayList<>();
            for (Body body : bodies) {
                Method method = new Method(owner, names.claim(name(body.routine())), layout.descriptor(body), body);
                methods.put(body.routine(), method);
                members.add(method);
            }
            classes.add(members);
        }
    }

    private static String name(Routine routine) {
        return LongNames.shortened(routine.name())
                + (routine.isPiece() ? StackTrace.PIECE : routine.parent() == null ? "$main" : "");
    }

    Method of(Routine routine) {
        return Objects.requireNonNull(methods.get(routine));
    }

    /** The methods of each class. The first is the program's own class. */
    List<List<Method>> classes() {
        return classes;
    }
}
