package pl0.render.model;

/**
 * Something to show. Its texts are plain strings in the reader's language, and need no escaping. Its keys and ids are
 * for programs, and are the same in every language.
 */
public sealed interface View permits Table, Tree, Graph, Listing, Page {}
