package pl0.web.program;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import pl0.engine.Machine;

/**
 * Watches one run, and tells before each step whether a debugger would stop there.
 *
 * <p>A line is many instructions, and its breakpoint should be hit once for each visit. A visit begins when control
 * comes from another line, or comes round again within the line. Each activation has its own visit, which waits while
 * it calls another.
 */
final class Stops {
    private final int[] lineAt;
    private final boolean[] onMarkedLine;
    private final boolean[] marked;

    /** That of the newest activation is on top. */
    private final Deque<Visit> visits = new ArrayDeque<>();

    private boolean atLine;
    private boolean atBreakpoint;

    Stops(CodeListing code, List<Integer> lines, List<Integer> addresses) {
        List<CodeListing.Entry> entries = code.entries();
        lineAt = entries.stream().mapToInt(CodeListing.Entry::line).toArray();
        Set<Integer> markedLines = withCode(lines, entries);
        Set<Integer> markedAddresses = Set.copyOf(addresses);
        onMarkedLine = new boolean[lineAt.length];
        marked = new boolean[lineAt.length];
        for (int i = 0; i < lineAt.length; i++) {
            onMarkedLine[i] = markedLines.contains(lineAt[i]);
            marked[i] = markedAddresses.contains(entries.get(i).address());
        }
    }

    /** A line without code, such as a comment, stands for the next one that has some. */
    private static Set<Integer> withCode(List<Integer> lines, List<CodeListing.Entry> entries) {
        NavigableSet<Integer> all = new TreeSet<>();
        entries.forEach(entry -> all.add(entry.line()));
        return lines.stream().map(all::ceiling).filter(Objects::nonNull).collect(Collectors.toSet());
    }

    /** Must see the machine before its first step, and after each. */
    void observe(Machine machine) {
        if (machine.halted()) {
            atLine = false;
            atBreakpoint = false;
            return;
        }
        int address = machine.address();
        int depth = machine.depth();
        boolean calledOrReturned = depth != visits.size();
        while (visits.size() > depth) {
            visits.pop();
        }
        while (visits.size() < depth) {
            visits.push(new Visit());
        }
        boolean begins = visits.element().moveTo(address, lineAt[address]);
        atLine = begins || calledOrReturned;
        atBreakpoint = marked[address] || (begins && onMarkedLine[address]);
    }

    boolean atLine() {
        return atLine;
    }

    boolean atBreakpoint() {
        return atBreakpoint;
    }

    /** One activation's stay on a line. */
    private static final class Visit {
        private int line;
        private int lowest;
        private int latest;

        /**
         * Tells whether a new visit begins. The jump that closes a longer loop and the test that it leads to are one
         * visit of the loop's first line, since that jump goes below all that the visit has passed.
         */
        boolean moveTo(int address, int itsLine) {
            boolean begins = itsLine != line || (lowest <= address && address <= latest);
            lowest = begins ? address : Math.min(lowest, address);
            latest = address;
            line = itsLine;
            return begins;
        }
    }
}
