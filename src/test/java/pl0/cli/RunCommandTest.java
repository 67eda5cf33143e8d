package pl0.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static pl0.cli.Outcome.pl0;
import static pl0.cli.Outcome.pl0WithInput;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl0.cli.common.Environment;

class RunCommandTest {
    @TempDir
    Path folder;

    @Test
    void aProgramRunsAndLeavesNoFile() throws IOException {
        Path source = Files.writeString(folder.resolve("a.pl0"), "var x; begin ? x; ! x + 1 end.");
        assertEquals(new Outcome(0, "42\n", ""), pl0WithInput("41", "run", source));
        assertEquals(List.of("a.pl0"), List.of(folder.toFile().list()));
    }

    @Test
    void aFileAloneRunsAsWithTheDefaultFlags() throws IOException {
        Path source =
                Files.writeString(folder.resolve("last.pl0"), "var x; begin read(x); write(x); write(x + 1) end.");
        Outcome alone = pl0WithInput("2147483647", "run", source);
        assertEquals(3, alone.exitCode());
        assertEquals(pl0WithInput("2147483647", "run", "--", source), alone);
    }

    @Test
    void theFlagsReachTheProgram() {
        String program = "! 2147483647 + 1.";
        assertEquals(3, pl0WithInput(program, "run", "-").exitCode());
        assertEquals(
                "2147483648\n",
                pl0WithInput(program, "run", "--int", "64", "-O0", "-").out());
        assertEquals(
                "-2147483648\n",
                pl0WithInput(program, "run", "--overflow=wrap", "-O1", "-").out());
        assertTrue(pl0WithInput(program, "run", "--lang", "zh", "-").err().contains("溢出"));
    }

    @Test
    void theEncodingCanBeNamed() throws IOException {
        Path source = Files.writeString(folder.resolve("a.pl0"), "! '編譯'.", Charset.forName("Big5"));
        assertEquals(new Outcome(0, "編譯\n", ""), pl0("run", "--encoding", "big5", source));
    }

    @Test
    void aDirectoryMustHoldOneProgram() throws IOException {
        Files.writeString(folder.resolve("a.pl0"), "! 1.");
        assertEquals("1\n", pl0("run", folder).out());
        Files.writeString(folder.resolve("b.pl0"), "! 2.");
        pl0("run", folder).assertRefused("has 2 .pl0 files");
    }

    @Test
    void aClosedPipeEndsTheProgramQuietly() {
        assertEquals(new Outcome(0, "", ""), runWithFailingOutput(new IOException("Broken pipe")));
    }

    @Test
    void aFullDiskIsReported() {
        runWithFailingOutput(new IOException("No space left on device")).assertRefused("no space is left");
    }

    private static Outcome runWithFailingOutput(IOException failure) {
        OutputStream out = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw failure;
            }
        };
        ByteArrayInputStream in = new ByteArrayInputStream("while 1 = 1 do ! 1.".getBytes(UTF_8));
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exitCode = Main.run(new Environment(in, out, err, Map.of(), false), List.of("run", "-"));
        return new Outcome(exitCode, "", err.toString(UTF_8));
    }
}
