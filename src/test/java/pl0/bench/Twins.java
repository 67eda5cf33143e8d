package pl0.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A generated program on disk, in PL/0 and in Java, each in a folder that also takes its classes. */
record Twins(Path pl0Folder, Path javaFolder) {
    static Twins write(String name, Text text, Workbench bench) throws IOException {
        Twins twins = new Twins(
                Files.createDirectories(bench.file(name + "-pl0")),
                Files.createDirectories(bench.file(name + "-java")));
        Files.writeString(twins.pl0Folder.resolve("main.pl0"), text.pl0());
        Files.writeString(twins.javaFolder.resolve("Main.java"), text.java());
        return twins;
    }

    Command compile() {
        return Command.pl0("compile", pl0Folder.resolve("main.pl0"), "-d", pl0Folder)
                .with("PL0_JAVA_OPTS", "-Xmx1g");
    }

    Command javac() {
        return Command.javac(javaFolder.resolve("Main.java"), javaFolder);
    }

    /** Compiles and runs the Java twin, and gives the command that runs our classes and must print the same. */
    Command checkedRun(Workbench bench) throws IOException, InterruptedException {
        bench.run(javac());
        String expected = Workbench.sha256(bench.output(Command.java(javaFolder, "Main")));
        return Command.java(pl0Folder, "Main").expecting(expected);
    }
}
