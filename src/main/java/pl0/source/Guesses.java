package pl0.source;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** What error recovery had to guess. Whatever later stages find wrong there may be the guess's fault. */
public final class Guesses {
    private final BitSet offsets = new BitSet();
    private final Set<String> names = new HashSet<>();

    private int lostNames;

    /** Doubts a stretch of text, and the place just after it. */
    public void add(Span span) {
        offsets.set(span.start(), Math.max(span.start(), span.end()) + 1);
    }

    /** Notes a word of a broken declaration. */
    public void mayBeDeclared(String name) {
        names.add(Spelling.fold(name));
    }

    /** Notes a declaration that lacks its name. */
    public void nameIsLost() {
        lostNames++;
    }

    public boolean covers(Span span) {
        return offsets.get(span.start());
    }

    /** Whether a broken declaration holds this word. */
    public boolean mayDeclare(String name) {
        return names.contains(Spelling.fold(name));
    }

    /** Whether a broken declaration may have meant this undeclared name. One that lacks its name means the first. */
    public boolean excuses(String name) {
        String folded = Spelling.fold(name);
        if (lostNames > 0 && names.add(folded)) {
            lostNames--;
        }
        return names.contains(folded);
    }
}
