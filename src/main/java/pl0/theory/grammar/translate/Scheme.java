package pl0.theory.grammar.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import pl0.source.Diagnostic;
import pl0.source.Phrase;
import pl0.source.Source;
import pl0.source.Spelling;
import pl0.theory.grammar.Action;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.Rule;
import pl0.theory.grammar.parse.Mistake;
import pl0.theory.grammar.translate.Expression.Attribute;

/** A translation scheme: the actions of a grammar, read and checked before any sentence is. */
public final class Scheme {
    private final Source source;
    private final Grammar grammar;
    private final Map<Integer, List<Statement>> actions = new HashMap<>();
    private final List<Diagnostic> errors = new ArrayList<>();
    private boolean hasJumps;

    /** The source is the grammar's file. */
    public Scheme(Source source, Grammar grammar) {
        this.source = source;
        this.grammar = grammar;
        Map<Integer, List<Attribute>> reads = new HashMap<>();
        for (Rule rule : grammar.rules()) {
            Action action = rule.action();
            if (action != null) {
                try {
                    ActionParser parser = new ActionParser(source, grammar, rule, action);
                    actions.put(rule.number(), parser.statements());
                    reads.put(rule.number(), parser.reads());
                    hasJumps |= parser.calls(Builtin.NEXTQUAD);
                } catch (Mistake mistake) {
                    errors.add(mistake.diagnostic());
                }
            }
        }
        if (errors.isEmpty() && actions.isEmpty()) {
            errors.add(ActionMessage.mistake(
                            ActionMessage.NO_ACTIONS,
                            source,
                            grammar.rules().get(0).span(),
                            ActionMessage.SEE_EXAMPLE)
                    .diagnostic());
        } else if (errors.isEmpty()) {
            checkAttributes(reads);
        }
    }

    /** An attribute that is read must be set somewhere, so that a slip of the pen shows whatever the sentence is. */
    private void checkAttributes(Map<Integer, List<Attribute>> reads) {
        Map<Integer, Set<String>> set = new HashMap<>();
        for (Rule rule : grammar.rules()) {
            for (Statement statement : statements(rule)) {
                Attribute target = statement.target();
                if (target != null && target.position() != Attribute.LOCAL) {
                    set.computeIfAbsent(owner(rule, target), symbol -> new TreeSet<>())
                            .add(target.name());
                }
            }
        }
        for (Rule rule : grammar.rules()) {
            for (Attribute read : reads.getOrDefault(rule.number(), List.of())) {
                int owner = owner(rule, read);
                Set<String> known = set.getOrDefault(owner, Set.of());
                if (!grammar.isTerminal(owner) && !known.contains(read.name())) {
                    Phrase advice = known.stream()
                            .filter(name -> Spelling.slips(read.name(), name) < Integer.MAX_VALUE)
                            .findFirst()
                            .map(name -> ActionMessage.DID_YOU_MEAN.with(name))
                            .orElse(null);
                    errors.add(ActionMessage.mistake(
                                    ActionMessage.UNKNOWN_ATTRIBUTE,
                                    source,
                                    read.span(),
                                    advice,
                                    read.name(),
                                    grammar.label(owner))
                            .diagnostic());
                }
            }
        }
    }

    private static int owner(Rule rule, Attribute attribute) {
        return attribute.position() == Attribute.LEFT ? rule.left() : rule.symbol(attribute.position());
    }

    /** A scheme with errors must not be run. */
    public List<Diagnostic> errors() {
        return List.copyOf(errors);
    }

    /** Whether the actions refer to quadruples by their numbers. */
    public boolean hasJumps() {
        return hasJumps;
    }

    Source source() {
        return source;
    }

    Grammar grammar() {
        return grammar;
    }

    List<Statement> statements(Rule rule) {
        return actions.getOrDefault(rule.number(), List.of());
    }
}
