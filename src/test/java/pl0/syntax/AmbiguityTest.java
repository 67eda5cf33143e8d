package pl0.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNConfigSet;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.dfa.DFA;
import org.junit.jupiter.api.Test;
import pl0.syntax.grammar.Pl0Parser;
import pl0.syntax.lexer.Token;
import pl0.syntax.lexer.TokenKind;
import pl0.syntax.parser.StopAtFirstError;
import pl0.syntax.parser.TokenFeed;

/** The sentences are derived from the grammar itself, so a new rule is tried as soon as it is written. */
class AmbiguityTest {
    private static final ATN GRAMMAR = Pl0Parser._ATN;
    private static final int LONGEST = 150;

    private final Random random = new Random(1);
    private final Set<Integer> rulesUsed = new HashSet<>();

    @Test
    void onlyTheDanglingElseIsAmbiguous() {
        Set<String> ambiguities = new HashSet<>();
        for (int tried = 0; tried < 3000; ) {
            List<Token> sentence = new ArrayList<>();
            if (derive(Pl0Parser.RULE_program, sentence)) {
                parse(sentence, ambiguities);
                tried++;
            }
        }
        parse(
                List.of("IF ODD NAME THEN IF ODD NAME THEN ELSE PERIOD".split(" ")).stream()
                        .map(kind -> new Token(TokenKind.valueOf(kind), 0, 1))
                        .toList(),
                ambiguities);
        assertEquals(Pl0Parser.ruleNames.length, rulesUsed.size());
        assertTrue(ambiguities.contains("statement at ELSE"));
        ambiguities.removeIf(
                found -> found.matches("(statement|elif) at (ELSE|ELIF|ELSIF)")); // 'elif' dangles as 'else' does.
        assertEquals(Set.of(), ambiguities);
    }

    /** Walks a rule at random, and gives up when the sentence grows too long. */
    private boolean derive(int rule, List<Token> sentence) {
        ATNState state = GRAMMAR.ruleToStartState[rule];
        while (!(state instanceof RuleStopState)) {
            // The last way is the one out of a loop. Favouring it keeps formulas from growing for ever.
            int ways = state.getNumberOfTransitions();
            boolean brief = ways <= 3 && rule >= Pl0Parser.RULE_condition && random.nextInt(4) > 0;
            Transition step = state.transition(brief ? ways - 1 : random.nextInt(ways));
            state = step.target;
            if (step instanceof RuleTransition call) {
                if (sentence.size() > LONGEST || !derive(call.ruleIndex, sentence)) {
                    return false;
                }
                state = call.followState;
            } else if (!step.isEpsilon()) {
                int[] types = step.label().toArray();
                sentence.add(new Token(TokenKind.ofType(types[random.nextInt(types.length)]), 0, 1));
            }
        }
        rulesUsed.add(rule);
        return true;
    }

    private static void parse(List<Token> sentence, Set<String> ambiguities) {
        Pl0Parser parser = new Pl0Parser(new CommonTokenStream(new TokenFeed(sentence)));
        parser.getInterpreter().setPredictionMode(PredictionMode.LL_EXACT_AMBIG_DETECTION);
        parser.setErrorHandler(new StopAtFirstError());
        parser.addErrorListener(new BaseErrorListener() {
            @Override
            public void reportAmbiguity(
                    org.antlr.v4.runtime.Parser recognizer,
                    DFA decision,
                    int start,
                    int stop,
                    boolean exact,
                    BitSet alternatives,
                    ATNConfigSet configurations) {
                int at = sentence.get(start).kind() == TokenKind.SEMICOLON ? start + 1 : start;
                ambiguities.add(Pl0Parser.ruleNames[decision.atnStartState.ruleIndex] + " at "
                        + sentence.get(at).kind());
            }
        });
        parser.program();
    }
}
