package pl0.bench;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** HotSpot never compiles a long method, so this times a loop amid 40,000 statements over the same loop amid 50. */
final class HotLoopSuite implements Suite {
    @Override
    public String name() {
        return "hot-loop";
    }

    @Override
    public List<String> cases() {
        return List.of("long-routine");
    }

    @Override
    public void run(List<String> cases, Workbench bench) throws IOException, InterruptedException {
        Command inLong = build("long", 40_000, bench);
        Command inShort = build("short", 50, bench);
        Map<Command, Cost> costs = bench.race(List.of(inLong, inShort));
        Table.ofPairs("run time, A / B")
                .compare("a hot loop amid 40,000 / 50 statements", costs.get(inLong), costs.get(inShort));
    }

    private static Command build(String name, int statements, Workbench bench)
            throws IOException, InterruptedException {
        Twins program = Twins.write(name, LargePrograms.hotLoop(statements), bench);
        bench.run(program.compile());
        return program.checkedRun(bench);
    }
}
