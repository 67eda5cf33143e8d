package pl0.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** An address that jumps may name before it is known. They are backpatched when it is. */
public final class Label {
    private final List<IntConsumer> waiting = new ArrayList<>();
    private int address = -1;

    /** Runs the patch as soon as the address is known. */
    public void whenPlaced(IntConsumer patch) {
        if (address < 0) {
            waiting.add(patch);
        } else {
            patch.accept(address);
        }
    }

    public void place(int here) {
        address = here;
        waiting.forEach(patch -> patch.accept(here));
        waiting.clear();
    }
}
