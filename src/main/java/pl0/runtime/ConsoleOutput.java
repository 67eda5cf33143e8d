package pl0.runtime;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Properties;

/** Takes UTF-8 and passes it to a console that has another encoding, such as the GBK of Chinese Windows. */
public final class ConsoleOutput extends OutputStream {
    /** Signs that an encoding may lack. Each word is a sign and then what stands in for it. */
    private static final String STAND_INS =
            " ─- │| ├+ └` •. ·. ⋅. ∘. ∅{} εeps →-> ⇒=> −- ∗* ×* ∪U ∩^ ‘' ’' “\" ”\" —- ";

    private final OutputStream console;
    private final CharsetEncoder encoder;

    /** The first bytes of a character whose others are still to come. */
    private byte[] unfinished = new byte[0];

    ConsoleOutput(OutputStream console, Charset charset) {
        this.console = console;
        this.encoder = charset.newEncoder();
    }

    /**
     * A stream that takes UTF-8. Files and pipes get it as it is.
     *
     * @param name {@code stdout} or {@code stderr}, whichever the stream is
     */
    public static OutputStream of(OutputStream stream, String name) {
        Charset charset = charset(System.getProperties(), name);
        return charset.equals(StandardCharsets.UTF_8) ? stream : new ConsoleOutput(stream, charset);
    }

    /**
     * Up to Java 18, {@code sun.stdout.encoding} is set only for a console. Later, {@code stdout.encoding} is always
     * set, and for a file or a pipe it is a copy of {@code native.encoding}. Windows spells the two differently for a
     * console ({@code ms936} and {@code GBK}); Linux does not, but it can be asked.
     */
    static Charset charset(Properties system, String stream) {
        String name = system.getProperty(stream + ".encoding");
        if (name == null || (name.equals(system.getProperty("native.encoding")) && !isUtf8OrTerminal(name, stream))) {
            name = system.getProperty("sun." + stream + ".encoding", "UTF-8");
        }
        try {
            Charset charset = Charset.forName(name);
            // ASCII means that nobody has set a locale, as in a container, whose terminal shows UTF-8 all the same.
            return charset.equals(StandardCharsets.US_ASCII) || !charset.canEncode() ? StandardCharsets.UTF_8 : charset;
        } catch (IllegalArgumentException unknown) { // Such as Java 8's "cp65001", which is UTF-8.
            return StandardCharsets.UTF_8;
        }
    }

    private static boolean isUtf8OrTerminal(String encoding, String stream) {
        if (encoding.equals("UTF-8")) {
            return true;
        }
        try {
            String device = new File("/proc/self/fd/" + (stream.equals("stdout") ? 1 : 2)).getCanonicalPath();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException unknown) {
            return false;
        }
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        byte[] all = Arrays.copyOf(unfinished, unfinished.length + length);
        System.arraycopy(bytes, offset, all, unfinished.length, length);
        int end = endOfWholeCharacters(all);
        unfinished = Arrays.copyOfRange(all, end, all.length);
        console.write(showable(new String(all, 0, end, StandardCharsets.UTF_8)).getBytes(encoder.charset()));
    }

    private static int endOfWholeCharacters(byte[] bytes) {
        for (int back = 1; back <= Math.min(3, bytes.length); back++) {
            int b = bytes[bytes.length - back] & 0xFF;
            if (b >= 0xC0) {
                int needed = b >= 0xF0 ? 4 : b >= 0xE0 ? 3 : 2;
                return needed > back ? bytes.length - back : bytes.length;
            }
        }
        return bytes.length;
    }

    /** What the encoding still lacks after this becomes a question mark. */
    private String showable(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 0x80 || encoder.canEncode(c)) {
                shown.append(c);
                continue;
            }
            int at = STAND_INS.indexOf(" " + c);
            shown.append(
                    at >= 0
                            ? STAND_INS.substring(at + 2, STAND_INS.indexOf(' ', at + 1))
                            : Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC)); // ₁ becomes 1.
        }
        return shown.toString();
    }

    @Override
    public void flush() throws IOException {
        console.flush();
    }
}
