package pl0.view.regex;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import pl0.render.model.Section;
import pl0.render.model.Table;
import pl0.source.Language;
import pl0.theory.regex.Limits;

/**
 * The rounds of the partition. Their length can be the square of the DFA's, so they are left out when long, whatever
 * else is asked.
 *
 * @param groups for each round, the groups of the states' names
 */
record RoundsView(Optional<List<List<List<String>>>> groups) {
    static RoundsView of(Automata automata, Limits limits) {
        return new RoundsView(Extent.READABLE.listed(automata.states(Stage.DFA), limits, automata::rounds));
    }

    Section section(Language language) {
        String title = Heading.ROUNDS.in(language);
        if (groups.isEmpty()) {
            return Section.of("rounds", title, List.of(Remark.NO_ROUNDS.in(language)));
        }
        Table.Builder table = Table.with(Heading.ROUND.number(language), Heading.GROUPS.text(language));
        int number = 0;
        for (List<List<String>> round : groups.get()) {
            table.row(
                    number++,
                    round.stream()
                            .map(group -> "{" + String.join(", ", group) + "}")
                            .collect(Collectors.joining(" ")));
        }
        return Section.of("rounds", title, table.build()).withNote(Remark.LAST_ROUND.in(language));
    }
}
