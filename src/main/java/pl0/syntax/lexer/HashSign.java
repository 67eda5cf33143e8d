package pl0.syntax.lexer;

/**
 * Tells a {@code #} that means "not equal" from one that starts a comment. It is the operator after an operand, inside
 * brackets or a condition. The lexer must decide that alone, because a comment may hold quotes and braces.
 */
final class HashSign {
    private final Keywords keywords;
    private int brackets;
    private boolean inCondition;
    private boolean afterOperand;

    HashSign(Keywords keywords) {
        this.keywords = keywords;
    }

    boolean startsComment() {
        return !(afterOperand && (brackets > 0 || inCondition));
    }

    /** Takes in the next token. */
    void pass(TokenKind kind) {
        switch (kind) {
            case COMMENT -> {
                return;
            }
            case LEFT_PAREN, LEFT_BRACKET -> brackets++;
            case RIGHT_PAREN, RIGHT_BRACKET -> brackets = Math.max(0, brackets - 1);
            case IF, ELIF, ELSIF, WHILE, UNTIL -> inCondition = true;
            case SEMICOLON, DO, ELSE -> inCondition = false;
            case THEN, END -> {
                inCondition = false;
                brackets = 0; // Or one bracket that is left open would change the rest of the file.
            }
            default -> {}
        }
        afterOperand = kind == TokenKind.NAME
                || keywords.isSoft(kind)
                || kind.isLiteral()
                || kind.isMistake()
                || kind == TokenKind.RIGHT_PAREN
                || kind == TokenKind.RIGHT_BRACKET;
    }
}
