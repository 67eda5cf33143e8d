package pl0.semantic.symbols;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * For each name, the stack of open scopes that hold it. A lookup goes straight to the innermost of them instead of
 * asking every enclosing block, so its time does not grow with the depth of nesting.
 */
final class ScopeIndex {
    record Link(Scope scope, @Nullable Link outer) {}

    private final Map<String, Link> innermost = new HashMap<>();

    @Nullable
    Link innermost(String name) {
        return innermost.get(name);
    }

    /** Does nothing if the scope is already on top. */
    void push(String name, Scope scope) {
        Link top = innermost.get(name);
        if (top == null || top.scope() != scope) {
            innermost.put(name, new Link(scope, top));
        }
    }

    /** Does nothing unless the scope is on top. */
    void pop(String name, Scope scope) {
        Link top = innermost.get(name);
        if (top == null || top.scope() != scope) {
            return;
        }
        if (top.outer() == null) {
            innermost.remove(name);
        } else {
            innermost.put(name, top.outer());
        }
    }
}
