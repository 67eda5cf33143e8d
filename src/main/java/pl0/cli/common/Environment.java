package pl0.cli.common;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;

/**
 * What the command line has of the world besides files, so that it can also be run within a test.
 *
 * @param variables the environment variables
 * @param terminal whether {@code err} is a terminal
 */
public record Environment(
        InputStream in, OutputStream out, OutputStream err, Map<String, String> variables, boolean terminal) {
    /** The value of a variable, which is empty if it is not set. */
    String variable(String name) {
        return variables.getOrDefault(name, "");
    }
}
