package pl0.view.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import pl0.render.Listing;
import pl0.render.Page;
import pl0.render.Section;
import pl0.source.Language;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.PredictiveTable;
import pl0.theory.grammar.Sets;
import pl0.theory.grammar.read.GrammarWriter;
import pl0.theory.grammar.transform.Transformation;

/** {@code grammar transform}: as text it is a grammar file, with the steps above the rules as comments. */
public final class TransformView {
    /** Past so many characters, steps are only named, so that the output stays a file that can be read back. */
    private static final int MOST_SHOWN = 200_000;

    private TransformView() {}

    public static Page of(Transformation transformation, Language language) {
        Grammar result = transformation.result();
        Wording wording = new Wording(result, language);
        List<String> comments = new ArrayList<>();
        List<Object> steps = new ArrayList<>();
        int shown = 0;
        for (Transformation.Step step : transformation.steps()) {
            List<String> rules = shown > MOST_SHOWN
                    ? List.of()
                    : step.rules().entrySet().stream()
                            .map(rule -> GrammarWriter.line(rule.getKey(), rule.getValue()))
                            .toList();
            shown += rules.stream().mapToInt(String::length).sum();
            steps.add(GrammarJson.object("text", step.text().in(language), "rules", rules));
            comments.add(steps.size() + ". " + step.text().in(language));
            rules.forEach(rule -> comments.add("     " + rule));
        }
        if (steps.isEmpty()) {
            comments.add(wording.say(Comment.NOTHING_TO_DO));
        }
        Grammar original = transformation.original();
        if (original.rules().stream().anyMatch(rule -> rule.action() != null)
                || !original.declarations().precedences().isEmpty()) {
            comments.add(wording.say(Comment.DROPPED));
        }
        boolean ll1 = new PredictiveTable(new Sets(result), false).conflicts().isEmpty();
        comments.add(wording.say(ll1 ? Comment.RESULT_IS_LL1 : Comment.RESULT_IS_NOT_LL1));

        List<String> rules = GrammarWriter.lines(result);
        List<String> lines = new ArrayList<>(
                comments.stream().map(comment -> "// " + comment).toList());
        lines.add("");
        lines.addAll(rules);
        Map<String, Object> json = GrammarJson.rules(wording);
        json.put("ll1", ll1);
        json.put("steps", steps);
        json.put("text", String.join("\n", rules) + "\n");
        return Page.of(Section.of(Caption.GRAMMAR.key(), "", Listing.of(lines))).withJson(json);
    }
}
