package pl0.theory.grammar.read.tools;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pl0.source.Span;
import pl0.theory.grammar.read.Limit;
import pl0.theory.grammar.read.Remarks;
import pl0.theory.grammar.read.ScannedRule;
import pl0.theory.grammar.read.Token;
import pl0.theory.grammar.read.rules.Directives;
import pl0.theory.grammar.read.rules.PlainText;
import pl0.theory.grammar.read.tools.Word.Kind;

/** Reads the parser rules of an ANTLR 4 file. Lexer rules are terminals; labels, arguments and code are left out. */
final class Antlr {
    private static final Pattern HEADER = Pattern.compile(
            "(?:\\s++|//.*+|/\\*(?s:.*?)\\*/)*+(?:(?:lexer|parser)\\s++)?grammar\\s++[\\p{L}\\p{N}_]++\\s*+;");

    /** One of a rule's outermost alternatives. */
    record Alternative(Word left, List<Token> tokens, boolean isRightAssociative) {}

    private final AntlrFile file;
    private final AntlrTokens terminals;
    private final Set<String> nonterminals;
    private final Remarks remarks;

    private Antlr(AntlrFile file, Remarks remarks) {
        this.file = file;
        this.remarks = remarks;
        terminals = new AntlrTokens(file);
        nonterminals =
                file.parserRules().stream().map(rule -> rule.name().text()).collect(Collectors.toSet());
    }

    /** Empty if the file is not ANTLR's. */
    static Optional<List<ScannedRule>> read(PlainText plain, Directives directives, Remarks remarks) {
        if (!HEADER.matcher(plain.text()).lookingAt()) {
            return Optional.empty();
        }
        List<Word> words = AntlrScanner.scan(plain);
        ToolText.requireClosed(words, remarks);
        AntlrFile file = AntlrFile.of(words, remarks);
        if (file.parserRules().isEmpty()) {
            throw remarks.stop(ToolProblem.NO_PARSER_RULES, words.get(0).span());
        }
        remarks.check(
                Limit.NONTERMINALS, file.parserRules().size(), words.get(0).span());
        remarks.chose(ToolNote.ANTLR, new Span(0, 0));
        Antlr antlr = new Antlr(file, remarks);
        List<Alternative> alternatives = file.parserRules().stream()
                .flatMap(rule -> antlr.alternatives(rule).stream())
                .toList();
        remarks.check(Limit.RULES, alternatives.size(), words.get(0).span());
        antlr.chooseStart(alternatives, directives);
        directives.tool(antlr.terminals.tool());
        return Optional.of(AntlrPrecedence.rules(alternatives, directives, remarks));
    }

    /** ANTLR starts wherever it is told to. The rule that ends with EOF is the one made for that. */
    private void chooseStart(List<Alternative> alternatives, Directives directives) {
        Word first = alternatives.get(0).left();
        Set<String> used = alternatives.stream()
                .flatMap(each -> each.tokens().stream())
                .filter(token -> token.is(Token.Kind.NONTERMINAL))
                .map(Token::text)
                .collect(Collectors.toSet());
        Word start = alternatives.stream()
                .filter(each -> !used.contains(each.left().text()))
                .filter(each ->
                        each.tokens().stream().anyMatch(token -> token.text().equals(AntlrTokens.END)))
                .map(Alternative::left)
                .findFirst()
                .orElse(first);
        directives.declare("%start", List.of(start.text()), start.span());
        if (!start.equals(first)) {
            remarks.chose(ToolNote.START, start.span(), start.text());
        }
    }

    private List<Alternative> alternatives(AntlrFile.Rule rule) {
        List<Alternative> alternatives = new ArrayList<>();
        List<Word> words = rule.right();
        int depth = 0;
        int start = 0;
        for (int at = 0; at <= words.size(); at++) {
            if (at == words.size() || (depth == 0 && words.get(at).is("|"))) {
                List<Word> own = words.subList(start, at);
                boolean right = !own.isEmpty() && own.get(0).text().matches("<.*assoc\\s*=\\s*right.*>");
                alternatives.add(new Alternative(rule.name(), tokens(own), right));
                start = at + 1;
            } else {
                depth += words.get(at).is("(") ? 1 : words.get(at).is(")") ? -1 : 0;
            }
        }
        return alternatives;
    }

    private List<Token> tokens(List<Word> all) {
        Deque<Word> words = withoutCode(all);
        List<Token> tokens = new ArrayList<>();
        while (!words.isEmpty()) {
            Word word = words.pop();
            Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
            if (word.is(Kind.NAME) || word.is(Kind.LITERAL)) {
                tokens.add(symbol(word));
            } else if (word.is(".") || word.is("~")) {
                tokens.addAll(anyBut(word.is("~") ? excluded(word, words) : Set.of(), word));
            } else if (word.is("(") || word.is(")") || word.is("|")) {
                tokens.add(word.as(
                        word.is("(") ? Token.Kind.OPEN : word.is(")") ? Token.Kind.CLOSE : Token.Kind.BAR,
                        word.text()));
            } else if (word.is("?") && last != null && last.is(Token.Kind.POSTFIX)) {
                remarks.chose(ToolNote.NOT_GREEDY, word.span());
            } else if ((word.is("?") || word.is("*") || word.is("+")) && last != null && endsElement(last)) {
                tokens.add(word.as(Token.Kind.POSTFIX, word.text()));
            } else {
                throw misplaced(word);
            }
            remarks.check(Limit.SYMBOLS, tokens.size(), word.span());
        }
        return tokens;
    }

    private static boolean endsElement(Token token) {
        return token.is(Token.Kind.TERMINAL) || token.is(Token.Kind.NONTERMINAL) || token.is(Token.Kind.CLOSE);
    }

    /** Also without labels, arguments and options. */
    private Deque<Word> withoutCode(List<Word> words) {
        Deque<Word> kept = new ArrayDeque<>();
        for (int at = 0; at < words.size(); at++) {
            Word word = words.get(at);
            Word next = words.get(Math.min(at + 1, words.size() - 1));
            if (word.is(Kind.CODE) && next.is("?")) {
                remarks.chose(ToolNote.PREDICATE, word.span());
                at++;
            } else if (AntlrTokens.isLabel(words, at)) {
                at += next.is("=") || next.is("+=") ? 1 : 0;
            } else if (word.is(Kind.ANNOTATION)
                    && word.text().startsWith("[")
                    && (at == 0 || !words.get(at - 1).is(Kind.NAME))) {
                throw misplaced(word); // A set of characters, which only a lexer rule may hold.
            } else if (!word.is(Kind.CODE) && !word.is(Kind.ANNOTATION) && !word.is("#")) {
                boolean startsOptions = word.text().equals("options") && next.is(Kind.CODE);
                boolean endsOptions =
                        word.is(":") && !kept.isEmpty() && kept.getLast().is("(");
                if (!startsOptions && !endsOptions) {
                    kept.add(word);
                }
            }
        }
        return kept;
    }

    private Token symbol(Word word) {
        if (nonterminals.contains(word.text())) {
            return word.as(Token.Kind.NONTERMINAL, word.text());
        }
        boolean mayBeElsewhere = AntlrScanner.isTokenName(word)
                && (file.isPartial() || file.lexerRules().isEmpty());
        if (word.is(Kind.NAME) && !terminals.isDefined(word.text()) && !mayBeElsewhere) {
            remarks.report(ToolProblem.UNDEFINED_RULE, word.span(), word.text());
        } else if (word.text().equals(AntlrTokens.END)) {
            remarks.chose(ToolNote.END_TOKEN, word.span(), word.text());
        } else if (word.text().equals("''")) {
            throw misplaced(word);
        }
        return word.as(Token.Kind.TERMINAL, terminals.name(word));
    }

    /** The token, or the tokens in brackets, after a {@code ~}. */
    private Set<String> excluded(Word not, Deque<Word> words) {
        Set<String> names = new HashSet<>();
        boolean inBrackets = false;
        do {
            Word word = words.isEmpty() ? not : words.pop();
            if (word.is("(") || word.is(")")) {
                inBrackets = word.is("(");
            } else if (word.is(Kind.LITERAL) || AntlrScanner.isTokenName(word)) {
                names.add(terminals.name(word));
            } else if (!word.is("|")) {
                throw misplaced(word);
            }
        } while (inBrackets);
        return names;
    }

    /** A choice of all other tokens. */
    private List<Token> anyBut(Set<String> excluded, Word sign) {
        remarks.chose(ToolNote.WILDCARD, sign.span(), sign.text());
        List<Token> tokens = new ArrayList<>();
        for (String name : terminals.all()) {
            if (!excluded.contains(name)) {
                tokens.add(tokens.isEmpty() ? sign.as(Token.Kind.OPEN, "(") : sign.as(Token.Kind.BAR, "|"));
                tokens.add(sign.as(Token.Kind.TERMINAL, name));
            }
        }
        if (tokens.isEmpty()) {
            return List.of(sign.as(Token.Kind.TERMINAL, "OTHER")); // All other tokens are in the lexer's file.
        }
        tokens.add(sign.as(Token.Kind.CLOSE, ")"));
        return tokens;
    }

    private Remarks.Stop misplaced(Word word) {
        return remarks.stop(ToolProblem.BAD_ANTLR, word.span(), word.text());
    }
}
