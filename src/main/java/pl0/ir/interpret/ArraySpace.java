package pl0.ir.interpret;

import java.util.ArrayList;
import java.util.List;
import pl0.ir.interpret.ActivationRecord.Content;

/**
 * Gives the {@link Interpreter}'s arrays their cells. Small ones lie side by side on a stack of pages: as Java objects of
 * their own, they would take several times the memory that they count for.
 */
final class ArraySpace {
    private static final int PAGE_CELLS = 4096;
    private static final int LARGEST_SMALL = 128;

    private final boolean wide;
    private final List<Cells> pages = new ArrayList<>();

    /** The first free cell, counted through all pages. */
    private long end;

    ArraySpace(boolean wide) {
        this.wide = wide;
    }

    /** An array full of zeros: the cells that it lies in, and the offset of its first element. */
    Content allocate(long elements, String name) {
        if (elements > LARGEST_SMALL) {
            return new Content(Cells.allocate(elements, wide, name), 0);
        }
        if (end % PAGE_CELLS + elements > PAGE_CELLS) {
            end += PAGE_CELLS - end % PAGE_CELLS;
        }
        int number = (int) (end / PAGE_CELLS);
        if (number == pages.size()) {
            pages.add(Cells.zeros(PAGE_CELLS, wide));
        }
        Cells page = pages.get(number);
        long first = end % PAGE_CELLS;
        for (int i = 0; i < elements; i++) {
            page.set(first + i, 0);
        }
        end += elements;
        return new Content(page, first);
    }

    long end() {
        return end;
    }

    /** Frees the small arrays made since {@link #end} gave this value. One empty page is kept for the next call. */
    void release(long earlierEnd) {
        end = earlierEnd;
        while (pages.size() > end / PAGE_CELLS + 2) {
            pages.remove(pages.size() - 1);
        }
    }
}
