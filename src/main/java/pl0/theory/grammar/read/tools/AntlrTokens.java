package pl0.theory.grammar.read.tools;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl0.theory.grammar.Declarations;
import pl0.theory.grammar.read.tools.Word.Kind;

/** The terminals of an ANTLR grammar. After {@code PLUS : '+' ;} the name and the literal are one token. */
final class AntlrTokens {
    static final String END = "EOF";

    private static final Pattern LINE_END = Pattern.compile("(?:\\\\[rn]|['\\[\\]()|?+*])*+");
    private static final Set<String> HIDING_COMMANDS = Set.of("skip", "more", "channel", "type");

    /** The names and the literals, with their quotes, that parser rules use. */
    private final Set<String> used = new HashSet<>();

    private final Set<String> defined = new HashSet<>(Set.of(END));
    private final Map<String, String> literalByName = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Set<String> all = new LinkedHashSet<>();

    AntlrTokens(AntlrFile file) {
        List<Word> tokens = file.parserRules().stream()
                .flatMap(rule -> symbols(rule.right()))
                .toList();
        tokens.forEach(word -> used.add(word.is(Kind.LITERAL) ? "'" + word.content() + "'" : word.text()));
        file.lexerRules().forEach(this::define);
        defined.addAll(file.declaredTokens());
        all.addAll(file.declaredTokens());
        tokens.forEach(word -> all.add(name(word)));
        all.remove(END);
    }

    /** The tokens among some words, without the labels that look like them. */
    private static Stream<Word> symbols(List<Word> words) {
        return IntStream.range(0, words.size())
                .filter(at -> !isLabel(words, at))
                .mapToObj(words::get)
                .filter(word -> word.is(Kind.LITERAL) || AntlrScanner.isTokenName(word));
    }

    /** The name in {@code # Add}, {@code left=expr} or {@code items+=ID}. */
    static boolean isLabel(List<Word> words, int at) {
        return words.get(at).is(Kind.NAME)
                && ((at > 0 && words.get(at - 1).is("#"))
                        || (at + 1 < words.size()
                                && (words.get(at + 1).is("=")
                                        || words.get(at + 1).is("+="))));
    }

    private void define(AntlrFile.Rule rule) {
        String name = rule.name().text();
        defined.add(name);
        List<Word> pattern = rule.right().stream()
                .takeWhile(word -> !word.is("->"))
                .filter(word -> !word.is(Kind.CODE))
                .toList();
        String written = pattern.stream().map(Word::text).collect(Collectors.joining());
        if (pattern.size() == 1 && pattern.get(0).is(Kind.LITERAL)) {
            String literal = pattern.get(0).content();
            if (used.contains("'" + literal + "'") && !literalByName.containsValue(literal)) {
                literalByName.put(name, literal);
            }
            spellings.putIfAbsent(literal, name(rule.name()));
        } else if (written.contains("\\n") && LINE_END.matcher(written).matches()) {
            spellings.putIfAbsent("\\n", name);
        }
        if (rule.right().stream()
                .dropWhile(word -> !word.is("->"))
                .noneMatch(word -> HIDING_COMMANDS.contains(word.text()))) {
            all.add(name(rule.name()));
        }
    }

    /** A literal keeps its quotes if another token has its text for a name. */
    String name(Word word) {
        String literal = word.is(Kind.LITERAL) ? word.content() : literalByName.get(word.text());
        if (literal == null) {
            return word.text();
        }
        boolean clashes = used.contains(literal) && !literal.equals(literalByName.get(literal));
        return clashes || literal.equals(END) ? "'" + literal + "'" : literal;
    }

    boolean isDefined(String name) {
        return defined.contains(name);
    }

    /** What the wildcard matches. */
    Set<String> all() {
        return all;
    }

    Declarations.Tool tool() {
        return new Declarations.Tool(false, spellings, END);
    }
}
