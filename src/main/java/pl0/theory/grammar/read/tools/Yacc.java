package pl0.theory.grammar.read.tools;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pl0.source.Span;
import pl0.theory.grammar.read.Choice;
import pl0.theory.grammar.read.Limit;
import pl0.theory.grammar.read.Problem;
import pl0.theory.grammar.read.ReadOptions;
import pl0.theory.grammar.read.Remarks;
import pl0.theory.grammar.read.ScannedRule;
import pl0.theory.grammar.read.Token;
import pl0.theory.grammar.read.rules.Directives;
import pl0.theory.grammar.read.rules.PlainText;
import pl0.theory.grammar.read.tools.Word.Kind;

/** Reads the rules of a Yacc or Bison file, in Bison's order. */
final class Yacc {
    private static final Pattern SECTION_MARK = Pattern.compile("(?m)^[ \\t]*+%%");
    private static final Set<String> ARROWS = Set.of(":", "->", "→", "::=");

    /** Each takes a number or a {@code <function>}, and has no bearing on the grammar. */
    private static final Set<String> GLR_WORDS = Set.of("%dprec", "%merge", "%expect", "%expect-rr");

    private record Alternative(Word left, Word opener, List<Word> words) {}

    private final List<Word> words;
    private final boolean hasSections;
    private final ReadOptions options;
    private final Remarks remarks;
    private final List<List<Word>> declarations = new ArrayList<>();
    private final List<Alternative> alternatives = new ArrayList<>();
    private final Set<String> nonterminals = new HashSet<>();
    private final Set<String> taken = new HashSet<>();
    private final List<ScannedRule> rules = new ArrayList<>();
    private int at;
    private int markers;

    private Yacc(List<Word> words, boolean hasSections, ReadOptions options, Remarks remarks) {
        this.words = words.stream().filter(word -> !word.is(Kind.ANNOTATION)).toList();
        this.hasSections = hasSections;
        this.options = options;
        this.remarks = remarks;
    }

    /** Empty if the file is not Yacc. */
    static Optional<List<ScannedRule>> read(
            PlainText plain, ReadOptions options, Directives directives, Remarks remarks) {
        List<Word> words = YaccScanner.scan(plain);
        boolean hasSections = SECTION_MARK.matcher(plain.text()).find()
                || (plain.text().stripLeading().startsWith("%")
                        && words.stream().anyMatch(word -> word.is("%%")));
        if (!hasSections
                && (options.notation() != null || options.spacing() != null || !areRulesWithCode(words, plain))) {
            return Optional.empty();
        } else if (!hasSections) {
            remarks.chose(Choice.YACC, new Span(0, 0));
        }
        ToolText.requireClosed(words, remarks);
        Yacc yacc = new Yacc(words, hasSections, options, remarks);
        yacc.cut();
        return Optional.of(yacc.rules(directives));
    }

    /** Yacc's rules without code are left to the reader of all other notations. */
    private static boolean areRulesWithCode(List<Word> words, PlainText plain) {
        return words.stream().anyMatch(word -> word.is(Kind.CODE))
                && words.stream().anyMatch(word -> word.is(":"))
                && (plain.text().contains("$$")
                        || (words.stream().anyMatch(word -> word.is(Kind.LITERAL))
                                && words.stream().anyMatch(word -> word.is(";"))))
                && words.stream().allMatch(word -> !word.is(Kind.SIGN) || ":|;".contains(word.text()));
    }

    /** Cuts the words into declarations and alternatives. */
    private void cut() {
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
            } else if (word.is(Kind.KEYWORD)) {
                boolean aboveRules = mark < words.size() && at < mark;
                int start = at++;
                while (at < words.size() && !words.get(at).is(Kind.KEYWORD) && (aboveRules || !startsRule())) {
                    at++;
                }
                declarations.add(words.subList(start, at));
            } else if (startsRule()) {
                cutRule();
            } else {
                throw remarks.stop(Problem.BAD_YACC, word.span(), word.text());
            }
        }
    }

    private boolean startsRule() {
        return at + 1 < words.size()
                && words.get(at).is(Kind.NAME)
                && ARROWS.stream().anyMatch(words.get(at + 1)::is);
    }

    private void cutRule() {
        Word left = words.get(at);
        nonterminals.add(left.text());
        alternatives.add(new Alternative(left, left, new ArrayList<>()));
        for (at += 2; at < words.size() && !startsRule() && !words.get(at).is("%%"); at++) {
            Word word = words.get(at);
            Word next = words.get(Math.min(at + 1, words.size() - 1));
            boolean startsOldAction = word.is("=") && next.is(Kind.CODE);
            if (word.is(";")) {
                if (!next.is("|") && !(next.is(";") && at + 1 < words.size())) {
                    break;
                }
            } else if (word.is("|")) {
                alternatives.add(new Alternative(left, word, new ArrayList<>()));
            } else if (GLR_WORDS.contains(word.text())) {
                at += next.is(Kind.NUMBER) ? 1 : 0;
            } else if (!startsOldAction) {
                alternatives.get(alternatives.size() - 1).words().add(word);
            }
            remarks.check(Limit.RULES, alternatives.size(), left.span());
        }
    }

    private List<ScannedRule> rules(Directives directives) {
        List<Word> used =
                alternatives.stream().flatMap(each -> each.words().stream()).toList();
        words.stream().filter(YaccDeclarations::isSymbol).forEach(word -> taken.add(word.text()));
        // A marker's rule comes before the rule that holds it, so the first rule need not be the start symbol's.
        alternatives.stream()
                .findFirst()
                .map(Alternative::left)
                .ifPresent(left -> directives.declare("%start", List.of(left.text()), left.span()));
        YaccDeclarations declared = new YaccDeclarations(declarations, used, nonterminals);
        declared.apply(declarations, directives, remarks);
        alternatives.forEach(alternative -> add(alternative, declared));
        return rules;
    }

    private void add(Alternative alternative, YaccDeclarations declared) {
        Word left = alternative.left();
        if (declared.isToken(left.text())) {
            remarks.report(ToolProblem.TOKEN_WITH_RULE, left.span(), left.text());
        }
        List<Token> tokens = new ArrayList<>();
        Token prec =
                declared.ranksRulesByLastToken() ? null : alternative.opener().as(Token.Kind.PREC, "");
        Word code = null;
        for (Iterator<Word> rest = alternative.words().iterator(); rest.hasNext(); ) {
            Word word = rest.next();
            if (word.is("%prec") && rest.hasNext()) {
                Word name = rest.next();
                prec = word.as(Token.Kind.PREC, declared.name(name));
                if (!declared.hasPrecedence(prec.text())) {
                    remarks.report(ToolProblem.NO_PRECEDENCE, name.span(), prec.text());
                }
                continue;
            }
            Token token = word.is(Kind.CODE) ? null : token(word, declared);
            if (code != null && (token == null || token.is(Token.Kind.TERMINAL) || token.is(Token.Kind.NONTERMINAL))) {
                tokens.add(marker(code));
            }
            code = token == null ? word : null;
            if (token != null) {
                tokens.add(token);
            }
        }
        if (tokens.isEmpty()) {
            tokens.add(alternative.opener().as(Token.Kind.EMPTY, ""));
        }
        if (prec != null) {
            tokens.add(new Token(
                    Token.Kind.PREC, prec.text(), tokens.get(tokens.size() - 1).span(), true));
        }
        rules.add(new ScannedRule(left.text(), false, ":", left.span(), tokens));
    }

    /** To run code in the middle of a rule, the parser must reduce there, and that can cause a conflict. */
    private Token marker(Word code) {
        String name;
        do {
            name = "M" + ++markers;
        } while (taken.contains(name));
        remarks.chose(ToolNote.MARKER, code.span(), name);
        rules.add(new ScannedRule(name, false, ":", code.span(), List.of()));
        return code.as(Token.Kind.NONTERMINAL, name);
    }

    private Token token(Word word, YaccDeclarations declared) {
        String text = word.text();
        if (word.is("%empty") || text.equals("\"\"")) {
            return word.as(Token.Kind.EMPTY, text);
        } else if (word.is(Kind.ACTION)) {
            return word.as(Token.Kind.ACTION, text);
        } else if (!YaccDeclarations.isSymbol(word)) {
            throw remarks.stop(Problem.BAD_YACC, word.span(), text);
        } else if (nonterminals.contains(text)) {
            return word.as(Token.Kind.NONTERMINAL, text);
        }
        boolean undeclared = word.is(Kind.NAME) && !declared.isToken(text);
        if (text.equals(options.epsilon()) || (undeclared && text.matches("ε|λ|eps|epsilon"))) {
            return word.as(Token.Kind.EMPTY, text);
        }
        // Rules that were copied without their declarations still have their tokens in capitals.
        if (undeclared && (hasSections || !text.equals(text.toUpperCase(Locale.ROOT)))) {
            remarks.report(ToolProblem.UNDECLARED_SYMBOL, word.span(), text);
        }
        String name = declared.name(word);
        if (declared.isEnd(name)) {
            remarks.chose(ToolNote.END_TOKEN, word.span(), name);
        }
        return word.as(Token.Kind.TERMINAL, name);
    }
}
