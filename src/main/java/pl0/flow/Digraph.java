package pl0.flow;

import java.util.List;

/** A directed graph whose nodes, of type {@code B}, are called blocks. Control enters at the first block. */
public interface Digraph<B> {
    List<B> blocks();

    /** The block's position in {@link #blocks}. */
    int number(B block);

    List<B> successors(B block);

    List<B> predecessors(B block);
}
