package pl0.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How long the programs of {@code bench/programs} run, over their hand-written Java twins. */
final class RunSuite implements Suite {
    private static final Path PROGRAMS = Path.of("bench", "programs");
    private static final List<String> FLAGS = List.of("--overflow=check", "--overflow=wrap", "-O0");

    @Override
    public String name() {
        return "run";
    }

    @Override
    public List<String> cases() throws IOException {
        try (Stream<Path> files = Files.list(PROGRAMS)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".java"))
                    .map(name -> name.replace(".java", ""))
                    .sorted()
                    .toList();
        }
    }

    @Override
    public void run(List<String> programs, Workbench bench) throws IOException, InterruptedException {
        Table table = new Table("run time over the Java twin", "twin, seconds", "checked", "wrap", "-O0 ", "gcc -O2");
        double[] means = {1, 1, 1, 1, 1};
        for (String program : programs) {
            List<Command> commands = build(program, bench);
            Map<Command, Cost> costs = bench.race(commands);
            double[] row = new double[means.length];
            Arrays.fill(row, Double.NaN);
            row[0] = costs.get(commands.get(0)).seconds();
            for (int i = 1; i < commands.size(); i++) {
                row[i] = costs.get(commands.get(i)).seconds() / row[0];
            }
            table.row(program, row);
            Arrays.setAll(means, i -> means[i] * Math.pow(row[i], 1.0 / programs.size()));
        }
        table.row("geometric mean", means);
    }

    /** Compiles each version of a program, and gives the commands that run them, in the order of the columns. */
    private static List<Command> build(String program, Workbench bench) throws IOException, InterruptedException {
        List<Command> commands = new ArrayList<>();
        Path twin = bench.file(program + "-java");
        bench.run(Command.javac(file(program, "java"), twin));
        commands.add(Command.java(twin, "Main"));
        for (String flag : FLAGS) {
            Path classes = bench.file(program + flag);
            bench.run(Command.pl0("compile", flag, file(program, "pl0"), "-d", classes));
            commands.add(Command.java(classes, Character.toUpperCase(program.charAt(0)) + program.substring(1)));
        }
        if (Workbench.isInstalled("gcc")) {
            Path binary = bench.file(program + "-c");
            bench.run(Command.of("gcc", "-O2", "-o", binary, file(program, "c"), "-lm"));
            commands.add(Command.of(binary));
        }
        Path input = input(program, bench);
        String expected = expected(program);
        commands.replaceAll(command -> command.reading(input).expecting(expected));
        return commands;
    }

    /** An input that is too large to keep is written by a program. */
    private static Path input(String program, Workbench bench) throws IOException, InterruptedException {
        if (Files.exists(file(program, "in"))) {
            return file(program, "in");
        }
        Path written = bench.output(Command.pl0("run", file(program, "in.pl0")));
        return Files.move(written, bench.file(program + ".in"), StandardCopyOption.REPLACE_EXISTING);
    }

    /** Of an output that is too large to keep, there is only the hash. */
    private static String expected(String program) throws IOException {
        return Files.exists(file(program, "out"))
                ? Workbench.sha256(file(program, "out"))
                : Files.readString(file(program, "sha256")).strip();
    }

    private static Path file(String program, String extension) {
        return PROGRAMS.resolve(program + "." + extension);
    }
}
