package pl0.flow;

/** A way from one block to another. */
public record Edge<B>(B from, B to) {}
