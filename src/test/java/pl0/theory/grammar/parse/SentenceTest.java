package pl0.theory.grammar.parse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.source.Source;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.Grammars;

/** Which terminals a text or a file of pairs stands for. A question mark is a token that is none. */
class SentenceTest {
    private static String read(String terminals, String text, BiFunction<Source, Grammar, Sentence> reader) {
        Grammar grammar = Grammars.read("S -> " + terminals + " | S S");
        return reader.apply(new Source("test", text.replace("\\n", "\n")), grammar).tokens().stream()
                .map(token -> token.terminal() < 0 ? "?" : grammar.name(token.terminal()))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            id + *       ¦ id+id*id#       ¦ id + id * id $
            id + num     ¦ a1 + 3.5 $      ¦ id + num $
            i + ( )      ¦ #（ｉ＋count）+3# ¦ ( i + i ) + i $
            a b          ¦ aabxb           ¦ a a b ? b $
            i t e a      ¦ itax            ¦ i t a ? $
            a ab bc      ¦ abc             ¦ a bc $
            e #          ¦ e#              ¦ e # $
            do id <= =   ¦ DO dodo<==doid  ¦ do id <= = do id $
            if then      ¦ if thne         ¦ if ? $
            a b          ¦ ε               ¦ $
            """)
    void text(String terminals, String text, String expected) {
        assertEquals(expected, read(terminals, text, Sentence::ofText));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            i = ( )          ¦ (14,"x")\\n(7,"=") (12,"(")(13,")")\\n(15,"#") ¦ i = ( ) $
            id num , )       ¦ (ident,num)\\n(comma,,)\\n(rparen,))           ¦ id , ) $
            const number :=  ¦ (CONST, const)\\n(OPE, becomes)\\n<CONST,2>    ¦ const := number $
            IDN CONST <=     ¦ x\t<IDN,x>\\n<=\t<OP,_>\\n2\t<CONST,2>         ¦ IDN <= CONST $
            IDN , ] void     ¦ [void, x, ,, ]]                                ¦ void IDN , ] $
            begin id -       ¦ (begin,-) (id,x) (minus,-)                     ¦ begin id - $
            begin 标识符     ¦ （begin，1）\\n(x,10)                          ¦ begin 标识符 $
            PLUS ID          ¦ (plus,+) (WHILE, while) (ident,y)              ¦ PLUS ? ID $
            """)
    void pairs(String terminals, String text, String expected) {
        assertEquals(expected, read(terminals, text, Sentence::ofPairs));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            a + b        ¦ not-a-pair
            (ident,x     ¦ not-a-pair
            (7,-) (8,-)  ¦ code-only
            """)
    void badPairs(String text, String id) {
        assertEquals(
                id,
                assertThrows(Mistake.class, () -> read("id + -", text, Sentence::ofPairs))
                        .diagnostic()
                        .code()
                        .id());
    }
}
