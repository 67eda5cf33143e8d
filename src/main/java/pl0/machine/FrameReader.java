package pl0.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import pl0.engine.Literals;
import pl0.engine.Snapshot;
import pl0.engine.Snapshot.Cell;
import pl0.engine.Snapshot.Role;
import pl0.types.Dimension;
import pl0.types.Type;

/** Describes a frame for a {@link Snapshot}: it says what each of the raw cells is for. */
final class FrameReader {
    /** Of a long frame, so many cells at the top are shown. The operands are there. */
    private static final int LAST_CELLS = 20;

    private final Memory memory;
    private final FrameShape shape;

    /** The depth of a frame that has only its parameters so far, or -1. */
    private final int unfinished;

    FrameReader(Memory memory, FrameShape shape, @Nullable Activation unfinished) {
        this.unfinished = unfinished == null ? -1 : unfinished.depth();
        this.memory = memory;
        this.shape = shape;
    }

    /** The frame, whose code has reached this address and line, ends where that of its callee starts. */
    Snapshot.Frame read(Activation frame, @Nullable Activation callee, int reached, int line) {
        int first = start(frame);
        int end = callee == null ? memory.size() : Math.min(memory.size(), start(callee));
        if (callee == null && frame.depth() > 0 && shape.firstLink() == 0 && frame.base() <= end) {
            end = Math.max(end, frame.base() + shape.links().size()); // After cal, the links lie above the top.
        }
        List<Cell> cells = new ArrayList<>();
        for (int address = first; address < end; address++) {
            if (cells.size() == Snapshot.MOST_CELLS - LAST_CELLS) {
                address = Math.max(address, end - LAST_CELLS);
            }
            cells.add(cell(frame, reached, address, callee == null ? memory.floor() : callee.callerFloor()));
        }
        Activation caller = frame.caller();
        return new Snapshot.Frame(
                frame.base(),
                frame.name(),
                line,
                staticLink(frame),
                caller == null ? Snapshot.NO_FRAME : caller.base(),
                variables(frame, end),
                List.of(),
                cells);
    }

    private int staticLink(Activation frame) {
        Activation enclosing = frame.enclosing();
        if (enclosing != null) {
            return enclosing.base();
        }
        int link = shape.links().indexOf(Role.STATIC_LINK);
        return link < 0 || frame.depth() == 0 ? Snapshot.NO_FRAME : (int) memory.link(frame.base() + link);
    }

    private boolean isGlobal(Activation frame) {
        return frame.depth() == 0 && shape.hasGlobals();
    }

    private int start(Activation frame) {
        if (isGlobal(frame)) {
            return shape.firstGlobal();
        }
        List<Slot> slots = slots(frame);
        return frame.base()
                + (int) Math.min(
                        shape.firstLink(), slots.isEmpty() ? 0 : slots.get(0).offset());
    }

    private long address(Activation frame, long offset) {
        return (isGlobal(frame) ? 0 : frame.base()) + offset;
    }

    private List<Slot> slots(Activation frame) {
        RoutineCode routine = frame.routine();
        List<Slot> all = routine == null ? List.of() : routine.slots();
        return frame.depth() == unfinished
                ? all.stream().filter(slot -> slot.offset() < 0).toList()
                : all;
    }

    private Cell cell(Activation frame, int reached, int address, int floor) {
        long value = memory.link(address);
        int link = address - frame.base() - shape.firstLink();
        if (!isGlobal(frame) && link >= 0 && link < shape.links().size() && (frame.depth() > 0 || address < floor)) {
            return new Cell(address, shape.links().get(link), "", value, null);
        }
        for (Slot slot : slots(frame)) {
            long index = address - address(frame, slot.offset());
            if (index >= 0 && index < slot.length()) {
                String name = slot.variable().name();
                if (slot.isReference()) {
                    return new Cell(address, Role.REFERENCE, name, value, null);
                }
                Type type = slot.variable().type();
                String element = name + Dimension.subscripts(type.dimensions(), index);
                return new Cell(address, Role.VARIABLE, element, value, Literals.of(type, value));
            }
        }
        RoutineCode routine = frame.routine();
        for (OwnCell own : routine == null ? List.<OwnCell>of() : routine.ownCells()) {
            if (address == address(frame, own.offset()) && reached >= own.from()) {
                return new Cell(address, own.role(), own.name(), value, null);
            }
        }
        String real = memory.holdsReal(address) ? Literals.of(Type.REAL, value) : null;
        return new Cell(address, address < floor ? Role.VARIABLE : Role.OPERAND, "", value, real);
    }

    /** Those that the frame has made room for by now. */
    private List<Snapshot.Value> variables(Activation frame, int end) {
        List<Snapshot.Value> values = new ArrayList<>();
        for (Slot slot : slots(frame)) {
            long address = address(frame, slot.offset());
            if (slot.length() > Math.min(end, memory.size()) - address) {
                break;
            }
            String name = slot.variable().name();
            Type type = slot.variable().type();
            long home = slot.isReference() ? memory.load(address) : address;
            if (type.isArray()) {
                long length = Dimension.elements(type.dimensions());
                List<Long> first = LongStream.range(0, Math.min(length, Snapshot.MOST_ELEMENTS))
                        .mapToObj(index -> memory.load(home + index))
                        .toList();
                values.add(new Snapshot.Array(name, first, length, Literals.of(type, first)));
            } else {
                long value = memory.load(home);
                values.add(new Snapshot.Scalar(name, value, Literals.of(type, value)));
            }
        }
        return values;
    }
}
