package pl0.semantic.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pl0.semantic.symbols.Symbol;
import pl0.semantic.symbols.Symbol.Variable.Kind;
import pl0.semantic.tree.Block;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Help;
import pl0.source.Span;

/** Records where symbols are used, and warns of those that never are and of variables that never get a value. */
public final class Usage {
    private final IdentityHashMap<Symbol, List<Span>> places = new IdentityHashMap<>();
    private final Set<Symbol> needed = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Symbol> assigned = Collections.newSetFromMap(new IdentityHashMap<>());

    /** A routine that only calls itself is still unused. */
    void used(Symbol symbol, Span place, boolean byItself) {
        List<Span> known = places.get(symbol);
        if (known == null) {
            known = new ArrayList<>();
            places.put(symbol, known);
        }
        known.add(place);
        if (!byItself) {
            needed.add(symbol);
        }
    }

    /** Assigned, read into, counted with, or passed for a {@code var} parameter; for an array, any of its elements. */
    void assigned(Symbol.Variable variable) {
        assigned.add(variable);
    }

    public Map<Symbol, List<Span>> places() {
        return Collections.unmodifiableMap(places);
    }

    /** Only for a program without errors: a mistake may hide the very use or assignment that seems to be missing. */
    public void warn(Block block, Diagnostics diagnostics) {
        for (Symbol symbol : block.symbols()) {
            Kind kind = symbol instanceof Symbol.Variable variable ? variable.kind() : null;
            List<Span> uses = places.get(symbol);
            if (uses == null || !needed.contains(symbol)) {
                if (kind != Kind.RESULT && !symbol.name().startsWith("_")) {
                    diagnostics.reportWithHelp(Code.UNUSED_NAME, symbol.declared(), Help.REMOVE_OR_MARK, symbol.name());
                }
            } else if (kind == Kind.DECLARED && !assigned.contains(symbol)) {
                diagnostics.reportWithHelp(Code.NEVER_ASSIGNED, uses.get(0), Help.ASSIGN_FIRST, symbol.name());
            }
        }
        for (Block inner : block.blocks()) {
            warn(inner, diagnostics);
        }
    }
}
