import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import pl0.api.Limits;
import pl0.api.Pl0;
import pl0.api.Program;

/** Runs a program on an input without limits and then within them, and prints the seconds that each run took. */
class Limited {
    public static void main(String[] files) throws Exception {
        Program program = Pl0.compileFile(Path.of(files[0])).program();
        byte[] input = Files.readAllBytes(Path.of(files[1]));
        Limits limits = Limits.defaults().withSteps(Long.MAX_VALUE).withMemoryBytes(1 << 29);
        ByteArrayOutputStream free = new ByteArrayOutputStream();
        ByteArrayOutputStream limited = new ByteArrayOutputStream();
        long start = System.nanoTime();
        program.run(new ByteArrayInputStream(input), free);
        long between = System.nanoTime();
        program.run(new ByteArrayInputStream(input), limited, limits);
        long end = System.nanoTime();
        if (!free.toString().equals(limited.toString())) {
            throw new AssertionError("the two runs differ in their output");
        }
        System.out.println((between - start) / 1e9 + " " + (end - between) / 1e9);
    }
}
