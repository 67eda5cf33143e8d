package pl0.semantic.symbols;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.syntax.ast.Ast;

/**
 * The names of one block. All of them are entered when the block opens, because a use can depend on declarations that
 * follow it: a routine may be called early, and {@code n} stops matching {@code N} if the block declares both.
 */
public final class Scope {
    /** One declared name. */
    public static final class Entry {
        public final Ast.Name name;

        /** Null until the first visit to the declaration has made it. */
        @Nullable
        public Symbol symbol;

        /** Whether the walk has come to the declaration. */
        public boolean reached;

        /** The declaration has a mistake. What it was meant to say is unknown, so its uses are not judged. */
        public boolean faulty;

        public Entry(Ast.Name name) {
            this.name = name;
        }
    }

    private final Symbol.@Nullable Routine routine;
    private final Map<String, Entry> bySpelling = new LinkedHashMap<>();
    private final Map<String, List<Entry>> byKey = new HashMap<>();

    /** The routine is null for the main block. */
    Scope(Symbol.@Nullable Routine routine) {
        this.routine = routine;
    }

    public Symbol.@Nullable Routine routine() {
        return routine;
    }

    /** In the order of their declarations. */
    public Collection<Entry> entries() {
        return bySpelling.values();
    }

    /** Names that count as the same share a key; see {@link SymbolTable#key}. */
    void add(String key, Entry entry) {
        bySpelling.put(entry.name.text(), entry);
        List<Entry> alike = byKey.get(key);
        if (alike == null) {
            alike = new ArrayList<>(1);
            byKey.put(key, alike);
        }
        alike.add(entry);
    }

    @Nullable
    public Entry spelled(String spelling) {
        return bySpelling.get(spelling);
    }

    /** The entry that is spelled exactly so, or else all that differ from it only in case. */
    public List<Entry> matching(String key, String spelling) {
        Entry exact = bySpelling.get(spelling);
        return exact != null ? List.of(exact) : byKey.getOrDefault(key, List.of());
    }
}
