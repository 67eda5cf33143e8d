package pl0.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pl0.dialect.Dialect;
import pl0.dialect.Feature;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Source;
import pl0.source.Span;
import pl0.syntax.context.Disambiguation;
import pl0.syntax.context.TokenPass;
import pl0.syntax.lexer.Keywords;
import pl0.syntax.lexer.Lexer;
import pl0.syntax.lexer.Token;
import pl0.syntax.lexer.TokenCheck;
import pl0.syntax.lexer.TokenKind;

/**
 * The tokens of a whole file, for people to read. Unlike the lexer, it tells where a word such as {@code mod} is a
 * name; unlike the parser, it needs no correct program.
 */
public final class TokenListing {
    private TokenListing() {}

    /** All the tokens, with comments and mistakes. The mistakes are reported too. */
    public static List<Token> of(Source source, Dialect dialect, Diagnostics diagnostics) {
        List<Token> tokens = Lexer.tokens(source, dialect);
        Keywords keywords = new Keywords(dialect);
        List<Token> written = Disambiguation.of(Lexer.withoutComments(tokens), source, keywords);
        if (written.isEmpty()) {
            diagnostics.report(Code.EMPTY_FILE, new Span(0, 0));
        }
        TokenCheck.check(written, source, dialect, diagnostics);
        TokenCheck.checkComments(tokens, ProgramTokens.of(written).end(), source, dialect, diagnostics);
        Set<Token> names = wordsUsedAsNames(written, source, keywords);
        List<Token> listed = new ArrayList<>(tokens.size());
        for (Token token : written) {
            boolean isName = keywords.isSoft(token.kind())
                    && (names.contains(token)
                            || (!dialect.has(Feature.EXTENDED_SYNTAX) && isClassicName(token, source)));
            listed.add(isName ? token.as(TokenKind.NAME) : token);
        }
        tokens.stream().filter(token -> token.kind() == TokenKind.COMMENT).forEach(listed::add);
        listed.sort(Comparator.comparingInt(Token::start));
        return listed;
    }

    private static boolean isClassicName(Token word, Source source) {
        return word.kind() != TokenKind.READ && word.kind() != TokenKind.WRITE && word.startsWithLetter(source);
    }

    /** In a wrong program the token pass may take a keyword for a name, so only a declared or assigned word counts. */
    private static Set<Token> wordsUsedAsNames(List<Token> written, Source source, Keywords keywords) {
        List<Token> passed = new TokenPass(written, source, keywords)
                .run().stream().filter(token -> !token.isInserted()).toList();
        Set<Token> names = new HashSet<>();
        Set<TokenKind> declared = EnumSet.noneOf(TokenKind.class);
        boolean inHeading = false;
        int brackets = 0;
        for (int i = 0; i < passed.size(); i++) {
            TokenKind kind = passed.get(i).kind();
            switch (kind) {
                case PROGRAM, PROCEDURE, FUNCTION -> inHeading = true;
                case LEFT_PAREN, LIST_PAREN -> brackets++;
                case RIGHT_PAREN -> brackets--;
                case SEMICOLON -> inHeading &= brackets > 0;
                case BEGIN -> inHeading = false;
                default -> {}
            }
            Token word = written.get(i);
            if ((kind == TokenKind.NAME || kind == TokenKind.NEW_NAME) && keywords.isSoft(word.kind())) {
                names.add(word);
                boolean assigned = i + 1 < passed.size() && passed.get(i + 1).kind() == TokenKind.BECOMES;
                boolean isCommonName =
                        word.kind().yieldsToNames() || word.kind() == TokenKind.BY || word.kind() == TokenKind.STEP;
                if (kind == TokenKind.NEW_NAME || inHeading || assigned || isCommonName) {
                    declared.add(word.kind());
                }
            }
        }
        names.removeIf(word -> !declared.contains(word.kind()));
        return names;
    }
}
