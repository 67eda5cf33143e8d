package pl0.machine;

import java.util.Arrays;
import pl0.runtime.Fault;

/**
 * Which cells hold a real. The machine does not need to know, but a snapshot does, for the cells without a name. A
 * program without reals takes no memory here.
 */
final class RealMarks {
    private boolean[] marks = {};

    boolean get(long address) {
        return address >= 0 && address < marks.length && marks[(int) address];
    }

    void set(int address, boolean real) {
        if (address < marks.length) {
            marks[address] = real;
        } else if (real) {
            grow(address + 1);
            marks[address] = true;
        }
    }

    void clear(int from, int to) {
        if (from < marks.length) {
            Arrays.fill(marks, from, Math.min(to, marks.length), false);
        }
    }

    private void grow(int needed) {
        try {
            marks = Arrays.copyOf(marks, Math.max(needed, needed + needed / 2));
        } catch (OutOfMemoryError exhausted) {
            throw Fault.outOfMemory();
        }
    }
}
