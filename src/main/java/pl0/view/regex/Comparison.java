package pl0.view.regex;

import java.util.Optional;
import pl0.source.Phrase;
import pl0.theory.regex.Dfa;
import pl0.theory.regex.Equivalence;
import pl0.theory.regex.Limits;

/**
 * Whether two regexes match the same words.
 *
 * @param difference a shortest word that only one of them matches
 * @param onlyFirst whether that one is the first
 */
public record Comparison(Optional<String> difference, boolean onlyFirst) {
    static Comparison of(Dfa first, Dfa second, Limits limits) {
        Optional<String> difference = Equivalence.difference(first, second, limits);
        return new Comparison(difference, difference.filter(first::matches).isPresent());
    }

    public Phrase verdict() {
        if (difference.isEmpty()) {
            return Remark.EQUAL;
        }
        Phrase whole = any -> Labels.word(difference.get());
        return (onlyFirst ? Remark.ONLY_FIRST : Remark.ONLY_SECOND).with(whole);
    }
}
