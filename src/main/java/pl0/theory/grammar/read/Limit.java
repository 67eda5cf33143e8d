package pl0.theory.grammar.read;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl0.source.Text;
import pl0.theory.grammar.Production;
import pl0.theory.grammar.Symbol;

/** How large a grammar may be. Within these limits its sets take a few seconds at worst. */
public enum Limit implements Text.Holder {
    CHARACTERS(2_000_000, new Text("characters", "个字符")),
    TITLE(500, new Text("lines above the first rule", "行（第一条产生式之前）")),
    LINES(50_000, new Text("lines besides comments", "行（不计注释）")),
    NAME(200, new Text("characters in a name", "个字符（单个名字）")),
    RULES(5_000, new Text("rules", "条产生式")),
    NONTERMINALS(1_000, new Text("nonterminals", "个非终结符")),
    TERMINALS(1_000, new Text("terminals", "个终结符")),
    RULE_LENGTH(200, new Text("symbols in a rule", "个符号（单条产生式）")),
    SYMBOLS(20_000, new Text("symbols in all right sides", "个符号（所有右部合计）")),
    NESTING(50, new Text("brackets inside each other", "层括号嵌套"));

    private final int most;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Text text;

    Limit(int most, Text text) {
        this.most = most;
        this.text = text;
    }

    public int most() {
        return most;
    }

    /** The first limit on rules and symbols that these productions pass. */
    public static Optional<Limit> passedBy(List<Production> productions) {
        List<Symbol> used = productions.stream()
                .flatMap(production -> production.right().stream())
                .toList();
        Map<Limit, Long> counts = Map.of(
                RULES, (long) productions.size(),
                NONTERMINALS,
                        productions.stream().map(Production::left).distinct().count(),
                TERMINALS, used.stream().filter(Symbol::isTerminal).distinct().count(),
                RULE_LENGTH,
                        productions.stream()
                                .mapToLong(production -> production.right().size())
                                .max()
                                .orElse(0),
                SYMBOLS, (long) used.size());
        return Arrays.stream(values())
                .filter(limit -> counts.getOrDefault(limit, 0L) > limit.most)
                .findFirst();
    }

    @Override
    public Text text() {
        return text;
    }
}
