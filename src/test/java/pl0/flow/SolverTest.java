package pl0.flow;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** On graphs of plain numbers, with sets of definitions, variables or expressions as the bits of an int. */
class SolverTest {
    /** One word for each block from 0 on, with a digit for each successor. */
    private record Shape(String words) implements Digraph<Integer> {
        @Override
        public List<Integer> blocks() {
            return IntStream.range(0, words.split(" ", -1).length).boxed().toList();
        }

        @Override
        public int number(Integer block) {
            return block;
        }

        @Override
        public List<Integer> successors(Integer block) {
            return words.split(" ", -1)[block]
                    .chars()
                    .filter(Character::isDigit)
                    .mapToObj(c -> c - '0')
                    .toList();
        }

        @Override
        public List<Integer> predecessors(Integer block) {
            return blocks().stream()
                    .filter(other -> successors(other).contains(block))
                    .toList();
        }
    }

    private record GenKill(
            Direction direction, boolean isUnion, List<Integer> starts, List<Integer> gen, List<Integer> kill)
            implements DataFlowAnalysis<Integer, Integer> {
        @Override
        public Integer start(Integer block) {
            return starts.get(block);
        }

        @Override
        public Integer merge(Integer block, Integer known, Integer arriving) {
            return isUnion ? known | arriving : known & arriving;
        }

        @Override
        public Integer transfer(Integer block, Integer input) {
            return gen.get(block) | (input & ~kill.get(block));
        }
    }

    private static List<Integer> sets(String vectors) {
        return Arrays.stream(vectors.split(" ", -1))
                .map(bits -> Integer.parseInt(bits, 2))
                .toList();
    }

    /** IN/OUT of each block. */
    private static String table(Shape graph, Solution<Integer, Integer> solution, int width) {
        return graph.blocks().stream()
                .map(block -> bits(solution.in(block), width) + "/" + bits(solution.out(block), width))
                .collect(joining(" "));
    }

    private static String bits(int set, int width) {
        return Integer.toBinaryString(set | (1 << width)).substring(1);
    }

    /** The last round must be what the worklist finds too. */
    private static void check(Shape graph, GenKill analysis, List<Integer> order, String first, String... rounds) {
        Solver<Integer, Integer> solver = new Solver<>(graph, analysis);

        assertEquals(
                List.of(rounds),
                solver.rounds(order, block -> Integer.parseInt(first, 2)).stream()
                        .map(round -> table(graph, round, first.length()))
                        .toList());
        assertEquals(rounds[rounds.length - 1], table(graph, solver.solve(), first.length()));
    }

    /** The example of section 9.2.4 in Aho, Lam, Sethi and Ullman. */
    @Test
    void reachingDefinitionsTakeTheTextbooksRounds() {
        check(
                new Shape("1 23 3 1"),
                new GenKill(
                        Direction.FORWARD,
                        true,
                        sets("0 0 0 0"),
                        sets("1110000 0001100 0000010 0000001"),
                        sets("0001111 1100001 0010000 1001000")),
                List.of(0, 1, 2, 3),
                "0000000",
                "0000000/1110000 1110000/0011100 0011100/0001110 0011110/0010111",
                "0000000/1110000 1110111/0011110 0011110/0001110 0011110/0010111",
                "0000000/1110000 1110111/0011110 0011110/0001110 0011110/0010111");
    }

    /** The bits are a, b and c in {@code a := 0; repeat b := a + 1; c := c + b; a := b * 2 until ...}, with c live at the exit. */
    @Test
    void liveVariablesGoBackwardInTheGivenOrder() {
        Shape graph = new Shape("1 2 13 .");
        GenKill live =
                new GenKill(Direction.BACKWARD, true, sets("0 0 0 001"), sets("0 100 011 0"), sets("100 010 100 0"));
        check(
                graph,
                live,
                List.of(3, 2, 1, 0),
                "000",
                "001/101 101/011 011/001 001/001",
                "001/101 101/011 011/101 001/001");
        check(
                graph,
                live,
                List.of(0, 1, 2, 3),
                "000",
                "000/000 100/000 011/100 001/001",
                "000/100 101/011 011/101 001/001",
                "001/101 101/011 011/101 001/001",
                "001/101 101/011 011/101 001/001");
    }

    /** Block 0 is the entry and part of a loop. No path reaches the loop of block 3, so nothing there is ever killed. */
    @Test
    void availableExpressionsShrinkFromTheFullSet() {
        check(
                new Shape("1 2 01 3"),
                new GenKill(Direction.FORWARD, false, sets("00 11 11 11"), sets("11 00 00 00"), sets("00 00 01 00")),
                List.of(0, 1, 2, 3),
                "11",
                "00/11 11/11 11/10 11/11",
                "00/11 10/10 10/10 11/11",
                "00/11 10/10 10/10 11/11");
    }

    @Test
    void bothAlgorithmsAgreeOnRandomGraphs() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            Shape graph = new Shape(IntStream.range(0, 6)
                    .mapToObj(block -> random.ints(random.nextInt(3), 0, 6)
                            .mapToObj(Integer::toString)
                            .collect(joining()))
                    .collect(joining(" ")));
            boolean isUnion = random.nextBoolean();
            int top = isUnion ? 0 : 15;
            Solver<Integer, Integer> solver = new Solver<>(
                    graph,
                    new GenKill(
                            random.nextBoolean() ? Direction.FORWARD : Direction.BACKWARD,
                            isUnion,
                            List.of(5, top, top, top, top, top),
                            random.ints(6, 0, 16).boxed().toList(),
                            random.ints(6, 0, 16).boxed().toList()));
            List<Integer> order = new ArrayList<>(graph.blocks());
            Collections.shuffle(order, random);
            List<Solution<Integer, Integer>> rounds = solver.rounds(order, block -> top);
            assertEquals(
                    table(graph, solver.solve(), 4), table(graph, rounds.get(rounds.size() - 1), 4), graph.words());
        }
    }

    @Test
    void eachBackEdgeHasItsOwnLoopEvenAtTheEntry() {
        Shape graph = new Shape("12 0 03 .");
        Dominators<Integer> dominators = new Dominators<>(graph);
        assertEquals(
                List.of(List.of(0, 1), List.of(0, 2)),
                dominators.backEdgesTo(0).stream()
                        .map(edge -> new Loop<>(graph, dominators, List.of(edge)).blocks())
                        .toList());
        assertEquals(
                List.of(List.of(0, 1, 2)),
                Loop.findAll(graph).stream().map(Loop::blocks).toList());
    }

    @Test
    void stopsWhenInterrupted() {
        Shape graph = new Shape("0");
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> new Dominators<>(graph));
        } finally {
            Thread.interrupted();
        }
    }
}
