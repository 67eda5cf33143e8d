package pl0.web.grammar;

import pl0.source.Diagnostics;
import pl0.source.Severity;
import pl0.source.Source;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.parse.Mistake;
import pl0.theory.grammar.parse.Sentence;
import pl0.theory.regex.Limits;
import pl0.theory.regex.lexer.RuleFile;
import pl0.view.parsing.Lexed;
import pl0.web.call.Fields;

/** How a sentence is cut into tokens: as by {@code --input}, {@code --lexer pl0}, {@code --lexer c} or {@code --pairs}. */
enum SentenceForm {
    TERMINALS,
    PL0,
    C,
    PAIRS;

    /** Ends in a {@link Mistake} if the text is not of this form. */
    Sentence read(Source text, Grammar grammar) {
        return switch (this) {
            case TERMINALS -> Sentence.ofText(text, grammar);
            case PAIRS -> Sentence.ofPairs(text, grammar);
            case PL0, C -> lexed(text, grammar);
        };
    }

    private Sentence lexed(Source text, Grammar grammar) {
        Source rules = RuleFile.bundled(Fields.word(this)).orElseThrow();
        Diagnostics diagnostics = Diagnostics.inOrderOfArrival();
        return Lexed.sentence(rules, text, grammar, Limits.DEFAULT, diagnostics)
                .orElseThrow(() -> new Mistake(diagnostics.all().stream()
                        .filter(diagnostic -> diagnostic.severity() == Severity.ERROR)
                        .findFirst()
                        .orElseThrow()));
    }
}
