package pl0.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import pl0.cli.common.Console;
import pl0.cli.common.ExitCode;
import pl0.cli.common.Message;
import pl0.cli.common.Refusal;
import pl0.web.Server;
import pl0.web.WarmUp;

/** {@code pl0 serve}: prints the page's address, and serves it until the process is ended. */
@Command(
        description = "Serve a web page that shows every stage, steps through a run, and works with grammars.",
        footer = {"  pl0 serve", "  pl0 serve --port 0"})
final class ServeCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port on 127.0.0.1; 0 picks a free one (default: 8400).")
    int port = 8400;

    private final Console console;

    ServeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws Refusal {
        if (port < 0 || port > LAST_PORT) {
            throw new Refusal(Message.INVALID_VALUE.with("--port", "0.." + LAST_PORT, port));
        }
        try (Server server = Server.start(port)) {
            console.print(server.address() + "\n");
            console.say(Message.SERVING);
            WarmUp.run(); // While the user turns to the browser.
            new CountDownLatch(1).await();
        } catch (IOException unavailable) {
            // Java has one exception for all causes, with the operating system's words.
            String words = String.valueOf(unavailable.getMessage());
            throw new Refusal(
                    words.contains("in use")
                            ? Message.PORT_IN_USE.with(port)
                            : Message.CANNOT_LISTEN.with(port, Message.whole(words)));
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return ExitCode.DONE;
    }
}
