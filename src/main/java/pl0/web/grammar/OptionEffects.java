package pl0.web.grammar;

import java.util.ArrayList;
import java.util.List;
import pl0.source.Phrase;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.Rule;
import pl0.theory.grammar.read.GrammarReader;
import pl0.theory.grammar.read.ReadOptions;
import pl0.theory.grammar.read.Reading;

/**
 * Notes the first rule that each option makes the reader take otherwise than it would by itself. Unlike a flag, an option
 * on the page stays on, so it may have been meant for the grammar before.
 */
final class OptionEffects {
    private OptionEffects() {}

    static List<Reading.Note> of(Reading reading, ReadOptions set) {
        List<Reading.Note> notes = new ArrayList<>();
        String end = set.endMarker();
        if (set.spacing() != null) {
            var without = new ReadOptions(set.start(), set.epsilon(), set.notation(), null, end);
            notes.addAll(difference(reading, TabMessage.SYMBOLS, without));
        }
        if (set.notation() != null) {
            var without = new ReadOptions(set.start(), set.epsilon(), null, set.spacing(), end);
            notes.addAll(difference(reading, TabMessage.NOTATION, without));
        }
        if (set.epsilon() != null) {
            var without = new ReadOptions(set.start(), null, set.notation(), set.spacing(), end);
            notes.addAll(difference(reading, TabMessage.EPSILON, without));
        }
        return notes;
    }

    private static List<Reading.Note> difference(Reading reading, Phrase option, ReadOptions without) {
        Grammar taken = reading.grammar().orElse(null);
        Grammar other = GrammarReader.read(reading.source(), without).grammar().orElse(null);
        if (taken == null || other == null) {
            return List.of();
        }
        for (int i = 0; i < Math.min(taken.rules().size(), other.rules().size()); i++) {
            Rule rule = taken.rules().get(i);
            String otherwise = other.text(other.rules().get(i));
            if (!taken.text(rule).equals(otherwise)) {
                Phrase text = TabMessage.READ_OTHERWISE.with(option, taken.text(rule), otherwise);
                return List.of(new Reading.Note(text, rule.span()));
            }
        }
        return List.of();
    }
}
