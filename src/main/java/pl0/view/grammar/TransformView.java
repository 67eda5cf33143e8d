package pl0.view.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import pl0.render.model.Listing;
import pl0.render.model.Page;
import pl0.render.model.Section;
import pl0.source.Language;
import pl0.source.Phrase;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.PredictiveTable;
import pl0.theory.grammar.Sets;
import pl0.theory.grammar.read.GrammarWriter;
import pl0.theory.grammar.read.rules.Lookalikes;
import pl0.theory.grammar.transform.Transformation;

/** {@code grammar transform}: as text it is a grammar file, with the steps above the rules as comments. */
public final class TransformView {
    /** Past so many characters, steps are only named, so that the output stays a file that can be read back. */
    private static final int MOST_SHOWN = 200_000;

    private TransformView() {}

    /** A step in words, with the rules that it changed. */
    public record Change(Phrase text, List<String> rules) {}

    /**
     * A transformation in words.
     *
     * @param remarks the last says whether the result is LL(1)
     * @param rules the result, as the lines of a file
     */
    public record Account(List<Change> changes, List<Phrase> remarks, boolean ll1, List<String> rules) {}

    /** The names in an order of nonterminals, as people write it: {@code R,Q,<S>}. */
    public static List<String> order(String written) {
        return Arrays.stream(Lookalikes.plain(written).split(",", -1))
                .map(name -> name.strip().replaceFirst("^<(.+)>", "$1"))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    public static Account account(Transformation transformation) {
        List<Change> changes = new ArrayList<>();
        int shown = 0;
        for (Transformation.Step step : transformation.steps()) {
            List<String> rules = shown > MOST_SHOWN
                    ? List.of()
                    : step.rules().entrySet().stream()
                            .map(rule -> GrammarWriter.line(rule.getKey(), rule.getValue()))
                            .toList();
            shown += rules.stream().mapToInt(String::length).sum();
            changes.add(new Change(step.text(), rules));
        }
        List<Phrase> remarks = new ArrayList<>();
        if (changes.isEmpty()) {
            remarks.add(Comment.NOTHING_TO_DO);
        }
        Grammar original = transformation.original();
        if (original.rules().stream().anyMatch(rule -> rule.action() != null)
                || !original.declarations().precedences().isEmpty()) {
            remarks.add(Comment.DROPPED);
        }
        Grammar result = transformation.result();
        boolean ll1 = new PredictiveTable(new Sets(result), false).conflicts().isEmpty();
        remarks.add(ll1 ? Comment.RESULT_IS_LL1 : Comment.RESULT_IS_NOT_LL1);
        return new Account(changes, remarks, ll1, GrammarWriter.lines(result));
    }

    public static Page of(Transformation transformation, Language language) {
        Account account = account(transformation);
        List<String> lines = new ArrayList<>();
        List<Object> steps = new ArrayList<>();
        for (Change change : account.changes()) {
            steps.add(GrammarJson.object("text", change.text().in(language), "rules", change.rules()));
            lines.add("// " + steps.size() + ". " + change.text().in(language));
            change.rules().forEach(rule -> lines.add("//      " + rule));
        }
        account.remarks().forEach(remark -> lines.add("// " + remark.in(language)));
        lines.add("");
        lines.addAll(account.rules());
        Map<String, Object> json = GrammarJson.rules(new Wording(transformation.result(), language));
        json.put("ll1", account.ll1());
        json.put("steps", steps);
        json.put("text", String.join("\n", account.rules()) + "\n");
        return Page.of(Section.of(Caption.GRAMMAR.key(), "", Listing.of(lines))).withJson(json);
    }
}
