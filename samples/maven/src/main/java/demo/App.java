package demo;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** Adds its arguments with the PL/0 program {@code src/main/pl0/demo/sum.pl0}. */
public final class App {
    private App() {}

    public static void main(String[] arguments) {
        System.out.println(sum(arguments));
    }

    static int sum(String... numbers) {
        byte[] input = (String.join(" ", numbers) + " 0").getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        Sum.run(new ByteArrayInputStream(input), output);
        return Integer.parseInt(output.toString(StandardCharsets.UTF_8).strip());
    }
}
