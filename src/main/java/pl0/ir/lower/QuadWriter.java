package pl0.ir.lower;

import static pl0.ir.Operand.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.ir.Body;
import pl0.ir.LongNames;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Operand.Label;
import pl0.ir.Origin;
import pl0.ir.Quad;
import pl0.ir.Routine;
import pl0.ir.Variable;
import pl0.ir.split.Outliner;
import pl0.source.Source;
import pl0.source.Span;
import pl0.types.Arithmetic;
import pl0.types.Type;

/**
 * The textbook's {@code emit} and {@code newtemp}, for one routine.
 *
 * <p>The code of a huge source would not fit in memory twice, before and after the {@link Outliner}. So it is cut into
 * pieces while it is written, and the quadruples of one line share their origin.
 */
final class QuadWriter {
    private static final int HUGE_SOURCE_CHARS = 4_000_000;
    private static final int QUADS_BETWEEN_CUTS = 2000;

    private final Routine routine;
    private final Source source;
    private final Arithmetic arithmetic;
    private final List<Quad> quads = new ArrayList<>();
    private final Map<Variable, List<Variable>> copies = new HashMap<>();
    private final Set<Label> targets = new HashSet<>();
    private final Map<Operand, Operand> fixedOperands = new HashMap<>();
    private final boolean isHuge;
    private final Outliner outliner;
    private int sizeAfterCut;
    private @Nullable Origin last;

    QuadWriter(Routine routine, Source source, Arithmetic arithmetic) {
        this.routine = routine;
        this.source = source;
        this.arithmetic = arithmetic;
        this.isHuge = source.text().length() > HUGE_SOURCE_CHARS;
        this.outliner = new Outliner(routine);
    }

    Arithmetic arithmetic() {
        return arithmetic;
    }

    void emit(Op op, Operand a, Operand b, Operand result, Span span) {
        quads.add(new Quad(op, shared(a), shared(b), result, op.needsCheck(arithmetic), origin(span)));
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

    /**
     * The copy of an array that a value parameter gets. Calls take turns with one variable, since each would keep its
     * copy in memory for as long as the routine runs.
     *
     * @param waiting how many copies of this array are made but not yet passed, as in {@code p(a, f(a))}
     */
    Variable copyOf(Variable array, int waiting, Span span) {
        copies.putIfAbsent(array, new ArrayList<>());
        List<Variable> made = copies.get(array);
        if (waiting == made.size()) {
            made.add(new Variable(
                    LongNames.shortened(array.name()) + "'", routine, Variable.Kind.DECLARED, array.type()));
        }
        emit(Op.CLONE, array, NONE, made.get(waiting), span);
        return made.get(waiting);
    }

    /** A counter's step, which a test has shown not to overflow. */
    void emitUnchecked(Op op, Operand a, Operand b, Operand result, Span span) {
        quads.add(new Quad(op, shared(a), shared(b), result, origin(span)));
    }

    /** For the offsets of elements, which cannot overflow once their indexes are checked. */
    Variable computeUnchecked(Op op, Operand a, Operand b, Span span) {
        Variable result = temporary(Type.INTEGER);
        emitUnchecked(op, a, b, result, span);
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

    int position() {
        return quads.size();
    }

    /**
     * Says that the code from a {@link #position} on is whole statements, and gives the position to ask with after the
     * next one.
     */
    int cutIfLong(int from) {
        if (!isHuge || quads.size() - Math.max(from, sizeAfterCut) < QUADS_BETWEEN_CUTS) {
            return from;
        }
        List<Quad> statements = quads.subList(from, quads.size());
        List<Quad> shorter = outliner.cut(statements);
        statements.clear();
        quads.addAll(shorter);
        sizeAfterCut = quads.size();
        return sizeAfterCut;
    }

    /** Equal constants and bounds are one object. */
    private Operand shared(Operand operand) {
        boolean fixed = operand instanceof Operand.Constant || operand instanceof Operand.Bounds;
        Operand known = fixed ? fixedOperands.putIfAbsent(operand, operand) : null;
        return known == null ? operand : known;
    }

    private Origin origin(Span span) {
        int line = source.line(span.start());
        if (last == null || last.line() != line || !isHuge) {
            last = new Origin(isHuge ? source.lineSpan(line) : span, line, routine.name(), null);
        }
        return last;
    }

    /** The routine's body, and then those of its pieces. */
    List<Body> finish(List<Variable> parameters, Type result) {
        List<Body> bodies = new ArrayList<>();
        bodies.add(new Body(routine, List.copyOf(parameters), result, quads));
        bodies.addAll(outliner.pieces());
        return bodies;
    }
}
