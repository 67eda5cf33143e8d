package pl0.ir.interpret;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.engine.Snapshot;
import pl0.ir.Routine;
import pl0.ir.Variable;
import pl0.ir.interpret.Linker.Address;
import pl0.ir.interpret.Linker.Mode;

/**
 * The variables of one call in the {@link Interpreter}. A scalar's slot holds its value, and an array's its cells. A
 * {@code var} parameter's holds both: the cells that its variable lies in, and the offset there.
 */
final class ActivationRecord {
    private static final @Nullable Cells[] NO_CELLS = {};

    /** Roughly what the Java objects of one record take, apart from its slots. */
    private static final int OWN_BYTES = 96;

    final Routine routine;
    final @Nullable ActivationRecord dynamicLink;
    final int depth;

    /** The address of the quadruple that it has reached: for a caller, the call. */
    int position;

    /** The memory in use by it and by all its callers. */
    long bytes;

    private final @Nullable ActivationRecord staticLink;
    private final Slots slots;
    private final long[] values;
    private final @Nullable Cells[] cells;

    ActivationRecord(
            Routine routine,
            Slots slots,
            @Nullable ActivationRecord staticLink,
            @Nullable ActivationRecord dynamicLink) {
        this.routine = routine;
        this.slots = slots;
        this.staticLink = staticLink;
        this.dynamicLink = dynamicLink;
        this.values = new long[slots.size()];
        this.cells = slots.indirectSize() == 0 ? NO_CELLS : new Cells[slots.indirectSize()];
        this.depth = dynamicLink == null ? 0 : dynamicLink.depth + 1;
        this.bytes = (dynamicLink == null ? 0 : dynamicLink.bytes)
                + OWN_BYTES
                + (long) Long.BYTES * (values.length + cells.length);
    }

    /** The activation that an address lies in. */
    ActivationRecord home(Address address) {
        ActivationRecord home = this;
        for (int hops = address.hops(); hops > 0; hops--) {
            home = Objects.requireNonNull(home.staticLink);
        }
        return home;
    }

    long get(Address address) {
        if (address.mode() == Mode.DIRECT) {
            return home(address).values[address.slot()];
        }
        return address.mode() == Mode.INDIRECT ? home(address).referent(address.slot()) : address.constant();
    }

    void set(Address address, long value) {
        ActivationRecord home = home(address);
        if (address.mode() == Mode.DIRECT) {
            home.values[address.slot()] = value;
        } else if (address.mode() == Mode.INDIRECT) {
            home.cells(address.slot()).set(home.values[address.slot()], value);
        }
    }

    Cells array(Address address) {
        return home(address).cells(address.slot());
    }

    /** What a slot is filled with: a value, an array, or a reference. */
    record Content(@Nullable Cells cells, long value) {}

    void fill(int slot, Content content) {
        values[slot] = content.value();
        if (content.cells() != null) {
            cells[slot] = content.cells();
        }
    }

    /** A reference to a scalar. */
    Content refer(Address address) {
        ActivationRecord home = home(address);
        return address.mode() == Mode.INDIRECT
                ? new Content(home.cells(address.slot()), home.values[address.slot()])
                : new Content(Cells.over(home.values), address.slot());
    }

    private Cells cells(int slot) {
        return Objects.requireNonNull(cells[slot]);
    }

    private long referent(int slot) {
        return cells(slot).get(values[slot]);
    }

    Snapshot.Frame describe(int line) {
        List<Snapshot.Value> variables = new ArrayList<>();
        for (Variable variable : slots.named()) {
            int slot = slots.of(variable);
            if (!variable.isArray()) {
                long value = variable.isVarParameter() ? referent(slot) : values[slot];
                variables.add(new Snapshot.Scalar(variable.name(), value));
            } else if (cells[slot] != null) { // Null until the array is made.
                variables.add(describe(variable.name(), cells(slot)));
            }
        }
        return new Snapshot.Frame(
                depth, routine.name(), line, address(staticLink), address(dynamicLink), variables, List.of());
    }

    private static Snapshot.Array describe(String name, Cells array) {
        List<Long> first = new ArrayList<>();
        for (int i = 0; i < Math.min(array.length(), Snapshot.MOST_ELEMENTS); i++) {
            first.add(array.get(i));
        }
        return new Snapshot.Array(name, first, array.length());
    }

    private static int address(@Nullable ActivationRecord link) {
        return link == null ? Snapshot.NO_FRAME : link.depth;
    }
}
