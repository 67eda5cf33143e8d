package pl0.cli.program;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl0.cli.common.Console;
import pl0.cli.common.InputFile;
import pl0.cli.common.Message;
import pl0.cli.common.Refusal;
import pl0.compiler.CompiledProgram;
import pl0.compiler.Pipeline;
import pl0.compiler.store.Destinations;
import pl0.compiler.store.OutputFolder;
import pl0.compiler.store.Spared;

/** {@code pl0 compile}: programs to class files. What is wrong with one file does not stop the others. */
@Command(
        description = "Compile programs to class files that plain java runs.",
        footer = {
            "  pl0 compile hello-world.pl0 -d out/ && java -cp out HelloWorld",
            "  pl0 compile prog.pl0 --jar prog.jar && java -jar prog.jar",
            "  pl0 compile --int 64 --format json homework/ -d out/"
        })
public final class CompileCommand implements Callable<Integer> {
    @Option(names = "-d", paramLabel = "DIR", description = "Where to write the classes (default: here).")
    @Nullable
    Path directory;

    @Option(
            names = "--jar",
            paramLabel = "FILE",
            description = "Write a jar instead; java -jar runs the first program.")
    @Nullable
    String jar;

    @Mixin
    NameFlags names;

    @Mixin
    Batch batch;

    @Mixin
    SourceFlags flags;

    private final Console console;

    public CompileCommand(Console console) {
        this.console = console;
        this.flags = new SourceFlags(console, true);
    }

    @Override
    public Integer call() throws Refusal {
        Report report = new Report(console, batch.format);
        List<InputFile> files = batch.files(report);
        names.check(files.size());
        Path root = directory != null ? directory : Path.of(".");
        Destinations destinations = InputFile.sparing(files);
        OutputFolder folder = new OutputFolder(root, destinations);
        List<CompiledProgram> forJar = new ArrayList<>();
        for (InputFile file : withoutClashes(files, report)) {
            try {
                Pipeline pipeline = flags.open(file);
                Optional<CompiledProgram> program = pipeline.generate(names.binaryName(file));
                report.add(pipeline);
                if (program.isPresent() && jar != null) {
                    forJar.add(program.get());
                }
                if (program.isPresent() && (jar == null || directory != null)) {
                    folder.write(program.get());
                }
            } catch (Refusal refusal) {
                report.add(refusal);
            } catch (Spared spared) {
                report.add(Refusal.cannotWrite(spared.file(), spared.reason()));
            } catch (IOException | InvalidPathException unwritable) {
                report.add(Refusal.cannotWrite(root.toString(), Refusal.reason(unwritable)));
            }
        }
        if (jar != null && report.isClean()) { // A jar that lacks a program would pass for a whole one.
            try {
                new JarTarget(jar).write(forJar, destinations);
            } catch (Refusal refusal) {
                report.add(refusal);
            }
        }
        return report.finish();
    }

    /** Leaves out the files whose classes would overwrite each other, if only on a file system that ignores case. */
    private static List<InputFile> withoutClashes(List<InputFile> files, Report report) {
        Map<String, InputFile> owners = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<InputFile> kept = new ArrayList<>();
        for (InputFile file : files) {
            InputFile owner = owners.putIfAbsent(file.className(), file);
            if (owner == null) {
                kept.add(file);
            } else {
                kept.remove(owner);
                report.add(new Refusal(Message.SAME_CLASS.with(
                        Message.whole(owner.name()), Message.whole(file.name()), owner.className())));
            }
        }
        return kept;
    }
}
