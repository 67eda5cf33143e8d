package pl0.theory.grammar.translate;

import org.jspecify.annotations.Nullable;

/**
 * An assignment, or with no target a call.
 *
 * @param before it runs before the symbol at this position is parsed; after the last one if this is the rule's length
 */
record Statement(Expression.@Nullable Attribute target, Expression value, int before) {}
