package pl0.jvm;

import java.util.OptionalLong;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import pl0.ir.Operand.Probe;
import pl0.ir.Routine;
import pl0.jvm.limits.Metering;
import pl0.runtime.Meter;

/**
 * Emits the counting in one method of {@link MeteredClasses}. The counts live in JVM locals, so that a loop keeps them
 * in registers, and pass from method to method through the {@link Meter}'s fields. A caller keeps its own count of
 * memory, so a return frees the call and its arrays.
 */
final class MeterEmitter {
    /** A local, and the field through which it is passed on. */
    private record Count(String field, Place local) {}

    private final InstructionAdapter code;
    private final Metering metering;
    private final Activation activation;
    private final String meter;
    private final Routine own;
    private final Count steps;
    private final Count bytes;
    private final Count depth;

    /** Emits the code that takes over the counts. It follows the {@link Prologue}. */
    MeterEmitter(InstructionAdapter code, Target target, Metering metering, Activation activation, Routine own) {
        this.code = code;
        this.metering = metering;
        this.activation = activation;
        this.own = own;
        this.meter = target.copyOf(Meter.class).getInternalName();
        this.steps = new Count("stepsUntilCheck", activation.newLocal("", Type.LONG_TYPE));
        this.bytes = new Count("freeBytes", activation.newLocal("", Type.LONG_TYPE));
        this.depth = new Count("depth", activation.newLocal("", Type.INT_TYPE));
        receive(steps);
        receive(bytes);
        receive(depth);
    }

    /** The probe's method takes a count before its arguments, and gives it back changed. */
    void probe(Probe probe) {
        Place count = (probe.isOfMemory() ? bytes : steps).local();
        activation.load(count);
        StringBuilder descriptor = new StringBuilder("(J");
        for (Object argument : probe.arguments()) {
            code.visitLdcInsn(argument);
            descriptor.append(argument instanceof String ? Target.STRING : Type.LONG_TYPE);
        }
        code.invokestatic(meter, probe.method(), descriptor + ")J", false);
        activation.store(count);
    }

    /** The caller counts the call, so that one too many is reported at its line. */
    void call(Methods.Method callee) {
        Routine routine = callee.body().routine();
        OptionalLong callBytes = metering.callBytes(routine);
        send(steps);
        if (callBytes.isPresent()) {
            activation.load(bytes.local());
            activation.load(depth.local());
            code.lconst(callBytes.getAsLong());
            code.invokestatic(meter, "enter", "(JIJ)V", false);
        } else {
            send(bytes);
            send(depth);
        }
        callee.invoke(code);
        receive(steps);
        if (routine.isPiece()) { // An array that a piece makes outlives the piece.
            code.getstatic(meter, bytes.field(), "J");
            code.lconst(callBytes.orElse(0));
            code.add(Type.LONG_TYPE);
            activation.store(bytes.local());
        }
    }

    void beforeReturn() {
        send(steps);
        if (own.isPiece()) {
            send(bytes);
        }
    }

    private void send(Count count) {
        activation.load(count.local());
        code.putstatic(meter, count.field(), count.local().type().getDescriptor());
    }

    private void receive(Count count) {
        code.getstatic(meter, count.field(), count.local().type().getDescriptor());
        activation.store(count.local());
    }
}
