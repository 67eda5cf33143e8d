package pl0.jvm;

import java.util.HashMap;
import java.util.Map;

/** Tells equal PL/0 names apart in one class: {@code p}, {@code p$2}, {@code p$3}. */
final class UniqueNames {
    private final Map<String, Integer> counts = new HashMap<>();

    String claim(String name) {
        String legal = name.replace('.', '$'); // An inlined routine's variable is called routine.variable.
        int count = counts.getOrDefault(legal, 0) + 1;
        counts.put(legal, count);
        return count == 1 && !legal.isEmpty() ? legal : legal + "$" + count;
    }
}
