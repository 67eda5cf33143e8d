package pl0.render.model;

/** What one format makes of each kind of view. */
public interface Renderer<T> {
    T table(Table table);

    T tree(Tree tree);

    T graph(Graph graph);

    T listing(Listing listing);

    T page(Page page);

    default T render(View view) {
        if (view instanceof Table table) {
            return table(table);
        } else if (view instanceof Tree tree) {
            return tree(tree);
        } else if (view instanceof Graph graph) {
            return graph(graph);
        } else if (view instanceof Listing listing) {
            return listing(listing);
        }
        return page((Page) view);
    }
}
