package pl0.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The largest automata of the theory labs, over Bison's time for the canonical LR(1) parser of a C grammar. */
final class TheorySuite implements Suite {
    private static final Path GRAMMAR = Path.of("bench", "grammars", "c.y");

    @Override
    public String name() {
        return "theory";
    }

    @Override
    public List<String> cases() {
        return List.of("lr1", "min-dfa");
    }

    @Override
    public void run(List<String> cases, Workbench bench) throws IOException, InterruptedException {
        if (!Workbench.isInstalled("bison")) {
            System.out.println("\nThe theory suite needs bison, and is left out.");
            return;
        }
        Command bison = Command.of("bison", "-Dlr.type=canonical-lr", "-o", bench.file("c.c"), GRAMMAR);
        Table table = Table.ofPairs("pl0 (A) / Bison (B)");
        if (cases.contains("lr1")) {
            Command all = Command.pl0("grammar", "lr", GRAMMAR, "--method", "lr1");
            Command actions = Command.pl0("grammar", "lr", GRAMMAR, "--method", "lr1", "--table");
            long states = bisonStates(bench); // First, because each run replaces the output of the last.
            require(bench.output(all), "States: " + states + ".");
            Map<Command, Cost> costs = bench.race(List.of(all, actions, bison));
            table.compare("LR(1) of C: item sets and table", costs.get(all), costs.get(bison));
            table.compare("LR(1) of C: table", costs.get(actions), costs.get(bison));
        }
        if (cases.contains("min-dfa")) {
            Command regex = Command.pl0("regex", "(a|b)*a(a|b){15}");
            require(bench.output(regex), "65536");
            Map<Command, Cost> costs = bench.race(List.of(regex, bison));
            table.compare("minimal DFA of 65,536 states", costs.get(regex), costs.get(bison));
        }
    }

    /** Bison has one more, after the end marker. */
    private static long bisonStates(Workbench bench) throws IOException, InterruptedException {
        bench.run(Command.of("bison", "-Dlr.type=canonical-lr", "-v", "-o", bench.file("c.c"), GRAMMAR)
                .with("LC_ALL", "C"));
        try (Stream<String> lines = Files.lines(bench.file("c.output"))) {
            return lines.filter(line -> line.matches("State \\d+")).count() - 1;
        }
    }

    private static void require(Path output, String text) throws IOException {
        if (!Files.readString(output).contains(text)) {
            throw new IOException("the output in " + output + " lacks '" + text + "'");
        }
    }
}
