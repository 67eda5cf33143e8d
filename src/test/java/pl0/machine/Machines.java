package pl0.machine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import pl0.compiler.LanguageOption;
import pl0.compiler.Options;
import pl0.compiler.Pipeline;
import pl0.engine.Executable;
import pl0.engine.Machine;
import pl0.engine.Setting;
import pl0.ir.Interpreted;
import pl0.runtime.Fault;
import pl0.source.Language;
import pl0.source.Source;
import pl0.types.Arithmetic;

/** Runs a test's program on one of the interpreters. */
public final class Machines {
    private static final long MEMORY = 1 << 26;

    private Machines() {}

    public static Pipeline pipeline(String file, String text, Arithmetic arithmetic) {
        return new Pipeline(
                new Source(file, text),
                Options.DEFAULT
                        .with(LanguageOption.INT, Integer.toString(arithmetic.bits()))
                        .with(LanguageOption.OVERFLOW, arithmetic.wraps() ? "wrap" : "check")
                        .optimizing(false));
    }

    static Machine start(Executable program, String input, OutputStream out, long memory) {
        return program.start(new Setting(new ByteArrayInputStream(input.getBytes(UTF_8)), out, Language.EN, memory));
    }

    /** The output, followed by the report of a run-time error or by {@link Interpreted#UNFINISHED}. */
    public static String run(Executable program, String input, long steps) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String end;
        try {
            end = start(program, input, out, MEMORY).run(steps) ? "" : Interpreted.UNFINISHED;
        } catch (Fault fault) {
            end = fault.getMessage();
        }
        return out.toString(UTF_8) + end;
    }
}
