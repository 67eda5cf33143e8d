package pl0.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What a grader pays: for starting {@code pl0 run} on a small program, and for running one within limits. */
final class GradingSuite implements Suite {
    /** Recursion, arrays, arithmetic and reals. */
    private static final List<String> PROGRAMS =
            List.of("binomial", "collatz", "fib", "heat", "lcs", "mandelbrot", "queens", "sieve");

    @Override
    public String name() {
        return "grading";
    }

    @Override
    public List<String> cases() {
        return List.of("start", "limited");
    }

    @Override
    public void run(List<String> cases, Workbench bench) throws IOException, InterruptedException {
        if (cases.contains("start")) {
            start(bench);
        }
        if (cases.contains("limited")) {
            limited(bench);
        }
    }

    private static void start(Workbench bench) throws IOException, InterruptedException {
        String hello = "class Main { public static void main(String[] a) { System.out.println(1); } }";
        bench.run(Command.javac(Files.writeString(bench.file("Main.java"), hello), bench.file("hello")));
        Command java = Command.java(bench.file("hello"), "Main");
        Command pl0 = Command.pl0("run", Path.of("samples", "primes.pl0"));
        Map<Command, Cost> costs = bench.race(List.of(pl0, java, pl0, java, pl0, java));
        Table.ofPairs("run time, A / B")
                .compare("pl0 run / a class that prints a line", costs.get(pl0), costs.get(java));
    }

    private static void limited(Workbench bench) throws IOException, InterruptedException {
        Table table = new Table("in one JVM", "free, seconds", "limited / free");
        for (String program : PROGRAMS) {
            Path files = Path.of("bench", "programs", program);
            Command both = Command.of(
                    Command.jdkTool("java"),
                    "-cp",
                    Path.of("target", "pl0.jar"),
                    Path.of("bench", "Limited.java"),
                    files + ".pl0",
                    files + ".in");
            String[] seconds = Files.readString(bench.output(both)).strip().split(" ", -1);
            double free = Double.parseDouble(seconds[0]);
            table.row(program, free, Double.parseDouble(seconds[1]) / free);
        }
    }
}
