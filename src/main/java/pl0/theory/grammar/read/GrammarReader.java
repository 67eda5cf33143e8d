package pl0.theory.grammar.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pl0.source.Code;
import pl0.source.Notice;
import pl0.source.Severity;
import pl0.source.Source;
import pl0.source.Span;
import pl0.theory.grammar.Action;
import pl0.theory.grammar.Declarations;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.Production;
import pl0.theory.grammar.Symbol;

/** Reads rules whose symbols stand between spaces. */
public final class GrammarReader {
    private static final Pattern LEFT = Pattern.compile("(?m)^(\\S+) +->");
    private static final Pattern WORD = Pattern.compile("(?s)\\{:(.*?):}|\\S+");

    private GrammarReader() {}

    public static Reading read(Source source, ReadOptions options) {
        var heads = LEFT.matcher(source.text()).results().toList();
        if (heads.isEmpty()) {
            Notice notice = new Notice(source, new Span(0, 0), "no-rules", Code.EMPTY_FILE, null);
            return new Reading(
                    source, Optional.empty(), List.of(new Reading.Finding(Severity.ERROR, notice)), List.of());
        }
        Set<String> nonterminals = heads.stream().map(head -> head.group(1)).collect(Collectors.toSet());
        List<Production> productions = new ArrayList<>();
        for (int i = 0; i < heads.size(); i++) {
            int end = i + 1 < heads.size()
                    ? heads.get(i + 1).start()
                    : source.text().length();
            Span span = new Span(heads.get(i).start(), heads.get(i).end());
            Matcher word = WORD.matcher(source.text()).region(span.end(), end);
            for (boolean more = true; more; ) {
                List<Symbol> right = new ArrayList<>();
                Action action = null;
                for (more = word.find(); more && !word.group().equals("|"); more = word.find()) {
                    if (word.group(1) != null) {
                        action = new Action(word.group(1), new Span(word.start(1), word.end(1)));
                    } else if (!word.group().equals("ε")) {
                        right.add(new Symbol(word.group(), !nonterminals.contains(word.group())));
                    }
                }
                productions.add(new Production(heads.get(i).group(1), right, span, null, action));
            }
        }
        String start = options.start() == null ? heads.get(0).group(1) : options.start();
        return new Reading(
                source, Optional.of(new Grammar(productions, new Declarations(start))), List.of(), List.of());
    }
}
