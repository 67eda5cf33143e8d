package pl0.ir;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import pl0.ir.interpret.Interpreter;
import pl0.runtime.Fault;
import pl0.source.Language;

/** Runs a test's program on the quadruple interpreter. */
public final class Interpreted {
    public static final String UNFINISHED = "(stopped: too many steps)";

    private Interpreted() {}

    /** The output, followed by the report of a run-time error or by {@link #UNFINISHED}. */
    public static String run(QuadProgram program, String input, long steps) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Interpreter machine =
                new Interpreter(program, new ByteArrayInputStream(input.getBytes(UTF_8)), out, Language.EN, 1 << 26);
        String end;
        try {
            end = machine.run(steps) ? "" : UNFINISHED;
        } catch (Fault fault) {
            end = fault.getMessage();
        }
        return out.toString(UTF_8) + end;
    }
}
