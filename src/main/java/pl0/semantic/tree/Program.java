package pl0.semantic.tree;

import java.util.List;
import java.util.Map;
import pl0.semantic.symbols.Symbol;
import pl0.source.Source;
import pl0.source.Span;

/**
 * A program in which every name has been replaced by its symbol.
 *
 * @param uses where each symbol is used, in order; a symbol that is never used may be absent
 * @param hasWriteln whether a {@code writeln} statement stands anywhere in it
 */
public record Program(Source source, Block main, Map<Symbol, List<Span>> uses, boolean hasWriteln) {
    /** In a program without {@code writeln}, every output statement ends its line. */
    public boolean endsLine(Statement.Write write) {
        return write.isWriteln() || !hasWriteln;
    }
}
