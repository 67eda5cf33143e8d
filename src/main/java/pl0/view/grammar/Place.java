package pl0.view.grammar;

/**
 * A cell of an LL(1) or LR table.
 *
 * @param row the text of the row's first cell: a nonterminal, or the number of a state
 * @param column its index
 */
public record Place(String row, int column) {
    /** In both tables the symbols follow the first column, in their order. */
    public static Place of(Object row, int symbol) {
        return new Place(row.toString(), symbol + 1);
    }
}
