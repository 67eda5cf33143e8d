package pl0.web.grammar;

import com.google.gson.JsonElement;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.lr.LrTable;
import pl0.theory.grammar.lr.Method;
import pl0.theory.grammar.parse.Parser;
import pl0.theory.grammar.parse.ShiftReduceParser;
import pl0.view.grammar.ExplainedTable;
import pl0.view.grammar.Explanation;

/** The LL(1) table or an LR table, with its conflicts explained. */
public final class TableRoute extends GrammarRoute {
    private record Answer(
            Method method,
            String title,
            List<String> verdict,
            JsonElement table,
            @Nullable JsonElement rules,
            List<Explanation> conflicts,
            int unexplained,
            int states,
            @Nullable Integer around) {}

    @Override
    Object answer(Request request) {
        Grammar grammar = request.grammar();
        Parser parser = request.parser(grammar);
        LrTable table = parser instanceof ShiftReduceParser bottomUp ? bottomUp.table() : null;
        Integer around = table == null ? null : request.around(table);
        ExplainedTable parts = table == null
                ? request.predictiveTable(grammar)
                : request.views(table, around).explained();
        return new Answer(
                parser.method(),
                parts.title(),
                request.call().say(parts.verdict()),
                request.call().show(parts.table()),
                request.show(parts.rules()),
                parts.conflicts(),
                parts.unexplained(),
                table == null ? 0 : table.automaton().states().size(),
                around);
    }
}
