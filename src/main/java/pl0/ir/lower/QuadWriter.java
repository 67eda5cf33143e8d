package pl0.ir.lower;

import static pl0.ir.Operand.NONE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pl0.ir.Body;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Operand.Label;
import pl0.ir.Origin;
import pl0.ir.Quad;
import pl0.ir.Routine;
import pl0.ir.Variable;
import pl0.source.Source;
import pl0.source.Span;
import pl0.types.Arithmetic;
import pl0.types.Type;

/** The textbook's {@code emit} and {@code newtemp}, for one routine. */
final class QuadWriter {
    private final Routine routine;
    private final Source source;
    private final Arithmetic arithmetic;
    private final List<Quad> quads = new ArrayList<>();
    private final Set<Label> targets = new HashSet<>();

    QuadWriter(Routine routine, Source source, Arithmetic arithmetic) {
        this.routine = routine;
        this.source = source;
        this.arithmetic = arithmetic;
    }

    Arithmetic arithmetic() {
        return arithmetic;
    }

    void emit(Op op, Operand a, Operand b, Operand result, Span span) {
        quads.add(new Quad(op, a, b, result, op.needsCheck(arithmetic), origin(span)));
        if (op.jumps()) {
            targets.add((Label) result);
        }
    }

    Variable temporary(Type type) {
        return Variable.temporary(routine, type);
    }

    /** Emits an operation whose result is a new temporary. */
    Variable compute(Op op, Operand a, Operand b, Type type, Span span) {
        Variable result = temporary(type);
        emit(op, a, b, result, span);
        return result;
    }

    /** For the offsets of elements, which cannot overflow once their indexes are checked. */
    Variable computeUnchecked(Op op, Operand a, Operand b, Span span) {
        Variable result = temporary(Type.INTEGER);
        quads.add(new Quad(op, a, b, result, origin(span)));
        return result;
    }

    void jump(Label label, Span span) {
        emit(Op.JUMP, NONE, NONE, label, span);
    }

    void place(Label label, Span span) {
        emit(Op.LABEL, NONE, NONE, label, span);
    }

    /** Places a label whose jumps all come before it, unless there are none. */
    void placeIfUsed(Label label, Span span) {
        if (targets.remove(label)) {
            place(label, span);
        }
    }

    boolean isReachable() {
        return quads.isEmpty() || quads.get(quads.size() - 1).op().fallsThrough();
    }

    private Origin origin(Span span) {
        return new Origin(span, source.line(span.start()), routine.name(), null);
    }

    Body finish(List<Variable> parameters) {
        return new Body(routine, List.copyOf(parameters), quads);
    }
}
