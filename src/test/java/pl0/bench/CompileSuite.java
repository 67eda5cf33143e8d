package pl0.bench;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How long {@code bin/pl0 compile} takes: over javac on the same program, and over itself on a tenth of the lines. */
final class CompileSuite implements Suite {
    @Override
    public String name() {
        return "compile";
    }

    @Override
    public List<String> cases() {
        return List.of("cold", "many-routines", "one-routine");
    }

    @Override
    public void run(List<String> cases, Workbench bench) throws IOException, InterruptedException {
        Table table = Table.ofPairs("compile time, A / B");
        if (cases.contains("cold")) {
            Twins small = Twins.write("small", LargePrograms.manyRoutines(30), bench);
            Map<Command, Cost> costs = race(bench, List.of(small), small.javac());
            table.compare("30 lines, pl0 / javac", costs.get(small.compile()), costs.get(small.javac()));
        }
        if (cases.contains("many-routines")) {
            Twins large = Twins.write("many-large", LargePrograms.manyRoutines(100_000), bench);
            Twins tenth = Twins.write("many-tenth", LargePrograms.manyRoutines(10_000), bench);
            Map<Command, Cost> costs = race(bench, List.of(large, tenth), large.javac());
            table.compare("100,000 lines, pl0 / javac", costs.get(large.compile()), costs.get(large.javac()));
            table.compare(
                    "100,000 / 10,000 lines in many routines", costs.get(large.compile()), costs.get(tenth.compile()));
        }
        if (cases.contains("one-routine")) {
            Twins large = Twins.write("one-large", LargePrograms.oneRoutine(100_000), bench);
            Twins tenth = Twins.write("one-tenth", LargePrograms.oneRoutine(10_000), bench);
            Map<Command, Cost> costs = race(bench, List.of(large, tenth));
            table.compare(
                    "100,000 / 10,000 lines in one routine", costs.get(large.compile()), costs.get(tenth.compile()));
        }
    }

    /** Times the compiler on the programs, and its rivals, and then checks that the classes print the right thing. */
    private static Map<Command, Cost> race(Workbench bench, List<Twins> programs, Command... rivals)
            throws IOException, InterruptedException {
        Map<Command, Cost> costs = bench.race(Stream.concat(programs.stream().map(Twins::compile), Stream.of(rivals))
                .toList());
        for (Twins program : programs) {
            bench.run(program.checkedRun(bench));
        }
        return costs;
    }
}
