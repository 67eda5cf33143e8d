package pl0.theory.grammar.read.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import pl0.theory.grammar.read.Remarks;
import pl0.theory.grammar.read.tools.Word.Kind;

/**
 * The rules of an ANTLR 4 file, each with the words of its right side.
 *
 * @param declaredTokens the names in <code>tokens { }</code>
 * @param isPartial whether other files hold more of the grammar
 */
record AntlrFile(List<Rule> parserRules, List<Rule> lexerRules, List<String> declaredTokens, boolean isPartial) {
    record Rule(Word name, List<Word> right) {}

    private static final Set<String> MODIFIERS = Set.of("fragment", "public", "private", "protected");
    private static final Set<String> STATEMENTS = Set.of("grammar", "lexer", "parser", "import", "mode");

    /** Fragments are left out, since they are no tokens. */
    static AntlrFile of(List<Word> words, Remarks remarks) {
        List<Rule> parserRules = new ArrayList<>();
        List<Rule> lexerRules = new ArrayList<>();
        List<String> declared = new ArrayList<>();
        boolean isPartial = false;
        for (int at = 0; at < words.size(); at++) {
            Word word = words.get(at);
            Word next = words.get(Math.min(at + 1, words.size() - 1));
            if (STATEMENTS.contains(word.text()) && next.is(Kind.NAME)) {
                isPartial |= word.text().equals("import") || word.text().equals("parser");
                at = find(words, at, each -> each.is(";"), remarks);
            } else if (word.is("@") || word.text().equals("catch") || (word.is(Kind.NAME) && next.is(Kind.CODE))) {
                at = find(words, at, each -> each.is(Kind.CODE), remarks);
                isPartial |= word.text().equals("options") && next.text().contains("tokenVocab");
                if (word.text().equals("tokens")) {
                    Pattern.compile("\\p{Lu}\\w*+")
                            .matcher(next.text().replaceAll("//.*|/\\*(?s:.*?)\\*/", ""))
                            .results()
                            .forEach(name -> declared.add(name.group()));
                }
            } else if (word.is(Kind.NAME) && !(MODIFIERS.contains(word.text()) && next.is(Kind.NAME))) {
                int colon = find(words, at, each -> each.is(":") || each.is(";") || each.is("|"), remarks);
                if (!words.get(colon).is(":")) {
                    throw remarks.stop(
                            ToolProblem.BAD_ANTLR,
                            words.get(colon).span(),
                            words.get(colon).text());
                }
                boolean isFragment = at > 0 && words.get(at - 1).text().equals("fragment");
                at = find(words, at, each -> each.is(";"), remarks);
                if (!isFragment) {
                    (AntlrScanner.isTokenName(word) ? lexerRules : parserRules)
                            .add(new Rule(word, words.subList(colon + 1, at)));
                }
            } else if (!word.is(Kind.NAME) && !word.is(";")) {
                throw remarks.stop(ToolProblem.BAD_ANTLR, word.span(), word.text());
            }
        }
        return new AntlrFile(parserRules, lexerRules, declared, isPartial);
    }

    private static int find(List<Word> words, int from, Predicate<Word> wanted, Remarks remarks) {
        for (int at = from; at < words.size(); at++) {
            if (wanted.test(words.get(at))) {
                return at;
            }
        }
        throw remarks.stop(
                ToolProblem.UNFINISHED_RULE,
                words.get(from).span(),
                words.get(from).text());
    }
}
