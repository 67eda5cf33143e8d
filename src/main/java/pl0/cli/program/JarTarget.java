package pl0.cli.program;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import pl0.cli.common.Message;
import pl0.cli.common.Refusal;
import pl0.compiler.CompiledProgram;
import pl0.compiler.ProgramJar;
import pl0.compiler.StagedFiles;

/** The file that {@code --jar} names. It replaces only a jar, since {@code --jar a.pl0 b.pl0} is an easy slip. */
record JarTarget(String name) {
    private static final byte[] ZIP_SIGNATURE = {'P', 'K', 3, 4};

    void write(List<CompiledProgram> programs) throws Refusal {
        try (StagedFiles files = new StagedFiles()) {
            files.add(target(), ProgramJar.of(programs));
            files.commit();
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
        if (Files.exists(target)) {
            if (!isJarOrEmpty(target)) {
                throw Refusal.cannotWrite(name, CompileMessage.NOT_A_JAR);
            }
            return target.toRealPath(); // A link stays a link.
        }
        Path folder = target.getParent();
        if (folder != null && !Files.exists(folder)) {
            Files.createDirectories(folder);
        }
        return target;
    }

    private static boolean isJarOrEmpty(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = in.readNBytes(ZIP_SIGNATURE.length);
            return start.length == 0 || Arrays.equals(start, ZIP_SIGNATURE);
        }
    }
}
