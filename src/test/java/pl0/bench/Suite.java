package pl0.bench;

import java.io.IOException;
import java.util.List;

/** One part of the benchmark. To add one, implement this and list it in {@link Benchmark}. */
interface Suite {
    String name();

    /** The names of the cases, by which the command line can pick some. */
    List<String> cases() throws IOException;

    /** Measures the given cases, and prints a table. */
    void run(List<String> cases, Workbench bench) throws IOException, InterruptedException;
}
