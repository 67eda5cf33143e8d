package pl0.theory.grammar;

import pl0.source.Span;

/** The text between <code>{:</code> and <code>:}</code> after an alternative. The span covers exactly this text. */
public record Action(String text, Span span) {}
