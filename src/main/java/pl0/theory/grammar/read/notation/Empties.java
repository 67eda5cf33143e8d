package pl0.theory.grammar.read.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl0.source.Span;
import pl0.theory.grammar.read.Choice;
import pl0.theory.grammar.read.Names;
import pl0.theory.grammar.read.ReadOptions;
import pl0.theory.grammar.read.Remarks;
import pl0.theory.grammar.read.ScannedRule;
import pl0.theory.grammar.read.Token;
import pl0.theory.grammar.read.Token.Kind;
import pl0.theory.grammar.read.rules.Lookalikes;

/** Finds the spellings of the empty string, and marks them. */
public final class Empties {
    /** Empty wherever they stand. */
    private static final Pattern ALWAYS = Pattern.compile("ε|eps|epsilon|%empty|\\\\(var)?epsilon");

    /** Empty as a whole alternative. Beside other symbols, λ is a terminal of the lambda calculus. */
    private static final Pattern ALONE = Pattern.compile("[λΛєЄ∊]|(?i)eps|epsilon|空|空串|空字");

    /** Empty if they only ever stand alone, and nothing else is. */
    private static final List<String> PERHAPS = List.of("@", "#", "$", "∈", "empty", "EMPTY", "Empty");

    /** The same, where none of those is: what people type who cannot find ε. */
    private static final List<String> STAND_INS = List.of("€", "£", "ℰ", "lambda", "LAMBDA", "Lambda", "\\L", "\\e");

    private static final int MANY = 3;

    /** Terminals, though some courses mean the empty string by them. */
    private static final List<String> DOUBTFUL =
            List.of("null", "NULL", "nil", "none", "None", "e", "~", "^", "&", "ξ", "∅", "Ø", "φ", "Φ", "?", "_", "!");

    private Empties() {}

    public static List<ScannedRule> mark(
            List<ScannedRule> rules, Names names, boolean spaced, ReadOptions options, Remarks remarks) {
        String named = options.epsilon() == null ? null : Lookalikes.plain(options.epsilon());
        List<ScannedRule> marked = mark(rules, names, (token, alone) -> {
            String text = token.text();
            if (!alone && text.equals("λ") && named == null) {
                remarks.chose(Choice.EMPTY_IS_TERMINAL, token.span(), text);
            }
            return ALWAYS.matcher(text).matches()
                    || (alone
                            && (text.equals(named)
                                    || ALONE.matcher(text).matches()
                                    || (token.is(Kind.BRACKETED)
                                            && (text.equalsIgnoreCase("empty") || ("<" + text + ">").equals(named)))));
        });
        if (named != null || ScannedRule.tokens(marked).anyMatch(token -> token.is(Kind.EMPTY))) {
            return marked;
        } else if (marked.stream().anyMatch(rule -> rule.alternatives().contains(List.<Token>of()))) {
            return doubt(marked, names, remarks);
        }
        // Among single letters, null cannot be a terminal.
        List<String> likely = Stream.of(
                        Stream.concat(PERHAPS.stream(), spaced ? Stream.of() : Stream.of("null", "NULL")),
                        STAND_INS.stream())
                .map(words -> words.filter(word -> !names.has(word) && onlyStandsAlone(word, marked))
                        .toList())
                .filter(words -> !words.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (likely.size() != 1 || isAmongComparisons(likely.get(0), marked)) {
            likely.stream()
                    .findFirst()
                    .ifPresent(word -> remarks.chose(Choice.NOT_EMPTY, firstPlace(word, marked), word));
            return doubt(marked, names, remarks);
        }
        remarks.chose(Choice.EMPTY, firstPlace(likely.get(0), marked), likely.get(0));
        return doubt(mark(marked, names, (token, alone) -> token.text().equals(likely.get(0))), names, remarks);
    }

    /** Notes a lone terminal that has a usual spelling of ε, or that ends many rules and stands nowhere else. */
    private static List<ScannedRule> doubt(List<ScannedRule> rules, Names names, Remarks remarks) {
        Map<String, List<Token>> loneByLeft = new LinkedHashMap<>();
        Set<String> besideOthers = new HashSet<>();
        for (ScannedRule rule : rules) {
            for (int at = 0; at < rule.tokens().size(); at++) {
                Token token = rule.tokens().get(at);
                if (!rule.standsAlone(at)) {
                    besideOthers.add(token.text());
                } else if ((token.is(Kind.TEXT) || token.is(Kind.QUOTED)) && !names.has(token.text())) {
                    loneByLeft
                            .computeIfAbsent(rule.left(), left -> new ArrayList<>())
                            .add(token);
                }
            }
        }
        // In a longer list, such as one of operators or of letters, a sign is itself.
        List<Token> lone = loneByLeft.values().stream()
                .filter(list -> list.size() < MANY)
                .flatMap(List::stream)
                .toList();
        Map<String, Long> counts = lone.stream().collect(Collectors.groupingBy(Token::text, Collectors.counting()));
        for (Token token : lone) {
            String word = token.text();
            if (token.is(Kind.QUOTED)) {
                if (ALWAYS.matcher(word).matches()) {
                    remarks.chose(Choice.QUOTED_EMPTY, token.span(), word);
                }
            } else if (Stream.of(PERHAPS, STAND_INS, DOUBTFUL).anyMatch(words -> words.contains(word))
                    || (counts.getOrDefault(word, 0L) >= MANY && !besideOthers.contains(word) && !names.areLetters())) {
                remarks.chose(Choice.NOT_EMPTY, token.span(), word);
            }
        }
        return rules;
    }

    private static Span firstPlace(String word, List<ScannedRule> rules) {
        return ScannedRule.tokens(rules)
                .filter(token -> !token.is(Kind.QUOTED) && token.text().equals(word))
                .map(Token::span)
                .findFirst()
                .orElse(new Span(0, 0));
    }

    private interface Spelling {
        boolean isEmpty(Token token, boolean alone);
    }

    private static List<ScannedRule> mark(List<ScannedRule> rules, Names names, Spelling spelling) {
        return rules.stream()
                .map(rule -> rule.with(IntStream.range(0, rule.tokens().size())
                        .mapToObj(at -> {
                            Token token = rule.tokens().get(at);
                            boolean undecided =
                                    (token.is(Kind.TEXT) || token.is(Kind.BRACKETED)) && !names.has(token.text());
                            return undecided && spelling.isEmpty(token, rule.standsAlone(at))
                                    ? token.as(Kind.EMPTY)
                                    : token;
                        })
                        .toList()))
                .toList();
    }

    private static boolean onlyStandsAlone(String word, List<ScannedRule> rules) {
        boolean found = false;
        for (ScannedRule rule : rules) {
            for (int at = 0; at < rule.tokens().size(); at++) {
                Token token = rule.tokens().get(at);
                if (token.is(Kind.TEXT)
                        && (word.length() == 1
                                ? token.text().contains(word)
                                : token.text().equals(word))) {
                    if (!token.text().equals(word) || !rule.standsAlone(at)) {
                        return false;
                    }
                    found = true;
                }
            }
        }
        return found;
    }

    /** In PL/0's {@code = | # | <} the sign means "not equal". */
    private static boolean isAmongComparisons(String word, List<ScannedRule> rules) {
        Map<String, Set<String>> byLeft = new HashMap<>();
        for (ScannedRule rule : rules) {
            for (int at = 0; at < rule.tokens().size(); at++) {
                if (rule.standsAlone(at)) {
                    byLeft.computeIfAbsent(rule.left(), left -> new HashSet<>())
                            .add(rule.tokens().get(at).text());
                }
            }
        }
        return byLeft.values().stream().anyMatch(signs -> signs.containsAll(List.of(word, "=", "<")));
    }
}
