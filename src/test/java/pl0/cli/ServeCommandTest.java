package pl0.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static pl0.cli.Outcome.pl0;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import pl0.web.Server;
import pl0.web.WarmUp;

/** How {@code pl0 serve} starts, or does not. */
@Timeout(120)
class ServeCommandTest {
    @Test
    void theAddressComesFirst() throws IOException {
        String classPath = System.getProperty("java.class.path");
        Process server = new ProcessBuilder(
                        Outcome.JAVA.toString(), "-cp", classPath, "pl0.cli.Main", "serve", "--port=0")
                .start();
        try {
            String line = server.inputReader().readLine();
            assertTrue(line.matches("http://127\\.0\\.0\\.1:[1-9][0-9]*/"), line);
        } finally {
            server.destroy();
        }
    }

    @Test
    void theWarmUpCannotEndTheServer() {
        assertDoesNotThrow(WarmUp::run);
    }

    @Test
    void aPortInUseGivesOneLine() throws IOException {
        try (Server other = Server.start(0)) {
            int port = other.address().getPort();
            Outcome outcome = pl0("serve", "--port", port);
            outcome.assertRefused("port " + port + " is in use");
            assertEquals("", outcome.out());
            pl0("serve", "--port", port, "--lang", "zh").assertRefused("已被占用");
        }
    }

    @Test
    void aPortMustBeOne() {
        pl0("serve", "--port", "65536").assertRefused("0..65535");
        pl0("serve", "--port", "web").assertRefused("--port");
    }
}
