package pl0.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * How a file's bytes became text.
 *
 * @param guessed whether neither the user nor the file said so, and the bytes might have meant other letters
 * @param damaged whether some bytes meant nothing and became U+FFFD
 */
public record Decoding(Charset charset, boolean guessed, boolean damaged) {
    public static final Decoding EXACT = new Decoding(StandardCharsets.UTF_8, false, false);
}
