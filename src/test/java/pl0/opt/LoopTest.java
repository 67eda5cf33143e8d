package pl0.opt;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.flow.Edge;
import pl0.flow.Loop;
import pl0.ir.BasicBlock;

class LoopTest {
    /** The last column has each loop's header and blocks. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            no loop,                    ?3 >3 .,           ''
            while,                      ?3 >1 .,           1:12
            repeat,                     ?1 .,              1:1
            nested with the outer first, ?5 ?4 >2 >1 .,    1:1234 2:23
            one after the other,        ?3 >1 ?5 >3 .,     1:12 3:34
            two back edges,             ?4 ?1 >1 .,        1:123
            a return is outside,        ?5 ?4 . >1 .,      1:124
            the test at the bottom,     >3 >3 ?2 .,        3:23
            a cycle with two ways in,   ?3 >3 ?2 .,        ''
            a jump back without a cycle, >3 . >2,          ''
            an unreachable way in,      ?5 >4 >4 >1 .,     1:124
            """)
    void findsTheNaturalLoops(String name, String shape, String expected) {
        String found = Loop.findAll(Graphs.of(shape)).stream()
                .map(loop -> loop.header().number() + ":"
                        + loop.blocks().stream().map(b -> "" + b.number()).collect(joining()))
                .collect(joining(" "));
        assertEquals(expected, found, name);
    }

    @Test
    void knowsTheWaysInAndOut() {
        Loop<BasicBlock> loop = Loop.findAll(Graphs.of("?3 >3 ?6 ?7 >3 . .")).get(0);
        assertEquals(List.of("1>3", "2>3"), text(loop.entries()));
        assertEquals(List.of("3>6", "4>7"), text(loop.exits()));
    }

    private static List<String> text(List<Edge<BasicBlock>> edges) {
        return edges.stream()
                .map(e -> e.from().number() + ">" + e.to().number())
                .toList();
    }
}
