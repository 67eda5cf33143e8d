package pl0.web.program;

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
 * comes from another line or another activation, or comes round again within the line. The return from a call goes on
 * with the visit that made the call.
 */
final class Stops {
    private final int[] lineAt;
    private final boolean[] onMarkedLine;
    private final boolean[] marked;

    /** For each instruction, the last visit that has passed it. */
    private final int[] passedIn;

    private int visit;
    private int line;
    private int depth;
    private boolean atLine;
    private boolean atBreakpoint;

    Stops(CodeListing code, List<Integer> lines, List<Integer> addresses) {
        List<CodeListing.Entry> entries = code.entries();
        lineAt = entries.stream().mapToInt(CodeListing.Entry::line).toArray();
        Set<Integer> markedLines = withCode(lines, entries);
        Set<Integer> markedAddresses = Set.copyOf(addresses);
        onMarkedLine = new boolean[lineAt.length];
        marked = new boolean[lineAt.length];
        passedIn = new int[lineAt.length];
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
        boolean returned = machine.depth() < depth;
        atLine = lineAt[address] != line || machine.depth() != depth || passedIn[address] == visit;
        atBreakpoint = marked[address] || (atLine && !returned && onMarkedLine[address]);
        visit += atLine ? 1 : 0;
        passedIn[address] = visit;
        line = lineAt[address];
        depth = machine.depth();
    }

    boolean atLine() {
        return atLine;
    }

    boolean atBreakpoint() {
        return atBreakpoint;
    }
}
