package pl0.cli.program;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import pl0.cli.common.Message;
import pl0.cli.common.Refusal;
import pl0.compiler.CompiledProgram;
import pl0.compiler.store.Destinations;
import pl0.compiler.store.ProgramJar;

/** The file that {@code --jar} names. Its folder is created. */
record JarTarget(String name) {
    void write(List<CompiledProgram> programs, Destinations destinations) throws Refusal {
        try {
            destinations.write(target(), Destinations.Content.JAR, ProgramJar.of(programs));
        } catch (IOException | InvalidPathException unwritable) {
            throw Refusal.cannotWrite(name, Refusal.reason(unwritable));
        }
    }

    private Path target() throws IOException, Refusal {
        if (name.equals("-")) {
            throw new Refusal(Message.INVALID_VALUE.with("--jar", "FILE", name));
        }
        Path target = Path.of(name).toAbsolutePath();
        if (Files.isDirectory(target) || name.endsWith("/") || name.endsWith(File.separator)) {
            throw Refusal.cannotWrite(name, Message.IS_A_DIRECTORY);
        }
        Path folder = target.getParent();
        if (folder != null && !Files.exists(folder)) {
            Files.createDirectories(folder);
        }
        return target;
    }
}
