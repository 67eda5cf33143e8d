package pl0.syntax.context;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.syntax.context.Construct.Content;
import pl0.syntax.lexer.TokenKind;

/** The parts that a kind of token can play in the constructs. Every answer is worked out from {@link Construct}. */
public final class Delimiters {
    private static final Map<TokenKind, Construct> OPENED = new EnumMap<>(TokenKind.class);
    private static final Map<TokenKind, Construct> CLOSED = new EnumMap<>(TokenKind.class);
    private static final Set<TokenKind> BEFORE_BODY = EnumSet.noneOf(TokenKind.class);
    private static final Set<TokenKind> BETWEEN_BODIES = EnumSet.noneOf(TokenKind.class);
    private static final Set<TokenKind> BETWEEN_STATEMENTS = EnumSet.noneOf(TokenKind.class);
    private static final Set<TokenKind> INSIDE_HEADER = EnumSet.noneOf(TokenKind.class);

    static {
        for (Construct construct : Construct.values()) {
            Content content = construct.content();
            if (content == Content.BODY) {
                BEFORE_BODY.add(construct.opener());
                BEFORE_BODY.addAll(construct.separators());
                BETWEEN_BODIES.addAll(construct.separators());
            } else if (content == Content.STATEMENTS) {
                BETWEEN_STATEMENTS.addAll(construct.separators());
            } else if (content == Content.HEADER) {
                INSIDE_HEADER.addAll(construct.separators());
            }
            for (TokenKind closer : construct.closers()) {
                OPENED.putIfAbsent(construct.opener(), construct);
                CLOSED.putIfAbsent(closer, construct);
            }
        }
    }

    private Delimiters() {}

    /** The first construct in the table that this token opens and another one closes. */
    public static @Nullable Construct openedBy(TokenKind kind) {
        return OPENED.get(kind);
    }

    /** The first construct in the table that this token can close. In a program, it closes the innermost one. */
    public static @Nullable Construct closedBy(TokenKind kind) {
        return CLOSED.get(kind);
    }

    public static boolean opens(Content content, TokenKind kind) {
        Construct construct = openedBy(kind);
        return construct != null && construct.content() == content;
    }

    public static boolean closes(Content content, TokenKind kind) {
        Construct construct = closedBy(kind);
        return construct != null && construct.content() == content;
    }

    /** 1 for an opening bracket, -1 for a closing one, and 0 for any other token. */
    public static int bracketChange(TokenKind kind) {
        return opens(Content.OPERANDS, kind) ? 1 : closes(Content.OPERANDS, kind) ? -1 : 0;
    }

    /** Whether it is the last token of a statement that holds others, as {@code end} is. */
    public static boolean endsStatement(TokenKind kind) {
        Construct construct = closedBy(kind);
        return construct != null && construct.after() == PassState.Place.AFTER_STATEMENT;
    }

    /** Whether exactly one statement comes next, as after {@code then}. */
    public static boolean precedesBody(TokenKind kind) {
        return BEFORE_BODY.contains(kind) && !opens(Content.HEADER, kind);
    }

    public static boolean precedesStatement(TokenKind kind) {
        return precedesBody(kind) || opens(Content.STATEMENTS, kind) || BETWEEN_STATEMENTS.contains(kind);
    }

    /** Whether it starts a further branch of a statement, as {@code else} does. A {@code ;} before it ends nothing. */
    public static boolean continuesStatement(TokenKind kind) {
        return BETWEEN_BODIES.contains(kind);
    }

    /** Whether it can only come after a statement. */
    static boolean followsStatement(TokenKind kind) {
        return BETWEEN_STATEMENTS.contains(kind) || continuesStatement(kind) || endsStatement(kind);
    }

    /** Whether it stands between the parts of a header, as {@code to} does. */
    static boolean separatesHeader(TokenKind kind) {
        return INSIDE_HEADER.contains(kind);
    }
}
