package pl0.opt;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.flow.Dominators;
import pl0.ir.BasicBlock;
import pl0.ir.FlowGraph;

class DominatorsTest {
    /** The last column has the dominators of each block, from the entry on. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            a chain,                 >2 >3 .,       0 01 012 0123
            if and else,             ?3 >4 >4 .,    0 01 012 013 014
            a loop,                  ?3 >1 .,       0 01 012 013
            a loop with two exits,   ?4 ?4 >1 .,    0 01 012 0123 014
            a cycle with two ways in, ?3 >3 ?2 .,   0 01 012 013 0134
            an unreachable block,    >3 >3 .,       0 01 unreachable 013
            against the code's order, >3 . >2,      0 01 0123 013
            """)
    void findsWhatEveryPathGoesThrough(String name, String shape, String expected) {
        FlowGraph graph = Graphs.of(shape);
        Dominators<BasicBlock> dominators = new Dominators<>(graph);
        String found = graph.blocks().stream()
                .map(block -> (dominators.isReachable(block) ? "" : "unreachable")
                        + graph.blocks().stream()
                                .filter(other -> dominators.dominates(other, block))
                                .map(other -> "" + other.number())
                                .collect(joining()))
                .collect(joining(" "));
        assertEquals(expected, found, name);
    }
}
