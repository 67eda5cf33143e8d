package pl0.machine;

import java.util.Arrays;
import pl0.engine.Faults;
import pl0.runtime.Fault;

/** A machine's cells, used as a stack. It grows as needed, and checks every access: a saved listing may do anything. */
public final class Memory {
    private static final int MOST_CELLS = Integer.MAX_VALUE - 16;

    /** The cells past the top that always exist, because {@code cal} writes a frame's header there. */
    private static final int SPARE = 8;

    /** How far calls and operands may grow above the arrays, so that a runaway is reported soon. */
    private static final int HEADROOM = 1 << 25;

    /** What the run is allowed, and how much of that the stack may use without another array. */
    private final int allowed;

    private final RealMarks reals = new RealMarks();

    private int limit;
    private long[] cells;
    private int size;
    private int floor;

    /** The first cells are there from the start, and cannot be popped. */
    Memory(int reserved, long bytes) {
        this.allowed = (int) Math.min(MOST_CELLS, Math.max(reserved, bytes / Long.BYTES));
        this.limit = Math.min(allowed, reserved + HEADROOM);
        this.cells = new long[Math.min(limit, reserved + 256) + SPARE];
        this.size = reserved;
        this.floor = reserved;
    }

    /** The number of cells in use, which is also the address of the first free one. */
    public int size() {
        return size;
    }

    /** The cells below this address are variables and links, and cannot be popped. */
    public int floor() {
        return floor;
    }

    public void setFloor(int address) {
        floor = address;
    }

    public void push(long value) {
        push(value, false);
    }

    public void push(long value, boolean real) {
        if ((size + SPARE == cells.length || size == limit) && !makeRoom(1)) {
            throw Fault.stackOverflow();
        }
        reals.set(size, real);
        cells[size++] = value;
    }

    public void pushCopyOf(long address) {
        push(load(address), holdsReal(address));
    }

    /** Whether the cell's word was made as a real, or is a copy of such a word. */
    public boolean holdsReal(long address) {
        return reals.get(address);
    }

    public boolean topIsReal() {
        return holdsReal(size - 1);
    }

    public long pop() {
        if (size <= floor) {
            throw Faults.of(MachineText.EMPTY_STACK);
        }
        return cells[--size];
    }

    /** Whether an array of so many cells can be had. */
    public boolean makeRoomForArray(long length) {
        if (length > allowed - size) {
            return false;
        }
        limit = (int) Math.min(allowed, Math.max(limit, size + length + HEADROOM));
        return makeRoom(length);
    }

    private boolean makeRoom(long more) {
        if (more > limit - size) {
            return false;
        }
        long needed = size + more;
        if (needed + SPARE > cells.length) {
            try {
                long ample = Math.max(2L * cells.length, needed + needed / 16);
                cells = Arrays.copyOf(cells, (int) Math.min(allowed, ample) + SPARE);
            } catch (OutOfMemoryError exhausted) {
                return false;
            }
        }
        return true;
    }

    /** Moves the top up or down. New cells are 0, but for the first few that are to be kept. */
    public void move(long by, int kept) {
        if (by < floor - size) {
            throw Faults.of(MachineText.EMPTY_STACK);
        }
        if (!makeRoom(by)) {
            throw Fault.stackOverflow();
        }
        if (by > kept) {
            Arrays.fill(cells, size + kept, size + (int) by, 0);
            reals.clear(size + kept, size + (int) by);
        }
        size += (int) by;
    }

    public long load(long address) {
        return cells[checked(address)];
    }

    public void store(long address, long value) {
        store(address, value, false);
    }

    public void store(long address, long value, boolean real) {
        cells[checked(address)] = value;
        reals.set((int) address, real);
    }

    private int checked(long address) {
        if (address < 0 || address >= size) {
            throw Faults.of(MachineText.WILD_ADDRESS.with(address, size));
        }
        return (int) address;
    }

    /** Reads a cell that may be a spare one. */
    public long link(int address) {
        return cells[address];
    }

    public void setLink(int address, long value) {
        cells[address] = value;
    }
}
