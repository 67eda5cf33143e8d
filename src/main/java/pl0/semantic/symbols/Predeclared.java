package pl0.semantic.symbols;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.source.Span;
import pl0.source.Spelling;
import pl0.types.Type;

/** The scope around every program. The case of its names never matters. */
public final class Predeclared {
    /** One level outside the main block. */
    private static final int LEVEL = -1;

    private static final Span NOWHERE = new Span(0, 0);
    private static final Map<String, Symbol> SYMBOLS =
            Map.of("integer", new Symbol.TypeName("integer", LEVEL, NOWHERE, Type.INTEGER));

    private Predeclared() {}

    public static @Nullable Symbol lookUp(String name) {
        return SYMBOLS.get(Spelling.fold(name));
    }
}
