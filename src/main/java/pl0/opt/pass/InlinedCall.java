package pl0.opt.pass;

import static pl0.ir.Operand.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl0.ir.Body;
import pl0.ir.LongNames;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Operand.Label;
import pl0.ir.Origin;
import pl0.ir.Quad;
import pl0.ir.Routine;
import pl0.ir.Variable;
import pl0.types.Type;

/** The code that replaces one call: the callee's, with new variables and labels. The callee makes no calls itself. */
final class InlinedCall {
    /** What a {@code var} parameter stands for if an array's element was passed. */
    private record Element(Variable array, Variable offset) {}

    private final Routine caller;
    private final Body callee;
    private final Quad call;
    private final Map<Operand, Operand> names = new HashMap<>();
    private final Map<Operand, Element> elements = new HashMap<>();
    private final List<Quad> code = new ArrayList<>();

    InlinedCall(Routine caller, Body callee, Quad call) {
        this.caller = caller;
        this.callee = callee;
        this.call = call;
    }

    List<Quad> expand(List<Quad> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            bind(callee.parameters().get(i), arguments.get(i));
        }
        for (Quad quad : callee.quads()) {
            renameLocals(quad);
        }
        Label end = new Label();
        for (Quad quad : callee.quads()) {
            copy(quad, end);
        }
        code.add(Quad.label(end, call.origin()));
        return code;
    }

    private void bind(Variable parameter, Quad argument) {
        if (argument.op() == Op.PARAM) {
            code.add(Quad.copy(argument.a(), rename(parameter), call.origin()));
        } else if (argument.b() == NONE) {
            names.put(parameter, argument.a());
        } else {
            Variable offset = Variable.temporary(caller, Type.INTEGER); // Whatever the elements are.
            code.add(Quad.copy(argument.b(), offset, call.origin()));
            elements.put(parameter, new Element((Variable) argument.a(), offset));
        }
    }

    /** Gives the callee's labels and variables in this quadruple new ones in the caller. */
    private void renameLocals(Quad quad) {
        if (quad.op() == Op.LABEL) {
            names.put(quad.target(), new Label());
        }
        for (Variable variable : quad.variables()) {
            if (variable.owner() == callee.routine() && !variable.isVarParameter() && !names.containsKey(variable)) {
                Variable renamed = rename(variable);
                if (!variable.isTemporary()) { // It starts at 0 on every call.
                    code.add(Quad.copy(Operand.zero(renamed.type()), renamed, call.origin()));
                }
            }
        }
    }

    private Variable rename(Variable variable) {
        String name = variable.name().contains(".")
                ? variable.name()
                : LongNames.shortened(callee.routine().name()) + "." + LongNames.shortened(variable.name());
        Variable renamed = variable.isTemporary()
                ? Variable.temporary(caller, variable.type())
                : new Variable(name, caller, Variable.Kind.DECLARED, variable.type());
        names.put(variable, renamed);
        return renamed;
    }

    private void copy(Quad original, Label end) {
        Quad quad = original.renamed(names);
        Origin origin = quad.origin().inlinedAt(call.origin());
        Operand a = load(quad.a(), origin);
        Operand b = load(quad.b(), origin);
        if (quad.op() == Op.RETURN) {
            if (call.result() != NONE) {
                code.add(Quad.copy(a, call.result(), origin));
            }
            code.add(Quad.jump(end, origin));
            return;
        }
        Element element = elements.get(quad.result());
        Operand result = element == null ? quad.result() : temporaryFor(element);
        code.add(new Quad(quad.op(), a, b, result, quad.checked(), origin));
        if (element != null) {
            code.add(new Quad(Op.STORE, result, element.offset(), element.array(), origin));
        }
    }

    /** Reads the element that a {@code var} parameter stands for. Any other operand stays as it is. */
    private Operand load(Operand operand, Origin origin) {
        Element element = elements.get(operand);
        if (element == null) {
            return operand;
        }
        Variable value = temporaryFor(element);
        code.add(new Quad(Op.LOAD, element.array(), element.offset(), value, origin));
        return value;
    }

    private Variable temporaryFor(Element element) {
        return Variable.temporary(caller, element.array().type().element());
    }
}
