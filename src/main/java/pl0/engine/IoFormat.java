package pl0.engine;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import pl0.runtime.CharacterInput;
import pl0.runtime.CourseOutput;
import pl0.runtime.Input;
import pl0.runtime.Output;

/** How a program reads and prints. The components are those that {@link CourseOutput} takes. */
public record IoFormat(boolean characters, List<String> item, String end) {
    /** pl0's own format. */
    public static final IoFormat PLAIN = new IoFormat(false, List.of(), "\n");

    public IoFormat {
        item = List.copyOf(item);
    }

    public boolean isPlain() {
        return !characters && item.isEmpty() && end.equals(PLAIN.end);
    }

    public Output output(OutputStream out) {
        return isPlain() ? new Output(out) : new CourseOutput(out, characters, item.toArray(new String[0]), end);
    }

    public Input input(InputStream in, Output prompt, int bits) {
        return characters ? new CharacterInput(in, prompt, bits) : new Input(in, prompt, bits);
    }

    /** The program, made to run in this format whatever its setting says. */
    public Executable imposedOn(Executable program) {
        return run -> program.start(new Setting(run.in(), run.out(), run.language(), run.memory(), this));
    }
}
