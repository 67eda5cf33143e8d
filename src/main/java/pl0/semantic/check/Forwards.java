package pl0.semantic.check;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.semantic.symbols.Symbol;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Help;
import pl0.source.Phrase;
import pl0.syntax.ast.Ast;

/** Matches the {@code forward} declarations of one block with the routines that follow them. */
final class Forwards {
    private record Waiting(Ast.Forward declaration, Symbol.@Nullable Routine heading) {}

    private final Names names;
    private final Diagnostics diagnostics;
    private final Map<String, List<Waiting>> waiting = new LinkedHashMap<>();

    /** The spelling of the real declaration for each forward one. */
    private final IdentityHashMap<Ast.Forward, String> fulfilled = new IdentityHashMap<>();

    Forwards(Names names, Diagnostics diagnostics) {
        this.names = names;
        this.diagnostics = diagnostics;
    }

    void add(Ast.Forward forward, Symbol.@Nullable Routine heading) {
        waiting.computeIfAbsent(names.key(forward.name().text()), key -> new ArrayList<>())
                .add(new Waiting(forward, heading));
    }

    void fulfil(Symbol.Routine routine) {
        List<Waiting> earlier = waiting.remove(names.key(routine.name()));
        for (Waiting forward : earlier == null ? List.<Waiting>of() : earlier) {
            fulfilled.put(forward.declaration(), routine.name());
            Symbol.Routine heading = forward.heading();
            if (heading != null && heading.isSound() && routine.isSound() && !agree(heading, routine)) {
                Phrase help = Help.COPY_THE_HEADING.with(names.line(heading.declared()));
                diagnostics.reportWithHelp(Code.FORWARD_DIFFERS, routine.declared(), help, routine.name());
            }
        }
    }

    private static boolean agree(Symbol.Routine one, Symbol.Routine other) {
        boolean same = one.type().isSameAs(other.type())
                && one.parameters().size() == other.parameters().size();
        for (int i = 0; same && i < one.parameters().size(); i++) {
            Symbol.Variable a = one.parameters().get(i);
            Symbol.Variable b = other.parameters().get(i);
            same = a.kind() == b.kind() && a.type().isSameAs(b.type());
        }
        return same;
    }

    /** To be called after the block's last declaration. */
    void reportUnfulfilled() {
        for (List<Waiting> forwards : waiting.values()) {
            Ast.Name name = forwards.get(0).declaration().name();
            diagnostics.report(Code.FORWARD_NOT_DECLARED, name.span(), name.text());
            names.excuse(name.text());
        }
    }

    /** Brings the routine into scope from its forward declaration on. */
    void reach(Ast.Forward forward) {
        String spelling = fulfilled.get(forward);
        if (spelling != null) {
            names.reach(spelling);
        }
    }
}
