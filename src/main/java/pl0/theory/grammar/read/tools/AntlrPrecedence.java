package pl0.theory.grammar.read.tools;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import pl0.source.Span;
import pl0.theory.grammar.read.Remarks;
import pl0.theory.grammar.read.ScannedRule;
import pl0.theory.grammar.read.Token;
import pl0.theory.grammar.read.rules.Directives;
import pl0.theory.grammar.read.tools.Antlr.Alternative;

/**
 * In a left-recursive rule of ANTLR, such as {@code e : e '*' e | e '+' e}, an earlier alternative binds more tightly.
 * This says the same in Yacc's way, with a level for each alternative and its operators.
 */
final class AntlrPrecedence {
    private AntlrPrecedence() {}

    static List<ScannedRule> rules(List<Alternative> alternatives, Directives directives, Remarks remarks) {
        Set<String> ambiguous = lefts(alternatives, AntlrPrecedence::startsWithItself);
        ambiguous.retainAll(lefts(alternatives, AntlrPrecedence::endsWithItself));
        Map<String, List<Alternative>> byLeft = alternatives.stream()
                .collect(Collectors.groupingBy(each -> each.left().text()));
        List<Set<String>> operators = alternatives.stream()
                .map(each -> ambiguous.contains(each.left().text()) && startsWithItself(each)
                        ? leading(each.tokens().subList(1, each.tokens().size()), byLeft)
                        : Set.<String>of())
                .toList();
        // A terminal has one level. Where it would need two, its conflicts stay open.
        Map<String, Long> levels = operators.stream()
                .flatMap(Set::stream)
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));

        Deque<ScannedRule> rules = new ArrayDeque<>();
        for (int at = alternatives.size() - 1; at >= 0; at--) {
            Alternative each = alternatives.get(at);
            Word left = each.left();
            String level = "alternative " + at;
            if (ambiguous.contains(left.text()) && (startsWithItself(each) || endsWithItself(each))) {
                List<String> names = new ArrayList<>(endsWithItself(each) ? List.of(level) : List.of());
                operators.get(at).stream()
                        .filter(name -> levels.getOrDefault(name, 0L) == 1)
                        .forEach(names::add);
                directives.declare(each.isRightAssociative() ? "%right" : "%left", names, left.span());
            }
            List<Token> tokens = new ArrayList<>(each.tokens());
            Span end = tokens.isEmpty()
                    ? left.span()
                    : tokens.get(tokens.size() - 1).span();
            if (tokens.isEmpty()) {
                tokens.add(left.as(Token.Kind.EMPTY, ""));
            }
            tokens.add(new Token(Token.Kind.PREC, level, end, true));
            rules.push(new ScannedRule(left.text(), false, ":", left.span(), tokens));
        }
        alternatives.stream()
                .map(Alternative::left)
                .filter(left -> ambiguous.contains(left.text()))
                .findFirst()
                .ifPresent(left -> remarks.chose(ToolNote.PRECEDENCE, left.span(), left.text()));
        return joined(rules);
    }

    /** One rule for the alternatives of each nonterminal, so that the rules for its brackets follow them all. */
    private static List<ScannedRule> joined(Collection<ScannedRule> alternatives) {
        Map<Span, ScannedRule> rules = new LinkedHashMap<>();
        for (ScannedRule alternative : alternatives) {
            ScannedRule rule = rules.putIfAbsent(alternative.span(), alternative);
            if (rule != null) {
                rule.tokens().add(new Token(Token.Kind.BAR, "|", alternative.span(), true));
                rule.tokens().addAll(alternative.tokens());
            }
        }
        return List.copyOf(rules.values());
    }

    private static Set<String> lefts(List<Alternative> alternatives, Predicate<Alternative> wanted) {
        return alternatives.stream()
                .filter(wanted)
                .map(each -> each.left().text())
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static boolean startsWithItself(Alternative alternative) {
        return isItself(alternative, 0) && !alternative.tokens().get(1).is(Token.Kind.POSTFIX);
    }

    private static boolean endsWithItself(Alternative alternative) {
        return isItself(alternative, alternative.tokens().size() - 1);
    }

    private static boolean isItself(Alternative alternative, int at) {
        List<Token> tokens = alternative.tokens();
        return tokens.size() > 1
                && tokens.get(at).is(Token.Kind.NONTERMINAL)
                && tokens.get(at).text().equals(alternative.left().text());
    }

    /** The terminals that stand first, also in brackets and in the rules of nonterminals. */
    private static Set<String> leading(List<Token> sequence, Map<String, List<Alternative>> byLeft) {
        Set<String> found = new HashSet<>();
        Set<String> entered = new HashSet<>();
        Deque<List<Token>> pending = new ArrayDeque<>(List.of(sequence));
        while (!pending.isEmpty()) {
            // For each open bracket, whether it stands first.
            Deque<Boolean> brackets = new ArrayDeque<>();
            boolean isFirst = true;
            boolean wasFirst = false;
            for (Token token : pending.pop()) {
                switch (token.kind()) {
                    case OPEN -> brackets.push(isFirst);
                    case BAR -> isFirst = !brackets.isEmpty() && brackets.element();
                    case CLOSE -> wasFirst = !brackets.isEmpty() && brackets.pop();
                    case POSTFIX -> isFirst |= wasFirst && !token.text().equals("+");
                    default -> {
                        if (isFirst && token.is(Token.Kind.TERMINAL)) {
                            found.add(token.text());
                        } else if (isFirst && entered.add(token.text())) {
                            byLeft.getOrDefault(token.text(), List.of()).forEach(each -> pending.add(each.tokens()));
                        }
                        wasFirst = isFirst;
                        isFirst = false;
                    }
                }
            }
        }
        return found;
    }
}
