package pl0.syntax.context;

import org.jspecify.annotations.Nullable;
import pl0.syntax.context.PassState.Place;
import pl0.syntax.context.PassState.Section;
import pl0.syntax.context.TokenPass.Step;
import pl0.syntax.lexer.TokenKind;

/** The part of {@link TokenPass} for {@code case} and {@code for (;;)}, which give {@code ;} and {@code else} other roles. */
final class CaseAndFor {
    private final Lookahead tokens;

    CaseAndFor(Lookahead tokens) {
        this.tokens = tokens;
    }

    /** The step for a {@code ;} directly inside one of the two; null elsewhere. */
    @Nullable
    Step semicolon(PassState state, int next) {
        PassState after = switch (state.innermost()) {
            case FOR_START -> state.leave().enter(Construct.FOR_TEST).start(Place.OPERAND, Section.NONE);
            case FOR_TEST -> state.leave().enter(Construct.FOR_STEP).start(Place.STATEMENT, Section.NONE);
            case CASE_ARMS ->
                isElif(tokens.kind(next)) ? null : state.withOpenIfs(0).start(Place.LABEL, Section.LABELS);
            default -> null;
        };
        return after == null ? null : new Step(TokenKind.SEMICOLON, after);
    }

    /** The step for any other token that has a role of its own in one of the two; null if it has none. */
    @Nullable
    Step step(PassState state, int at) {
        TokenKind kind = tokens.kind(at);
        PassState statement = state.start(Place.STATEMENT, Section.NONE);
        return switch (state.innermost()) {
            case CASE_HEADER ->
                kind == TokenKind.OF && state.place() == Place.AFTER_OPERAND
                        ? new Step(
                                kind, state.leave().enter(Construct.CASE_ARMS).start(Place.LABEL, Section.LABELS))
                        : null;
            case CASE_ARMS -> inArms(state, kind);
            case FOR_START ->
                kind == TokenKind.LEFT_PAREN && tokens.kind(at - 1) == TokenKind.FOR ? new Step(kind, statement) : null;
            case FOR_STEP -> {
                if (kind != TokenKind.RIGHT_PAREN || state.brackets() > 0) {
                    yield null;
                }
                boolean hasDo = tokens.kind(at + 1) == TokenKind.DO;
                yield new Step(
                        kind,
                        hasDo ? statement.leave().enter(Construct.FOR_END).at(Place.AFTER_OPERAND) : statement.leave());
            }
            case FOR_END -> new Step(TokenKind.FOR_DO, statement.leave());
            default -> null;
        };
    }

    private static @Nullable Step inArms(PassState state, TokenKind kind) {
        PassState statement = state.start(Place.STATEMENT, Section.NONE);
        if (kind == TokenKind.COLON && state.section() == Section.LABELS) {
            return new Step(kind, statement);
        }
        if (kind != TokenKind.ELSE) {
            return null;
        }
        int openIfs = state.open().openIfs();
        return openIfs > 0
                ? new Step(kind, statement.withOpenIfs(openIfs - 1))
                : new Step(TokenKind.CASE_ELSE, statement.leave().enter(Construct.CASE_DEFAULT));
    }

    static boolean isElif(TokenKind kind) {
        return kind == TokenKind.ELIF || kind == TokenKind.ELSIF;
    }
}
