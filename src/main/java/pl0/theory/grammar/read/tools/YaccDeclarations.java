package pl0.theory.grammar.read.tools;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pl0.theory.grammar.Declarations;
import pl0.theory.grammar.read.Problem;
import pl0.theory.grammar.read.Remarks;
import pl0.theory.grammar.read.rules.Directives;
import pl0.theory.grammar.read.tools.Word.Kind;

/** What a Yacc file declares about its tokens. An alias may be used above its declaration, so all are known first. */
final class YaccDeclarations {
    private static final Set<String> PRECEDENCES = Set.of("%left", "%right", "%nonassoc", "%precedence");
    private static final Set<String> PREDEFINED = Set.of("error", "YYerror", "YYUNDEF", "YYEOF");

    private final Set<String> tokens = new HashSet<>(PREDEFINED);
    private final Set<String> ranked = new HashSet<>();

    /** After {@code %token PLUS "+"}, the string means that token. */
    private final Map<String, Word> aliases = new HashMap<>();

    /** The words that may name a token, as {@link #key} writes them. */
    private final Set<String> written = new HashSet<>();

    private String endToken = "YYEOF";
    private boolean ranksRulesByLastToken = true;

    /** Each declaration is its keyword and the words after it. {@code used} are those of the right sides. */
    YaccDeclarations(List<List<Word>> declarations, List<Word> used, Set<String> nonterminals) {
        declarations.stream()
                .filter(words -> words.get(0).is("%token") || words.get(0).is("%term"))
                .forEach(this::declareTokens);
        used.stream()
                .filter(word -> isSymbol(word) && !nonterminals.contains(word.text()))
                .forEach(word -> written.add(key(resolved(word))));
    }

    private void declareTokens(List<Word> words) {
        Word token = null;
        for (int at = 1; at < words.size(); at++) {
            Word word = words.get(at);
            boolean marksTranslation = word.text().equals("_")
                    && at + 1 < words.size()
                    && words.get(at + 1).is("(");
            if (token != null && word.is(Kind.LITERAL) && word.text().startsWith("\"")) {
                aliases.put(word.content(), token);
                token = null;
            } else if (token != null && word.is(Kind.NUMBER) && word.text().matches("0x?0*")) {
                endToken = token.text();
            } else if (isSymbol(word) && !marksTranslation) {
                token = word;
                tokens.add(word.text());
            }
        }
    }

    /** Hands on the declarations that bear on the grammar, and names those that change Bison's parser but not pl0's. */
    void apply(List<List<Word>> declarations, Directives directives, Remarks remarks) {
        for (List<Word> words : declarations) {
            Word keyword = words.get(0);
            String directive = keyword.is("%binary") ? "%nonassoc" : keyword.text();
            List<String> names = words.stream()
                    .filter(YaccDeclarations::isSymbol)
                    .map(this::name)
                    .toList();
            if (PRECEDENCES.contains(directive)) {
                tokens.addAll(names);
                ranked.addAll(names);
            } else if (keyword.is("%no-default-prec") || keyword.is("%default-prec")) {
                ranksRulesByLastToken = keyword.is("%default-prec");
            } else if (keyword.is("%glr-parser")) {
                remarks.chose(ToolNote.GLR, keyword.span());
            } else if (keyword.is("%define") && names.contains("lr.type") && !names.contains("lalr")) {
                remarks.chose(ToolNote.LR_TYPE, keyword.span());
            }
            if (!directives.declare(directive, names, keyword.span())
                    && (keyword.is("%start") || keyword.is("%prefer"))) {
                remarks.report(Problem.BAD_DECLARATION, keyword.span(), keyword.text());
            }
        }
        Map<String, String> spellings = new HashMap<>();
        aliases.forEach((alias, token) -> spellings.put(alias, name(token)));
        directives.tool(new Declarations.Tool(true, spellings, endToken));
    }

    static boolean isSymbol(Word word) {
        return word.is(Kind.NAME) || word.is(Kind.LITERAL);
    }

    /** {@code A}, {@code 'A'} and {@code "A"} are three tokens. A literal keeps its quotes where it must. */
    String name(Word word) {
        Word token = resolved(word);
        if (!token.is(Kind.LITERAL)) {
            return token.text();
        }
        String content = token.content();
        boolean clashes =
                written.contains(content) || (token.text().startsWith("\"") && written.contains("'" + content + "'"));
        return clashes ? key(token) : content;
    }

    private Word resolved(Word word) {
        return word.is(Kind.LITERAL) && word.text().startsWith("\"")
                ? aliases.getOrDefault(word.content(), word)
                : word;
    }

    private static String key(Word word) {
        return word.is(Kind.LITERAL)
                ? word.text().charAt(0) + word.content() + word.text().charAt(0)
                : word.text();
    }

    boolean isToken(String name) {
        return tokens.contains(name);
    }

    boolean hasPrecedence(String name) {
        return ranked.contains(name);
    }

    boolean ranksRulesByLastToken() {
        return ranksRulesByLastToken;
    }

    boolean isEnd(String name) {
        return name.equals(endToken);
    }
}
