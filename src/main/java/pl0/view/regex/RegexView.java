package pl0.view.regex;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import pl0.render.Section;
import pl0.source.Language;
import pl0.source.Phrase;
import pl0.source.Source;
import pl0.theory.regex.Dfa;
import pl0.theory.regex.Equivalence;
import pl0.theory.regex.Findings;
import pl0.theory.regex.Notation;
import pl0.theory.regex.RegexParser;
import pl0.theory.regex.TooLarge;

/** {@code pl0 regex}: the automata of a regex, the paths of words through them, and its comparison with another. */
public final class RegexView {
    /** A plus between two letters in brackets, as in {@code (a+b)*}. */
    private static final Pattern PLUS_AS_IN_BOOKS = Pattern.compile("[(（][\\wε ]++[+＋] *+[\\wε]");

    private final RegexOptions options;
    private final Language language;
    private final Findings findings = new Findings();
    private final Parts parts = new Parts();
    private final Set<Remark> remarks = EnumSet.noneOf(Remark.class);

    private RegexView(RegexOptions options, Language language) {
        this.options = options;
        this.language = language;
    }

    /** The view is a {@link Page} whose JSON has the keys of docs/regex.md. */
    public static Answer of(String regex, RegexOptions options, Language language) {
        return new RegexView(options, language).answer(new Source("<regex>", regex));
    }

    private Answer answer(Source source) {
        Optional<Automata> automata = build(source);
        String otherText = options.other();
        Optional<Automata> other = otherText == null ? Optional.empty() : build(new Source("<equals>", otherText));
        if (automata.isPresent() && !findings.hasErrors()) {
            try {
                show(source, automata.get(), other);
                return new Answer(Optional.of(parts.page()), findings);
            } catch (TooLarge refusal) {
                findings.add(refusal.in(source));
            }
        }
        return new Answer(Optional.empty(), findings);
    }

    private Optional<Automata> build(Source source) {
        try {
            return RegexParser.parse(source, new Notation(options.plusIsOr(), false, null), findings)
                    .map(parsed -> {
                        if (parsed.spacesIgnored()) {
                            remarks.add(Remark.SPACES_IGNORED);
                        }
                        if (options.plusIsOr()) {
                            remarks.add(Remark.PLUS_IS_OR);
                        } else if (PLUS_AS_IN_BOOKS.matcher(source.text()).find()) {
                            remarks.add(Remark.PLUS_REPEATS);
                        }
                        return new Automata(parsed.regex(), options);
                    });
        } catch (TooLarge refusal) {
            findings.add(refusal.in(source));
            return Optional.empty();
        }
    }

    private void show(Source source, Automata automata, Optional<Automata> other) {
        Dfa minimal = automata.minimal();
        List<String> notes = remarks.stream().map(remark -> remark.in(language)).toList();
        if (!notes.isEmpty()) {
            parts.sections.add(Section.of("notes", "", notes));
        }
        Map<String, Boolean> matches = new LinkedHashMap<>();
        options.words().forEach(word -> matches.put(word, minimal.matches(word)));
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
            options.words().forEach(word -> paths.put(word, view.add(word, parts)));
        }
        other.ifPresent(second -> compare(minimal, second.minimal()));
        parts.json.put("paths", paths);
        parts.json.put("automata", stages);
    }

    private void compare(Dfa first, Dfa second) {
        Optional<String> difference = Equivalence.difference(first, second, options.limits());
        parts.json.put("equal", difference.isEmpty());
        Phrase verdict = Remark.EQUAL;
        if (difference.isPresent()) {
            String word = difference.get();
            boolean onlyFirst = first.matches(word);
            parts.json.put("differs_on", word);
            parts.json.put("matched_by", onlyFirst ? "first" : "second");
            Phrase whole = any -> Labels.word(word);
            verdict = (onlyFirst ? Remark.ONLY_FIRST : Remark.ONLY_SECOND).with(whole);
        }
        parts.sections.add(Section.of("equals", Heading.EQUALS.in(language), List.of(verdict.in(language))));
    }
}
