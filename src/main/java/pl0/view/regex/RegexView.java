package pl0.view.regex;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pl0.render.model.Section;
import pl0.source.Diagnostics;
import pl0.source.Language;
import pl0.source.Source;
import pl0.theory.regex.Dfa;
import pl0.theory.regex.TooLarge;

/** {@code pl0 regex}: the automata of a regex, the paths of words through them, and its comparison with another. */
public final class RegexView {
    private final RegexOptions options;
    private final Language language;
    private final Diagnostics diagnostics = Diagnostics.inOrderOfArrival();
    private final Parts parts = new Parts();

    private RegexView(RegexOptions options, Language language) {
        this.options = options;
        this.language = language;
    }

    /** The view is a {@link Page} whose JSON has the keys of docs/regex.md. */
    public static Answer of(String regex, RegexOptions options, Language language) {
        return new RegexView(options, language).answer(new Source("<regex>", regex));
    }

    private Answer answer(Source source) {
        Optional<RegexLab> lab = build(source);
        String otherText = options.other();
        Optional<RegexLab> other = otherText == null ? Optional.empty() : build(new Source("<equals>", otherText));
        if (lab.isPresent() && !diagnostics.hasErrors()) {
            try {
                show(source, lab.get(), other);
                return new Answer(Optional.of(parts.page()), diagnostics);
            } catch (TooLarge refusal) {
                diagnostics.add(refusal.in(source));
            }
        }
        return new Answer(Optional.empty(), diagnostics);
    }

    private Optional<RegexLab> build(Source source) {
        return RegexLab.of(source, options.plusIsOr(), options.complete(), options.limits(), diagnostics);
    }

    private void show(Source source, RegexLab lab, Optional<RegexLab> other) {
        Automata automata = lab.automata;
        Dfa minimal = automata.minimal();
        Set<Remark> remarks = EnumSet.copyOf(lab.remarks);
        other.ifPresent(second -> remarks.addAll(second.remarks));
        options.words().stream()
                .filter(RegexLab::isEpsilon)
                .forEach(word ->
                        remarks.add(lab.meant(word).isEmpty() ? Remark.EMPTY_WORD : Remark.EPSILON_IS_A_LETTER));
        List<String> notes = remarks.stream().map(remark -> remark.in(language)).toList();
        if (!notes.isEmpty()) {
            parts.sections.add(Section.of("notes", "", notes));
        }
        Map<String, Boolean> matches = new LinkedHashMap<>();
        options.words().forEach(word -> matches.put(word, minimal.matches(lab.meant(word))));
        parts.json.put("regex", source.text());
        parts.json.put("notes", notes);
        parts.json.put("min_dfa_states", minimal.size());
        parts.json.put("accepting_states", minimal.acceptingStates());
        parts.json.put("matches", matches);

        Map<String, Object> stages = new LinkedHashMap<>();
        for (Stage stage : options.stages()) {
            stages.put(stage.key(), new StageView(automata, options, language).add(stage, parts));
        }
        Map<String, Object> paths = new LinkedHashMap<>();
        if (!options.words().isEmpty()) {
            PathView view = new PathView(automata, options, language);
            options.words().forEach(word -> paths.put(word, view.add(lab.meant(word), parts)));
        }
        other.ifPresent(second -> add(lab.compare(second)));
        parts.json.put("paths", paths);
        parts.json.put("automata", stages);
    }

    private void add(Comparison comparison) {
        parts.json.put("equal", comparison.difference().isEmpty());
        comparison.difference().ifPresent(word -> {
            parts.json.put("differs_on", word);
            parts.json.put("matched_by", comparison.onlyFirst() ? "first" : "second");
        });
        parts.sections.add(
                0,
                Section.of(
                        "equals",
                        Heading.EQUALS.in(language),
                        List.of(comparison.verdict().in(language))));
    }
}
