package pl0.theory.regex;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Groups of states that can be split in a time that depends only on the number of states split off. */
final class Partition {
    /** Each group is a stretch of this array, with its marked states first. */
    private final int[] states;

    private final int[] place;
    private final int[] group;
    private final int[] start;
    private final int[] end;
    private final int[] marked;
    private final Ints touched = new Ints();
    private int groups = 1;

    /** One group of all states. */
    Partition(int size) {
        states = IntStream.range(0, size).toArray();
        place = states.clone();
        group = new int[size];
        start = new int[size];
        end = new int[size];
        marked = new int[size];
        end[0] = size;
    }

    int groups() {
        return groups;
    }

    int groupOf(int state) {
        return group[state];
    }

    int[] members(int of) {
        return Arrays.copyOfRange(states, start[of], end[of]);
    }

    /** The state must not be marked yet. */
    void mark(int state) {
        int its = group[state];
        if (marked[its] == 0) {
            touched.add(its);
        }
        int front = start[its] + marked[its]++;
        int other = states[front];
        states[place[state]] = other;
        place[other] = place[state];
        states[front] = state;
        place[state] = front;
    }

    /** Parts the marked states of each group from the others. The smaller part becomes a new, last group. */
    void split() {
        while (touched.size() > 0) {
            int old = touched.pop();
            int border = start[old] + marked[old];
            marked[old] = 0;
            if (border == end[old]) {
                continue;
            }
            int fresh = groups++;
            if (border - start[old] <= end[old] - border) {
                start[fresh] = start[old];
                end[fresh] = border;
                start[old] = border;
            } else {
                start[fresh] = border;
                end[fresh] = end[old];
                end[old] = border;
            }
            for (int i = start[fresh]; i < end[fresh]; i++) {
                group[states[i]] = fresh;
            }
        }
    }
}
