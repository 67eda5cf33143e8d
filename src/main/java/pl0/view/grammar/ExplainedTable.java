package pl0.view.grammar;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.render.model.Table;
import pl0.source.Phrase;

/**
 * An LL(1) or LR table in its parts, for a front end that lays them out itself.
 *
 * @param rules what the numbers in the cells mean; null if the cells spell the rules out
 * @param unexplained how many more conflicts there are
 */
public record ExplainedTable(
        String title,
        List<Phrase> verdict,
        Table table,
        @Nullable Table rules,
        List<Explanation> conflicts,
        int unexplained) {}
