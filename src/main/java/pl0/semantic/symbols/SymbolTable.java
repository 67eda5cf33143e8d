package pl0.semantic.symbols;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.semantic.symbols.Scope.Entry;
import pl0.semantic.symbols.ScopeIndex.Link;
import pl0.source.Spelling;

/** The scoped symbol table: a stack of the open scopes, and the rule for what a name means. It reports nothing. */
public final class SymbolTable {
    private final boolean caseSensitive;

    /** The scope of each level, the main block's first. */
    private final List<Scope> open = new ArrayList<>();

    private final ScopeIndex reachedByKey = new ScopeIndex();
    private final ScopeIndex reachedBySpelling = new ScopeIndex();
    private final ScopeIndex routinesByKey = new ScopeIndex();

    public SymbolTable(boolean caseSensitive) {
        this.caseSensitive = caseSensitive;
    }

    /** What all the spellings of one name have in common. */
    public String key(String spelling) {
        return caseSensitive ? spelling : Spelling.fold(spelling);
    }

    public void open(Symbol.@Nullable Routine routine) {
        open.add(new Scope(routine));
    }

    public Scope close() {
        hideCurrent();
        return open.remove(open.size() - 1);
    }

    /** Goes back to the start of the current block, where only its routines can be seen, as ones declared later. */
    public void rewind() {
        hideCurrent();
        for (Entry entry : current().entries()) {
            entry.reached = false;
            if (entry.symbol instanceof Symbol.Routine) {
                routinesByKey.push(key(entry.name.text()), current());
            }
        }
    }

    private void hideCurrent() {
        for (Entry entry : current().entries()) {
            String key = key(entry.name.text());
            reachedByKey.pop(key, current());
            reachedBySpelling.pop(entry.name.text(), current());
            routinesByKey.pop(key, current());
        }
    }

    /** The open scopes, the outermost first. */
    public List<Scope> scopes() {
        return open;
    }

    public Scope current() {
        return open.get(open.size() - 1);
    }

    /** Whether the walk is in this routine's block, or in one nested in it. */
    @SuppressWarnings("ReferenceEquality") // Each declaration makes one symbol.
    public boolean isInside(Symbol.Routine routine) {
        int level = routine.level() + 1;
        return level < open.size() && open.get(level).routine() == routine;
    }

    /** Enters a name that the current block will declare. */
    public void announce(Entry entry) {
        current().add(key(entry.name.text()), entry);
    }

    /** The walk has come to an announced declaration: from here on, it hides the outer ones. */
    public void reach(Entry entry, Symbol symbol) {
        entry.symbol = symbol;
        entry.reached = true;
        reachedByKey.push(key(entry.name.text()), current());
        reachedBySpelling.push(entry.name.text(), current());
    }

    /**
     * What a name means here: the innermost declaration before this place, or else a routine that an enclosing block
     * declares later. There are several entries if a block has several spellings of the name and this is none of them.
     */
    public List<Entry> lookUp(String spelling) {
        String key = key(spelling);
        for (Link link = reachedByKey.innermost(key); link != null; link = link.outer()) {
            List<Entry> found = link.scope().matching(key, spelling);
            if (found.size() > 1 || found.get(0).reached) {
                return found;
            }
        }
        for (Link link = routinesByKey.innermost(key); link != null; link = link.outer()) {
            List<Entry> found = link.scope().matching(key, spelling);
            if (found.size() > 1 || found.get(0).symbol instanceof Symbol.Routine) {
                return found;
            }
        }
        return List.of();
    }

    /** The innermost declaration before this place, hidden or not, that has exactly this spelling. */
    public @Nullable Entry spelled(String spelling) {
        Link link = reachedBySpelling.innermost(spelling);
        return link == null ? null : link.scope().spelled(spelling);
    }
}
