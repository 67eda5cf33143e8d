package pl0.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl0.compiler.CompiledProgram;
import pl0.compiler.OutputFolder;
import pl0.compiler.Pipeline;

/** {@code pl0 compile}: programs to class files. What is wrong with one file does not stop the others. */
@Command(
        description = "Compile programs to class files that plain java runs.",
        footer = {
            "  pl0 compile hello-world.pl0 -d out/ && java -cp out HelloWorld",
            "  pl0 compile --int 64 --format json homework/ -d out/"
        })
final class CompileCommand implements Callable<Integer> {
    @Option(names = "-d", paramLabel = "DIR", description = "Where to write the classes (default: here).")
    Path directory = Path.of(".");

    @Mixin
    Batch batch;

    @Mixin
    SourceFlags flags = new SourceFlags(true);

    private final Console console;

    CompileCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Report report = new Report(console, batch.format);
        OutputFolder folder = new OutputFolder(directory);
        for (InputFile file : withoutClashes(batch.files(report), report)) {
            try {
                Pipeline pipeline = flags.open(file, console);
                Optional<CompiledProgram> program = pipeline.generate(file.className());
                report.add(pipeline);
                if (program.isPresent()) {
                    folder.write(program.get());
                }
            } catch (Refusal refusal) {
                report.add(refusal);
            } catch (IOException | InvalidPathException unwritable) {
                report.add(Refusal.cannotWrite(directory.toString(), Refusal.reason(unwritable)));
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
