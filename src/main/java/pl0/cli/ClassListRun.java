package pl0.cli;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import pl0.cli.common.Environment;
import pl0.runtime.Launcher;

/** Runs the common commands once, so that the launcher can list the classes they load for its class-data archive. */
final class ClassListRun {
    private ClassListRun() {}

    /** Takes the folder of the samples, and a folder for class files. */
    public static void main(String[] arguments) {
        Launcher.standardOutput(); // Main asks for it, and the rehearsals write elsewhere.
        rehearse("", "compile", arguments[0], "-d", arguments[1]);
        rehearse("", "compile", arguments[0], "-d", arguments[1], "--overflow", "wrap"); // Replaces files.
        rehearse("var x; begin read(x) end.", "run", "-");
        rehearse("var count; begin cuont := 1 end", "check", "-");
        rehearse("begin if then end.", "check", "-");
        rehearse("", "compile", "--help");
        rehearse("%token a\n%%\nS : S S | a | '(' S ')' ;", "grammar", "lr", "-", "--method", "lr1");
        rehearse("", "grammar", "parse", "expression", "--input", "a + 1");
    }

    private static void rehearse(String input, String... arguments) {
        ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        OutputStream nowhere = OutputStream.nullOutputStream();
        Main.run(new Environment(in, nowhere, nowhere, Map.of(), false), List.of(arguments));
    }
}
