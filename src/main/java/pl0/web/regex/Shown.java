package pl0.web.regex;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl0.render.model.Graph;
import pl0.render.model.Table;
import pl0.render.model.View;
import pl0.theory.regex.TooLarge;
import pl0.view.regex.Exhibit;
import pl0.web.call.Call;
import pl0.web.call.Refused;

/**
 * An automaton in an answer.
 *
 * @param size sentences that count its states
 * @param picture null if it is too large to draw
 * @param undrawn in that case a graph without states, which is saved with all of them
 * @param table its first rows, or null if there is not even one
 * @param omission says what the table lacks
 */
record Shown(
        String title,
        List<String> size,
        @Nullable JsonElement picture,
        @Nullable JsonElement undrawn,
        @Nullable JsonElement table,
        @Nullable String omission) {
    static Shown of(Exhibit exhibit, Call call) {
        JsonElement picture = exhibit.picture().map(call::show).orElse(null);
        Optional<Table> table =
                exhibit.firstRows().filter(first -> !first.rows().isEmpty());
        int rows = table.map(first -> first.rows().size()).orElse(0);
        JsonElement shownTable = table.map(first -> call.show(first, () -> whole(exhibit::wholeTable)))
                .orElse(null);
        return new Shown(
                call.say(exhibit.title()),
                exhibit.size().stream().map(call::say).toList(),
                picture,
                picture == null ? undrawn(exhibit, call) : null,
                shownTable,
                rows < exhibit.states() ? call.say(RegexMessage.FIRST_ROWS.with(rows, exhibit.states())) : null);
    }

    private static JsonElement undrawn(Exhibit exhibit, Call call) {
        JsonElement graph = call.show(Graph.going(Graph.Direction.RIGHT).build(), () -> whole(exhibit::wholeGraph));
        graph.getAsJsonObject().remove("svg");
        return graph;
    }

    private static View whole(Supplier<View> view) {
        try {
            return view.get();
        } catch (TooLarge refusal) {
            throw Refused.tooLarge(RegexMessage.NOT_SAVED);
        }
    }
}
