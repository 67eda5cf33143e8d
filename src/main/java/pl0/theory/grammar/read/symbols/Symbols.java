package pl0.theory.grammar.read.symbols;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pl0.source.Span;
import pl0.theory.grammar.read.Choice;
import pl0.theory.grammar.read.Limit;
import pl0.theory.grammar.read.Names;
import pl0.theory.grammar.read.Problem;
import pl0.theory.grammar.read.ReadOptions;
import pl0.theory.grammar.read.ReadOptions.Spacing;
import pl0.theory.grammar.read.Remarks;
import pl0.theory.grammar.read.ScannedRule;
import pl0.theory.grammar.read.Token;
import pl0.theory.grammar.read.Token.Kind;

/** Turns the undecided tokens of right sides into terminals and nonterminals. */
public final class Symbols {
    private static final Pattern LONG_WORD = Pattern.compile("[A-Za-z]{4,}+");

    /** Besides the keywords, words that an exercise in single letters has as terminals. */
    private static final Pattern USUAL_WORD = Pattern.compile(
            "and|or|not|of|nil|digit|letter|number|integer|double|boolean|string|array|record|ident|relop|other|repeat|until|switch|case|break|main");

    /** Unlike {@code aabb} or {@code xyz}, it may be a word: it has a vowel, and letters from late in the alphabet. */
    private static final Pattern WORD_LIKE = Pattern.compile("(?=.*[aeiou])(?=.*[l-v])[a-z]{3,}");

    private final Names names;
    private final Splitter splitter;
    private final Remarks remarks;
    private final Spacing spacing;
    private final boolean guessed;
    private final boolean namesAreLetters;

    /** The nonterminals, other than the first, that no right side holds if words stay whole. */
    private final Set<String> unused;

    /** The words that stay whole in a file that is read in letters. */
    private final Set<String> keywords;

    /** The names that are a terminal without their brackets, as in {@code <id> ::= id}. */
    private final Set<String> alsoTerminals = new HashSet<>();

    private Symbols(List<ScannedRule> rules, Names names, ReadOptions options, Remarks remarks) {
        this.names = names;
        this.splitter = new Splitter(names);
        this.remarks = remarks;
        this.namesAreLetters = names.areLetters();
        this.guessed = options.spacing() == null;
        this.spacing = options.spacing() != null ? options.spacing() : guess(rules);
        this.keywords = guessed ? keywords(rules) : Set.of();
        rules.stream()
                .collect(Collectors.groupingBy(
                        ScannedRule::left,
                        Collectors.flatMapping(rule -> rule.alternatives().stream(), Collectors.toList())))
                .forEach((name, alternatives) -> {
                    if (names.isAlwaysBracketed(name) && needsTerminal(name, alternatives)) {
                        alsoTerminals.add(name);
                    }
                });
        this.unused = new HashSet<>(names.all());
        unused.remove(rules.get(0).left());
        for (ScannedRule rule : rules) {
            rule.tokens().stream()
                    .flatMap(token -> splitter.words(token.text()).stream())
                    .filter(word -> !word.equals(rule.left()))
                    .forEach(unused::remove);
        }
    }

    public static List<ScannedRule> decide(List<ScannedRule> rules, Names names, ReadOptions options, Remarks remarks) {
        Symbols symbols = new Symbols(rules, names, options, remarks);
        return rules.stream().map(symbols::decide).toList();
    }

    /** Two letters such as {@code do} may be chance, so they count only beside a longer word. */
    private static Set<String> keywords(List<ScannedRule> rules) {
        Set<String> found = ScannedRule.tokens(rules)
                .filter(token -> token.is(Kind.TEXT))
                .flatMap(token -> Splitter.SMALL_LETTERS.matcher(token.text()).results())
                .map(MatchResult::group)
                .filter(word -> Names.KEYWORDS.contains(word)
                        || USUAL_WORD.matcher(word).matches())
                .collect(Collectors.toSet());
        return found.stream().anyMatch(word -> word.length() > 2) ? found : Set.of();
    }

    /** Whether the bare name, as a nonterminal, would make a cycle or leave its rule without an end. */
    private static boolean needsTerminal(String name, List<List<Token>> alternatives) {
        Predicate<Token> same = token -> !token.is(Kind.QUOTED) && token.text().equals(name);
        Predicate<Token> bare = same.and(token -> token.is(Kind.TEXT));
        return alternatives.stream().anyMatch(alternative -> alternative.size() == 1 && bare.test(alternative.get(0)))
                || alternatives.stream()
                        .allMatch(alternative -> alternative.stream().anyMatch(same));
    }

    /** Whether some alternative has a space inside. */
    public static boolean isSpaced(List<ScannedRule> rules) {
        return rules.stream()
                .flatMap(rule -> rule.alternatives().stream())
                .anyMatch(alternative -> alternative.stream().skip(1).anyMatch(Token::spaced));
    }

    /** {@code <s>::=begin<list>end} has no space either, but its keywords show that it is written in words. */
    private Spacing guess(List<ScannedRule> rules) {
        if (isSpaced(rules)) {
            return Spacing.WORDS;
        }
        Optional<Token> keyword = ScannedRule.tokens(rules)
                .filter(token -> token.is(Kind.TEXT) && !namesAreLetters)
                .flatMap(token ->
                        LONG_WORD.matcher(token.text()).results().map(word -> token.as(Kind.TEXT, word.group())))
                .filter(word -> Names.KEYWORDS.contains(word.text().toLowerCase(Locale.ROOT)))
                .findFirst();
        keyword.ifPresent(word -> remarks.chose(Choice.WORDS, word.span(), word.text()));
        return keyword.isPresent() ? Spacing.WORDS : Spacing.LETTERS;
    }

    private ScannedRule decide(ScannedRule rule) {
        List<Token> decided = new ArrayList<>();
        for (Token token : rule.tokens()) {
            switch (token.kind()) {
                case QUOTED -> decided.add(token.as(Kind.TERMINAL));
                case BRACKETED -> decided.add(bracketed(token));
                case TEXT -> split(token).forEach(name -> decided.add(bare(token.as(Kind.TEXT, name))));
                default -> decided.add(token);
            }
            remarks.check(Limit.SYMBOLS, decided.size() / 2, token.span());
        }
        return rule.with(decided);
    }

    private Token bracketed(Token token) {
        if (!names.has(token.text())) {
            remarks.report(Problem.NO_RULE_FOR_NAME, token.span(), token.text());
            return token.as(Kind.TERMINAL);
        } else if (names.noneIsBracketed()) {
            remarks.chose(Choice.BRACKETED, token.span(), token.text());
        }
        return token.as(Kind.NONTERMINAL);
    }

    private Token bare(Token token) {
        String name = token.text();
        if (names.isAlwaysBracketed(name) && (Names.KEYWORDS.contains(name) || alsoTerminals.contains(name))) {
            remarks.chose(Choice.KEYWORD, token.span(), name);
            return token.as(Kind.TERMINAL);
        } else if (names.has(name)) {
            if (names.isAlwaysBracketed(name)) {
                remarks.chose(Choice.UNBRACKETED, token.span(), name);
            }
            return token.as(Kind.NONTERMINAL);
        } else if (name.equals("ε")) {
            return token.as(Kind.EMPTY);
        } else if ((namesAreLetters && Names.isLetter(name)) || name.matches("\\p{L}.*'")) {
            remarks.report(Problem.NO_RULE_FOR_NAME, token.span(), name);
        }
        return token.as(Kind.TERMINAL);
    }

    private List<String> split(Token token) {
        String text = token.text();
        List<String> symbols = spacing == Spacing.LETTERS
                ? splitter.letters(text, keywords)
                : splitter.words(text).stream()
                        .flatMap(word -> unglued(word, token.span()).stream())
                        .toList();
        remarks.check(Limit.RULE_LENGTH, symbols.size(), token.span());
        if (spacing == Spacing.WORDS && symbols.size() > 1) {
            remarks.chose(Choice.SPLIT, token.span(), text, String.join(" ", symbols));
        } else if (guessed && spacing == Spacing.LETTERS && !symbols.equals(splitter.words(text))) {
            remarks.chose(Choice.LETTERS, token.span(), text, String.join(" ", symbols));
        }
        if (guessed && spacing == Spacing.LETTERS) {
            Splitter.SMALL_LETTERS
                    .matcher(text)
                    .results()
                    .map(MatchResult::group)
                    .forEach(word -> {
                        if (keywords.contains(word) && symbols.contains(word) && !names.has(word)) {
                            remarks.chose(Choice.WORDS, token.span(), word);
                        } else if (WORD_LIKE.matcher(word).matches() && symbols.contains(word.substring(0, 1))) {
                            remarks.chose(Choice.CUT_WORD, token.span(), word);
                        }
                    });
        }
        return symbols;
    }

    /** People who put spaces around signs may still write {@code TE'}. It is cut if E' would else be used nowhere. */
    private List<String> unglued(String word, Span span) {
        if (!guessed || !namesAreLetters || names.has(word) || Names.isLetter(word)) {
            return List.of(word);
        }
        List<String> letters = splitter.letters(word);
        List<String> capitals = letters.stream().filter(Names::isLetter).toList();
        if (capitals.isEmpty() || !capitals.stream().allMatch(names::has)) {
            return List.of(word);
        } else if (!unused.isEmpty() && !word.matches("\\p{Lu}\\p{Ll}{3,}")) {
            return letters;
        }
        remarks.report(Problem.JOINED_SYMBOLS, span, word);
        return List.of(word);
    }
}
