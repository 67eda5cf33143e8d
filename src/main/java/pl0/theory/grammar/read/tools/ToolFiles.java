package pl0.theory.grammar.read.tools;

import java.util.List;
import java.util.Optional;
import pl0.theory.grammar.read.Names;
import pl0.theory.grammar.read.ReadOptions;
import pl0.theory.grammar.read.Remarks;
import pl0.theory.grammar.read.ScannedRule;
import pl0.theory.grammar.read.rules.Directives;
import pl0.theory.grammar.read.rules.PlainText;

/** Reads the input file of a parser generator, whose manual leaves nothing to guess. */
public final class ToolFiles {
    private ToolFiles() {}

    /** At least one rule, with every token decided. Empty if the file is no tool's. */
    public static Optional<List<ScannedRule>> read(
            PlainText plain, ReadOptions options, Directives directives, Remarks remarks) {
        return Antlr.read(plain, directives, remarks)
                .or(() -> Yacc.read(plain, options, directives, remarks))
                .map(rules -> {
                    Names names = new Names();
                    rules.forEach(rule -> names.define(rule.left(), false, rule.span(), remarks));
                    names.require(remarks);
                    return rules;
                });
    }
}
