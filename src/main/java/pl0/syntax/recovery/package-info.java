/**
 * Error recovery, after Burke and Fisher. A correct program never comes here.
 *
 * <p>{@link pl0.syntax.recovery.Recovery} parses up to the first token that does not fit. It then proposes many edits
 * of the tokens there and a little earlier: of one token ({@code SmallEdits}), for a well-known mistake ({@code
 * KnownMistakes}, {@code ForeignEdits}), of a missing {@code begin ... end} ({@code GroupingEdits}), or dropping a whole
 * statement ({@code PanicEdits}). Each edit is tried by parsing on ({@code Trial}). Its score adds up how unlikely its
 * mistake is ({@code Costs}), how early the parse stops again, and the oddities on the way: what is legal but unlikely,
 * such as indentation that contradicts the nesting. The edit with the lowest score is made, the mistake that it undoes
 * is reported ({@code SyntaxErrors}), and the parse goes on. Since the edit is a guess, later stages keep quiet about
 * the text that it touched ({@code GuessRecorder}).
 */
package pl0.syntax.recovery;
