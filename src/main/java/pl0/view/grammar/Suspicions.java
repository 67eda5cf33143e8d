package pl0.view.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import pl0.source.Code;
import pl0.source.Diagnostic;
import pl0.source.Language;
import pl0.source.Text;
import pl0.theory.grammar.Declarations;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.Rule;
import pl0.theory.grammar.Sets;
import pl0.theory.grammar.Usefulness;
import pl0.theory.grammar.read.Reading;
import pl0.theory.grammar.read.rules.Lookalikes;

/**
 * Warns of a grammar that hardly anyone would write. Whatever the cause, its file was probably not read as it was meant,
 * and every table made of it would be wrong.
 */
public final class Suspicions {
    private static final Text COMPARE = new Text(
            "the file may not be read as it was meant: compare it with the rules as they were read, and see {pl0 grammar check}",
            "文件可能没有按原意读入：请对照读入的产生式，并查看 {pl0 grammar check}");
    private static final Code EMPTY_LANGUAGE = Code.warning(
            "empty-language",
            "the grammar has no sentence at all: no derivation from {0} ever ends",
            "文法不产生任何句子：从 {0} 出发的推导都无法结束");
    private static final Code MOSTLY_USELESS = Code.warning(
            "mostly-useless",
            "{0} of the {1} nonterminals take part in no sentence of the start symbol {2}; {--start} names another",
            "{1} 个非终结符中有 {0} 个不参与开始符号 {2} 的任何句子；可用 {--start} 另选开始符号");
    private static final Code MOSTLY_NULLABLE = Code.warning(
            "mostly-nullable", "{0} of the {1} nonterminals derive the empty string", "{1} 个非终结符中有 {0} 个能推导出空串");
    private static final Code NAME_IN_TERMINAL = Code.warning(
            "name-in-terminal",
            "'{0}' is read as one terminal, but holds the nonterminal {1}; put spaces between symbols, or quotes around a terminal",
            "'{0}' 按一个终结符处理，但其中含有非终结符 {1}；请用空格隔开各个符号，或给终结符加上引号");

    /** A single useless symbol is the exercise, and no sign of a misreading. */
    private static final int FEWEST_USELESS = 2;

    /** Exercises on FIRST and FOLLOW make all nonterminals nullable, but have fewer than this, and spell out their ε. */
    private static final int FEWEST_NULLABLE = 8;

    private static final double USUAL_NULLABLE_SHARE = 0.75;
    private static final int FEWEST_BLANK = 3;
    private static final int MOST_TERMINALS_NAMED = 5;

    /** The reader's own nonterminals, for EBNF and for actions inside a Yacc rule. Most are nullable. */
    private static final Pattern ADDED = Pattern.compile(".+_\\d+|M\\d+");

    private final Reading reading;
    private final Grammar grammar;
    private final Usefulness usefulness;
    private final List<Integer> written;
    private final List<Diagnostic> found = new ArrayList<>();

    private Suspicions(Reading reading, Grammar grammar) {
        this.reading = reading;
        this.grammar = grammar;
        usefulness = Usefulness.of(grammar);
        written = grammar.nonterminals().stream()
                .filter(symbol -> !ADDED.matcher(grammar.name(symbol)).matches())
                .toList();
    }

    /** The reader's errors and warnings, and then the suspicions. */
    public static List<Diagnostic> withDiagnostics(Reading reading) {
        List<Diagnostic> all = new ArrayList<>(reading.diagnostics());
        reading.grammar().ifPresent(grammar -> {
            Suspicions suspicions = new Suspicions(reading, grammar);
            suspicions.namesInTerminals();
            suspicions.useless();
            suspicions.nullable();
            all.addAll(suspicions.found);
        });
        return all;
    }

    private void useless() {
        List<Integer> useless = written.stream()
                .filter(symbol -> usefulness.unproductive().contains(symbol)
                        || usefulness.unreachable().contains(symbol))
                .toList();
        String start = grammar.label(grammar.start());
        if (usefulness.unproductive().contains(grammar.start())) {
            warn(EMPTY_LANGUAGE, grammar.rulesOf(grammar.start()).get(0), start);
        } else if (useless.size() >= FEWEST_USELESS && isMost(useless.size())) {
            warn(MOSTLY_USELESS, grammar.rulesOf(useless.get(0)).get(0), useless.size(), written.size(), start);
        }
    }

    private void nullable() {
        Sets sets = new Sets(grammar);
        List<Integer> nullable = written.stream().filter(sets::nullable).toList();
        List<Rule> blank = nullable.stream()
                .flatMap(symbol ->
                        grammar.rulesOf(symbol).stream().filter(this::isBlank).limit(1))
                .toList();
        if (blank.size() >= FEWEST_BLANK
                && isMost(blank.size())
                && !grammar.declarations().tool().isYacc()) {
            warn(MOSTLY_NULLABLE, blank.get(0), nullable.size(), written.size());
        } else if (nullable.size() >= FEWEST_NULLABLE && nullable.size() > USUAL_NULLABLE_SHARE * written.size()) {
            warn(MOSTLY_NULLABLE, grammar.rulesOf(nullable.get(0)).get(0), nullable.size(), written.size());
        }
    }

    /** An empty alternative for which nothing is written has the place of the bar or the left side before it. */
    private boolean isBlank(Rule rule) {
        String text = Lookalikes.plain(reading.source().text(rule.span()))
                .replaceAll("[<>]", "")
                .strip();
        return rule.length() == 0 && (text.equals("|") || text.equals(grammar.name(rule.left())));
    }

    private boolean isMost(int count) {
        return 2 * count > written.size();
    }

    private void namesInTerminals() {
        if (!grammar.declarations().tool().equals(Declarations.Tool.NONE)) {
            return; // A parser generator leaves no doubt where a name ends.
        }
        BitSet used = new BitSet();
        used.set(grammar.start());
        grammar.rules().forEach(rule -> rule.right().forEach(used::set));
        BitSet seen = new BitSet();
        for (Rule rule : grammar.rules()) {
            for (int symbol : rule.right()) {
                if (grammar.isTerminal(symbol) && !seen.get(symbol) && found.size() < MOST_TERMINALS_NAMED) {
                    seen.set(symbol);
                    String terminal = grammar.name(symbol);
                    written.stream()
                            .filter(inner -> hides(terminal, grammar.name(inner), used.get(inner)))
                            .max(Comparator.comparingInt(
                                    inner -> grammar.name(inner).length()))
                            .filter(inner -> !isExplained(terminal, rule))
                            .ifPresent(inner -> warn(NAME_IN_TERMINAL, rule, terminal, grammar.label(inner)));
                }
            }
        }
    }

    /**
     * {@code ELSE} holds an E and {@code typedef} a type by chance. It is no chance if the nonterminal is used nowhere
     * else, if signs set it off, or if the rest of the terminal is made of symbols too.
     */
    private boolean hides(String terminal, String name, boolean isUsed) {
        if (terminal.equals(name) || !terminal.contains(name) || terminal.matches("IF|ID|DO|OR|OF|TO|AND|END")) {
            return false;
        }
        String apart = "(?<![-\\p{L}\\p{N}_ ])" + Pattern.quote(name) + "(?![-\\p{L}\\p{N}_ '])";
        int at = terminal.indexOf(name);
        return !isUsed
                || Pattern.compile(apart).matcher(terminal).find()
                || (isSymbols(terminal.substring(0, at)) && isSymbols(terminal.substring(at + name.length())));
    }

    /** Whether a text is a row of the grammar's symbols. */
    private boolean isSymbols(String text) {
        BitSet ends = new BitSet();
        ends.set(0);
        for (int start = 0; start >= 0; start = ends.nextSetBit(start + 1)) {
            for (int end = start + 1; end <= text.length(); end++) {
                String piece = text.substring(start, end);
                if (grammar.terminal(piece) >= 0 || grammar.nonterminal(piece) >= 0) {
                    ends.set(end);
                }
            }
        }
        return ends.get(text.length());
    }

    /** Whether the author has quoted the terminal, or the reader has warned of it. */
    private boolean isExplained(String terminal, Rule rule) {
        String text = Lookalikes.plain(reading.source().text(rule.span()));
        return text.contains("'" + terminal + "'")
                || text.contains('"' + terminal + '"')
                || reading.diagnostics().stream()
                        .anyMatch(warning -> warning.text().in(Language.EN).contains("'" + terminal + "'"));
    }

    private void warn(Code code, Rule rule, Object... arguments) {
        found.add(Diagnostic.of(reading.source(), code, rule.span(), arguments).withHelp(COMPARE));
    }
}
