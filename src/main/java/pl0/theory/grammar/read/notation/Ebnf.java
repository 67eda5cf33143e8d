package pl0.theory.grammar.read.notation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import pl0.theory.grammar.read.Choice;
import pl0.theory.grammar.read.Names;
import pl0.theory.grammar.read.Problem;
import pl0.theory.grammar.read.ReadOptions;
import pl0.theory.grammar.read.ReadOptions.Notation;
import pl0.theory.grammar.read.Remarks;
import pl0.theory.grammar.read.ScannedRule;
import pl0.theory.grammar.read.Token;
import pl0.theory.grammar.read.Token.Kind;

/** Decides which bare brackets and signs are EBNF, and marks them. The others stay terminals. */
public final class Ebnf {
    public static final String OPENERS = "([{";
    public static final String CLOSERS = ")]}";

    private static final Pattern ENDS_WITH_POSTFIX = Pattern.compile(".*[\\p{L}\\p{N}_'][*+?]");

    private final ReadOptions options;
    private final Remarks remarks;
    private final boolean quotesParentheses;
    private final boolean quotesTerminals;

    /** Whether the file shows by its contents that it is EBNF, whatever its arrow. */
    private final boolean evident;

    /** Whether parentheses group, as in {@code term ((PLUS|MINUS) term)*}, whatever the other brackets do. */
    private final boolean groups;

    /** Whether the file shows by its contents that it is plain BNF, whatever its arrow. */
    private final boolean plain;

    private Ebnf(List<ScannedRule> rules, ReadOptions options, Remarks remarks) {
        this.options = options;
        this.remarks = remarks;
        quotesParentheses = quotes(rules, "(");
        quotesTerminals = ScannedRule.tokens(rules)
                .anyMatch(token -> token.is(Kind.QUOTED) && !token.text().contains("|"));
        evident = options.notation() == null
                && rules.stream()
                        .anyMatch(rule -> pairs(rule).stream()
                                .anyMatch(pair -> rule.tokens().get(pair.open()).isBare("(")
                                        ? quotesParentheses || (quotesTerminals && pair.holdsBar())
                                        : pair.holdsBar()));
        groups = options.notation() == null && rules.stream().anyMatch(Ebnf::hasGroup);
        plain = options.notation() == null && !evident && !groups && !quotesTerminals && isPlain(rules);
    }

    /** A textbook's {@code R -> (R)*} is about regexes, so only rules with long names count. */
    private static boolean hasGroup(ScannedRule rule) {
        List<Token> tokens = rule.tokens();
        return !Names.isLetter(rule.left())
                && pairs(rule).stream()
                        .anyMatch(pair -> tokens.get(pair.open()).isBare("(")
                                && isPostfix(tokens, pair.close() + 1)
                                && (pair.holdsBar() || pair.close() > pair.open() + 2));
    }

    /** A parser's input has one alternative on each line, empty ones among them, and spaces around all symbols. */
    private static boolean isPlain(List<ScannedRule> rules) {
        return ScannedRule.tokens(rules).noneMatch(token -> token.is(Kind.BAR))
                && rules.stream()
                        .anyMatch(rule -> rule.tokens().stream()
                                .allMatch(token -> token.text().matches("(?i)ε|eps|epsilon|empty|[$@#]")))
                && rules.stream()
                        .allMatch(rule -> pairs(rule).stream()
                                .allMatch(pair -> rule.tokens()
                                                .get(pair.close())
                                                .spaced()
                                        && !rule.tokens().get(pair.open() + 1).isBare(",;")));
    }

    public static List<ScannedRule> mark(List<ScannedRule> rules, ReadOptions options, Remarks remarks) {
        Ebnf ebnf = new Ebnf(rules, options, remarks);
        return ebnf.withoutCommas(rules.stream().map(ebnf::mark).toList());
    }

    static boolean isEbnf(ScannedRule rule, ReadOptions options) {
        return options.notation() == null ? rule.arrow().endsWith("=") : options.notation() == Notation.EBNF;
    }

    static boolean quotes(List<ScannedRule> rules, String terminal) {
        return ScannedRule.tokens(rules)
                .anyMatch(token -> token.is(Kind.QUOTED) && token.text().equals(terminal));
    }

    /** Two brackets that match. {@code holdsBar}: a bar stands directly inside, between other things. */
    private record Pair(int open, int close, boolean holdsBar) {}

    private static List<Pair> pairs(ScannedRule rule) {
        List<Token> tokens = rule.tokens();
        List<Pair> pairs = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        BitSet holdsBar = new BitSet();
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            if (token.isBare(OPENERS) && !rule.standsAlone(at)) {
                open.push(at);
            } else if (token.is(Kind.BAR) && !open.isEmpty() && open.element() < at - 1) {
                holdsBar.set(open.element());
            } else if (token.isBare(CLOSERS) && !open.isEmpty()) {
                int from = open.pop();
                if (OPENERS.indexOf(tokens.get(from).text()) == CLOSERS.indexOf(token.text())) {
                    pairs.add(new Pair(
                            from, at, holdsBar.get(from) && !tokens.get(at - 1).is(Kind.BAR)));
                }
            }
        }
        return pairs;
    }

    private ScannedRule mark(ScannedRule rule) {
        boolean brackets = evident || (isEbnf(rule, options) && !plain);
        if (!brackets && !groups) {
            if (options.notation() == null) {
                doubt(rule);
            }
            return rule;
        }
        boolean hasPostfix = quotesTerminals || groups || options.notation() == Notation.EBNF;
        List<Token> tokens = new ArrayList<>(rule.tokens());
        for (Pair pair : pairs(rule)) {
            if (pair.holdsBar() || (hasPostfix && isPostfix(rule.tokens(), pair.close() + 1))) {
                tokens.set(pair.open(), tokens.get(pair.open()).as(Kind.OPEN));
                tokens.set(pair.close(), tokens.get(pair.close()).as(Kind.CLOSE));
            }
        }
        List<Token> marked = new ArrayList<>();
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            if (!brackets && token.isBare("[{")) {
                remarks.chose(Choice.BNF, token.span());
                marked.add(token);
            } else if (brackets && token.isBare(quotesParentheses ? OPENERS : "[{")) {
                marked.add(token.as(Kind.OPEN));
            } else if (brackets && token.isBare(quotesParentheses ? CLOSERS : "]}")) {
                marked.add(token.as(Kind.CLOSE));
            } else if (hasPostfix && isPostfix(rule.tokens(), at)) {
                marked.add(token.as(Kind.POSTFIX));
            } else if (hasPostfix && endsWithPostfix(tokens, at)) {
                int last = token.text().length() - 1;
                marked.add(token.as(Kind.TEXT, token.text().substring(0, last)));
                marked.add(new Token(Kind.POSTFIX, token.text().substring(last), token.span(), false));
            } else {
                marked.add(token);
            }
        }
        if (!hasPostfix) {
            doubtPostfix(rule);
        }
        return rule.with(marked);
    }

    /** A postfix operator touches what stands before it, and not what follows: {@code <a>+<b>} is a sum. */
    private static boolean isPostfix(List<Token> tokens, int at) {
        if (at == 0
                || at >= tokens.size()
                || !tokens.get(at).isBare("*+?")
                || tokens.get(at).spaced()) {
            return false;
        }
        Token before = tokens.get(at - 1);
        return (before.isBare(CLOSERS) || before.is(Kind.QUOTED) || before.is(Kind.BRACKETED))
                && isBreak(tokens, at + 1);
    }

    private static boolean endsWithPostfix(List<Token> tokens, int at) {
        return tokens.get(at).is(Kind.TEXT)
                && ENDS_WITH_POSTFIX.matcher(tokens.get(at).text()).matches()
                && isBreak(tokens, at + 1);
    }

    private static boolean isBreak(List<Token> tokens, int at) {
        return at == tokens.size()
                || tokens.get(at).spaced()
                || !tokens.get(at).isContent()
                || tokens.get(at).is(Kind.CLOSE)
                || tokens.get(at).isBare(CLOSERS + ",");
    }

    /** Says so where terminals might have been meant as EBNF. */
    private void doubt(ScannedRule rule) {
        for (Pair pair : pairs(rule)) {
            Token open = rule.tokens().get(pair.open());
            if (pair.holdsBar()) {
                remarks.report(Problem.LOOKS_LIKE_EBNF, open.span(), open.text());
            } else if (open.isBare("[{")) {
                remarks.chose(Choice.BNF, open.span());
            }
        }
        doubtPostfix(rule);
    }

    /** In {@code S -> SS+} the sign is a terminal beyond doubt, so only rules with spaces or long names count. */
    private void doubtPostfix(ScannedRule rule) {
        List<Token> tokens = rule.tokens();
        for (int at = 0; at < tokens.size() && !Names.isLetter(rule.left()); at++) {
            if (isPostfix(tokens, at) || endsWithPostfix(tokens, at)) {
                String text = tokens.get(at).text();
                remarks.report(Problem.LOOKS_LIKE_EBNF, tokens.get(at).span(), text.charAt(text.length() - 1));
            }
        }
    }

    /** ISO's EBNF quotes its terminals, and has a comma between any two symbols. */
    private List<ScannedRule> withoutCommas(List<ScannedRule> rules) {
        Optional<Token> comma =
                ScannedRule.tokens(rules).filter(token -> token.isBare(",")).findFirst();
        if (!quotesTerminals
                || comma.isEmpty()
                || !rules.stream().allMatch(rule -> isEbnf(rule, options) && hasAllCommas(rule.tokens()))) {
            return rules;
        }
        remarks.chose(Choice.COMMAS, comma.get().span());
        return rules.stream()
                .map(rule -> rule.with(rule.tokens().stream()
                        .filter(token -> !token.isBare(","))
                        .map(token -> new Token(token.kind(), token.text(), token.span(), true))
                        .toList()))
                .toList();
    }

    private static boolean hasAllCommas(List<Token> tokens) {
        boolean afterItem = false;
        for (Token token : tokens) {
            boolean startsItem =
                    token.isContent() && !token.isBare(",") && !token.is(Kind.CLOSE) && !token.is(Kind.POSTFIX);
            if (afterItem ? startsItem : token.isBare(",")) {
                return false;
            }
            afterItem = token.isContent() && !token.isBare(",") && !token.is(Kind.OPEN);
        }
        return true;
    }
}
