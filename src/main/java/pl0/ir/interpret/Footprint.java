package pl0.ir.interpret;

import java.util.Map;
import java.util.OptionalLong;
import pl0.ir.QuadProgram;
import pl0.ir.Routine;
import pl0.ir.Variable;
import pl0.types.Arithmetic;

/** The bytes that a program's calls and arrays count for against a memory limit: what they take in the {@link Interpreter}. */
public final class Footprint {
    /** No call counts for less. */
    public static final int LEAST_CALL_BYTES = ActivationRecord.OWN_BYTES;

    private final Map<Routine, Slots> slots;

    public Footprint(QuadProgram program) {
        slots = Linker.slots(program);
    }

    /** One activation, without its arrays. Empty for a routine of another program. */
    public OptionalLong callBytes(Routine routine) {
        Slots own = slots.get(routine);
        return own == null ? OptionalLong.empty() : OptionalLong.of(ActivationRecord.bytes(own));
    }

    public static int elementBytes(Variable array, Arithmetic arithmetic) {
        return array.isReal() ? Double.BYTES : arithmetic.wide() ? Long.BYTES : Integer.BYTES;
    }

    /** What an array takes besides its elements. */
    public static int ownBytes(Variable array) {
        return array.isReal() ? Cells.OWN_BYTES : 0;
    }
}
