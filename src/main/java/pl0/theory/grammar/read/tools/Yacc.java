package pl0.theory.grammar.read.tools;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pl0.source.Span;
import pl0.theory.grammar.read.Choice;
import pl0.theory.grammar.read.Limit;
import pl0.theory.grammar.read.Names;
import pl0.theory.grammar.read.Problem;
import pl0.theory.grammar.read.ReadOptions;
import pl0.theory.grammar.read.Remarks;
import pl0.theory.grammar.read.ScannedRule;
import pl0.theory.grammar.read.Token;
import pl0.theory.grammar.read.notation.Scanner;
import pl0.theory.grammar.read.rules.Directives;
import pl0.theory.grammar.read.rules.PlainText;
import pl0.theory.grammar.read.tools.YaccScanner.Kind;
import pl0.theory.grammar.read.tools.YaccScanner.Word;

/** Reads the declarations and rules of a Yacc or Bison file. Code, and declarations about code, are skipped. */
public final class Yacc {
    private static final Pattern SECTION_MARK = Pattern.compile("(?m)^[ \\t]*+%%");

    private final List<Word> words;
    private final Directives directives;
    private final Remarks remarks;

    /** After {@code %token PLUS "+"}, the string means that token. */
    private final Map<String, String> aliases = new HashMap<>();

    private final List<ScannedRule> rules = new ArrayList<>();
    private int at;

    private Yacc(List<Word> words, Directives directives, Remarks remarks) {
        this.words = words;
        this.directives = directives;
        this.remarks = remarks;
    }

    /** Empty if the file is not Yacc. */
    public static Optional<List<ScannedRule>> read(
            PlainText plain, ReadOptions options, Directives directives, Remarks remarks) {
        List<Word> words = YaccScanner.scan(plain);
        boolean hasSections = SECTION_MARK.matcher(plain.text()).find();
        if (!hasSections
                && (options.notation() != null || options.spacing() != null || !areRulesWithCode(words, plain))) {
            return Optional.empty();
        } else if (!hasSections) {
            remarks.chose(Choice.YACC, new Span(0, 0));
        }
        words.stream().filter(word -> word.kind() == Kind.UNCLOSED).findFirst().ifPresent(word -> {
            throw remarks.stop(Problem.UNCLOSED_TEXT, word.span(), word.text());
        });
        Yacc yacc = new Yacc(
                words.stream().filter(word -> word.kind() != Kind.IGNORED).toList(), directives, remarks);
        yacc.read();
        return Optional.of(yacc.rules);
    }

    /** Yacc's rules without code are left to the reader of all other notations. */
    private static boolean areRulesWithCode(List<Word> words, PlainText plain) {
        return words.stream()
                        .anyMatch(word ->
                                word.kind() == Kind.IGNORED && word.text().equals("{"))
                && words.stream().anyMatch(word -> word.is(":"))
                && (plain.text().contains("$$")
                        || (words.stream().anyMatch(word -> word.kind() == Kind.LITERAL)
                                && words.stream().anyMatch(word -> word.is(";"))))
                && words.stream().allMatch(word -> word.kind() != Kind.SIGN || ":|;".contains(word.text()));
    }

    private void read() {
        // Rules that were copied with only the %% after them have no declarations.
        int mark = IntStream.range(0, words.size())
                .filter(i -> words.get(i).is("%%"))
                .findFirst()
                .orElse(words.size());
        int end = startsRule() ? mark : words.size();
        while (at < end) {
            Word word = words.get(at);
            if (word.is("%%") || word.is(";")) {
                at++;
            } else if (word.kind() == Kind.KEYWORD) {
                declaration(mark < words.size() && at < mark);
            } else if (startsRule()) {
                rule();
            } else {
                throw remarks.stop(Problem.BAD_YACC, word.span(), word.text());
            }
        }
    }

    private boolean startsRule() {
        return at + 1 < words.size()
                && words.get(at).kind() == Kind.NAME
                && words.get(at + 1).is(":");
    }

    private void declaration(boolean aboveRules) {
        Word keyword = words.get(at++);
        List<String> names = new ArrayList<>();
        for (; at < words.size() && words.get(at).kind() != Kind.KEYWORD && (aboveRules || !startsRule()); at++) {
            Word word = words.get(at);
            if (keyword.is("%token")
                    && word.text().startsWith("\"")
                    && words.get(at - 1).kind() == Kind.NAME) {
                aliases.put(word.text(), words.get(at - 1).text());
            } else if (!word.is(";") && !word.is(",")) {
                names.add(name(word));
            }
        }
        if (!directives.declare(keyword.text(), names, keyword.span())
                && (keyword.is("%start") || keyword.is("%prefer"))) {
            remarks.report(Problem.BAD_DECLARATION, keyword.span(), keyword.text());
        }
    }

    private String name(Word word) {
        String text = word.text();
        return word.kind() == Kind.LITERAL
                ? aliases.getOrDefault(text, Scanner.unescaped(text.substring(1, text.length() - 1)))
                : text;
    }

    private void rule() {
        Word left = words.get(at);
        List<Token> tokens = new ArrayList<>();
        for (at += 2; at < words.size() && !startsRule() && !words.get(at).is("%%"); at++) {
            Word word = words.get(at);
            if (word.is(";")) {
                if (at + 1 == words.size() || !words.get(at + 1).is("|")) {
                    break;
                }
            } else if (word.is("%prec") && at + 1 < words.size()) {
                tokens.add(new Token(Token.Kind.PREC, name(words.get(++at)), word.span(), true));
            } else if (!word.is("%dprec") && !word.is("%merge") && !word.is("%expect")) {
                tokens.add(new Token(kind(word), name(word), word.span(), true));
            }
        }
        rules.add(new ScannedRule(left.text(), false, ":", left.span(), tokens));
        remarks.check(Limit.RULES, rules.size(), left.span());
    }

    private Token.Kind kind(Word word) {
        if (word.is("|")) {
            return Token.Kind.BAR;
        } else if (word.is("%empty") || word.text().equals("\"\"")) {
            return Token.Kind.EMPTY;
        }
        return switch (word.kind()) {
            case NAME -> Token.Kind.TEXT;
            case LITERAL -> Token.Kind.TERMINAL;
            case ACTION -> Token.Kind.ACTION;
            default -> throw remarks.stop(Problem.BAD_YACC, word.span(), word.text());
        };
    }

    /** In Yacc a name is always one symbol, and the empty string has no name but those that pl0 knows. */
    public static ScannedRule decide(ScannedRule rule, Names names, ReadOptions options) {
        return rule.with(rule.tokens().stream()
                .map(token -> {
                    if (!token.is(Token.Kind.TEXT)) {
                        return token;
                    } else if (names.has(token.text())) {
                        return token.as(Token.Kind.NONTERMINAL);
                    }
                    boolean empty = token.text().matches("ε|λ|eps|epsilon")
                            || token.text().equals(options.epsilon());
                    return token.as(empty ? Token.Kind.EMPTY : Token.Kind.TERMINAL);
                })
                .toList());
    }
}
