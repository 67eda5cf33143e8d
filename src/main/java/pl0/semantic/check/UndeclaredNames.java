package pl0.semantic.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.semantic.symbols.Scope;
import pl0.semantic.symbols.Scope.Entry;
import pl0.semantic.symbols.Symbol;
import pl0.semantic.symbols.SymbolTable;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Help;
import pl0.source.Phrase;
import pl0.source.Source;
import pl0.source.Spelling;
import pl0.syntax.ast.Ast;
import pl0.syntax.recovery.ForeignWords;

/**
 * Reports each undeclared name once, at its first use, with a guess at the cause. The reports wait for the end of the
 * walk, because the name may turn out to belong to a routine further down.
 */
final class UndeclaredNames {
    /** A guess looks at every scope and name in sight. To keep the time linear, guessing ends after so many. */
    private static final int MOST_LOOKS = 300_000;

    private record FirstUse(
            Ast.Name name,
            @Nullable Phrase declaredLater,
            @Nullable Phrase misspelt) {}

    private final SymbolTable table;
    private final Source source;
    private final Diagnostics diagnostics;
    private final Map<String, FirstUse> firstUses = new LinkedHashMap<>();
    private final List<Scope> closedScopes = new ArrayList<>();
    private final Set<String> excused = new HashSet<>();
    private int looks;

    UndeclaredNames(SymbolTable table, Source source, Diagnostics diagnostics) {
        this.table = table;
        this.source = source;
        this.diagnostics = diagnostics;
    }

    void add(Ast.Name name) {
        String key = table.key(name.text());
        FirstUse known = firstUses.get(key);
        // A block's declarations are checked before the statements of its routines, which may stand earlier.
        if ((known == null || name.span().start() < known.name().span().start())
                && !excused.contains(Spelling.fold(key))
                && !diagnostics.guesses().covers(name.span())
                && !diagnostics.guesses().excuses(name.text())) {
            boolean guess = looks < MOST_LOOKS;
            firstUses.put(
                    key, new FirstUse(name, guess ? declaredLater(key, name) : null, guess ? misspelt(name) : null));
        }
    }

    void excuse(String name) {
        excused.add(Spelling.fold(name));
    }

    void remember(Scope closed) {
        closedScopes.add(closed);
    }

    void report() {
        if (firstUses.isEmpty()) {
            return;
        }
        Map<String, Phrase> elsewhere = localsOfRoutines();
        for (FirstUse use : firstUses.values()) {
            Ast.Name name = use.name();
            Phrase help = use.declaredLater() != null
                    ? use.declaredLater()
                    : elsewhere.getOrDefault(table.key(name.text()), use.misspelt());
            diagnostics.reportWithHelp(
                    Code.UNDECLARED_NAME, name.span(), help != null ? help : Help.DECLARE_IT, name.text());
        }
    }

    /** Help for a name that other languages have built in. */
    private static @Nullable Phrase foreign(Ast.Name name) {
        return switch (Spelling.fold(name.text())) {
            case "sqr", "pow", "exp", "ln", "sin", "cos", "succ", "pred", "random" ->
                Help.NOT_BUILT_IN.with(name.text());
            case "read", "write", "print" -> Help.INPUT_OUTPUT;
            default -> ForeignWords.advice(Spelling.fold(name.text()));
        };
    }

    private @Nullable Phrase declaredLater(String key, Ast.Name name) {
        for (Scope scope : table.scopes()) {
            List<Entry> later = scope.matching(key, name.text());
            if (!later.isEmpty()) {
                return Help.DECLARED_LATER.with(name.text(), line(later.get(0)));
            }
        }
        return null;
    }

    private @Nullable Phrase misspelt(Ast.Name name) {
        List<String> inSight = new ArrayList<>();
        for (int level = table.scopes().size() - 1; level >= 0; level--) {
            Scope scope = table.scopes().get(level);
            looks += 1 + scope.entries().size();
            for (Entry entry : scope.entries()) {
                if (entry.reached || entry.symbol instanceof Symbol.Routine) {
                    inSight.add(entry.name.text());
                }
            }
        }
        Phrase help = foreign(name);
        if (help == null) {
            inSight.addAll(InputOutputChecker.WORDS);
        }
        int fewest = Integer.MAX_VALUE;
        for (String meant : inSight) {
            int slips = Spelling.slips(name.text(), meant);
            if (slips < fewest && !meant.equals(name.text())) {
                fewest = slips;
                help = (slips == 0 ? Help.OTHER_CASE : Help.SIMILAR_NAME).with(meant);
            }
        }
        return help;
    }

    private Map<String, Phrase> localsOfRoutines() {
        Map<String, Phrase> locals = new HashMap<>();
        for (Scope scope : closedScopes) {
            Symbol.Routine owner = scope.routine();
            for (Entry entry : scope.entries()) {
                String key = table.key(entry.name.text());
                if (owner != null && firstUses.containsKey(key)) {
                    locals.putIfAbsent(key, Help.LOCAL_TO.with(entry.name.text(), line(entry), owner.name()));
                }
            }
        }
        return locals;
    }

    private int line(Entry entry) {
        return source.line(entry.name.span().start());
    }
}
