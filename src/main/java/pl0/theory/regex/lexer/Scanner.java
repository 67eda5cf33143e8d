package pl0.theory.regex.lexer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import pl0.source.Interruption;
import pl0.source.Span;
import pl0.theory.regex.Dfa;
import pl0.theory.regex.TooLarge;
import pl0.theory.regex.Wording;

/**
 * Cuts a text into longest matches: runs the DFA as far as it goes, then backs up to where it last accepted.
 *
 * <p>Backing up alone is quadratic: with the rules {@code a} and {@code a*b}, each token of {@code aaa...} reads to the
 * end. So, after Reps, the scanner remembers from which state and place nothing more was accepted, and stops when it
 * gets there again. To save memory it remembers only one place in {@link #STRIDE}.
 */
final class Scanner {
    private static final int STRIDE = 16;

    /** What the memory of one place is worth in steps. */
    private static final int REMEMBERING = 64;

    private final Lexer lexer;
    private final String text;
    private final Set<Long> hopeless = new HashSet<>();
    private final List<Long> sinceAccepted = new ArrayList<>();
    private final Deque<Integer> outerConditions = new ArrayDeque<>();
    private int condition;

    Scanner(Lexer lexer, String text) {
        this.lexer = lexer;
        this.text = text;
    }

    List<Token> tokens(Consumer<Token> skipped) {
        List<Token> tokens = new ArrayList<>();
        for (int at = 0; at < text.length(); ) {
            Token token = longestMatch(at);
            at = token.span().end();
            changeCondition(token.rule().context());
            if (token.kind() != Kind.SKIP) {
                tokens.add(token);
            } else {
                skipped.accept(token);
            }
            if (tokens.size() > lexer.limits().tokens()) {
                throw new TooLarge(Wording.TOO_MANY_TOKENS.with(lexer.limits().tokens()));
            }
        }
        Rule atEnd = lexer.ruleSet().atEnd().get(condition);
        if (atEnd != null) {
            tokens.add(new Token(atEnd, "", new Span(text.length(), text.length())));
        }
        return tokens;
    }

    private void changeCondition(Context context) {
        if (context.move() == Context.Move.PUSH) {
            outerConditions.push(condition);
        }
        condition = switch (context.move()) {
            case STAY -> condition;
            case BEGIN, PUSH -> context.target();
            case POP -> outerConditions.isEmpty() ? 0 : outerConditions.pop();
        };
    }

    private Token longestMatch(int start) {
        int automaton = 2 * condition + (start == 0 || text.charAt(start - 1) == '\n' ? 0 : 1);
        Dfa dfa = lexer.dfas().get(automaton);
        Rule rule = lexer.ruleSet().unmatched();
        int end = text.offsetByCodePoints(start, 1);
        int state = 0;
        for (int at = start; at < text.length() && state != Dfa.NONE; ) {
            int character = text.codePointAt(at);
            int stride = at / STRIDE;
            at += Character.charCount(character);
            state = dfa.read(state, character);
            if (dfa.accepts(state)) {
                Rule accepted = lexer.rules().get(dfa.rule(state));
                int beforeContext =
                        text.offsetByCodePoints(at, -accepted.context().lookahead());
                if (beforeContext > start) {
                    rule = accepted;
                    end = beforeContext;
                }
                sinceAccepted.clear();
            } else if (state != Dfa.NONE && at / STRIDE != stride) {
                Long attempt = ((long) at * lexer.limits().dfaStates() + state)
                                * lexer.dfas().size()
                        + automaton;
                if (hopeless.contains(attempt)) {
                    break;
                }
                sinceAccepted.add(attempt);
            }
        }
        giveUpAttempts();
        return new Token(rule, text.substring(start, end), new Span(start, end));
    }

    private void giveUpAttempts() {
        Interruption.notice();
        hopeless.addAll(sinceAccepted);
        sinceAccepted.clear();
        if (hopeless.size() > lexer.limits().steps() / REMEMBERING) {
            throw new TooLarge(Wording.TOO_MUCH_BACKING_UP);
        }
    }
}
