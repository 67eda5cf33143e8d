package pl0.syntax;

import java.util.Optional;
import pl0.source.Diagnostics;
import pl0.source.Source;

/** The way from a source to its abstract syntax tree. */
public final class Parser {
    private Parser() {}

    /** Empty if a mistake left no tree to check. A tree may come with errors too, and then holds {@link Ast.Erroneous}. */
    public static Optional<Ast.Program> parse(Source source, Standard standard, Diagnostics diagnostics) {
        throw new UnsupportedOperationException("the grammar is not written yet");
    }
}
