package pl0.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.cli.Outcome;

class ConsoleOutputTest {
    @ParameterizedTest
    @CsvSource({
        // Java 17 on Chinese Windows: a console, a pipe, and a console whose user asks for UTF-8
        "native.encoding=GBK sun.stdout.encoding=ms936, x-mswin-936",
        "native.encoding=GBK sun.stderr.encoding=ms936, UTF-8",
        "native.encoding=GBK sun.stdout.encoding=ms936 stdout.encoding=UTF-8, UTF-8",
        // Java 25: a console, a pipe, and a console after chcp 65001
        "native.encoding=GBK stdout.encoding=ms936, x-mswin-936",
        "native.encoding=GBK stdout.encoding=GBK, UTF-8",
        "native.encoding=GBK stdout.encoding=UTF-8, UTF-8",
        // Java 8 after chcp 65001, and a terminal with no locale
        "sun.stdout.encoding=cp65001, UTF-8",
        "sun.stdout.encoding=ANSI_X3.4-1968, UTF-8"
    })
    void onlyAConsoleGetsItsOwnEncoding(String settings, String charset) {
        Properties system = new Properties();
        for (String setting : settings.split(" ", -1)) {
            system.setProperty(setting.split("=", -1)[0], setting.split("=", -1)[1]);
        }
        assertEquals(charset, ConsoleOutput.charset(system, "stdout").name());
    }

    @ParameterizedTest
    @CsvSource({
        "GBK, 总和 └─ A → ε • ∅ q₁ 😀, 总和 └─ A → ε . {} q1 ?",
        "GB18030, 总😀, 总😀",
        "windows-1252, é └─ A → ε 总, é `- A -> eps ?"
    })
    void textSurvivesWhereverItIsCut(String encoding, String text, String shown) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        for (int cut = 0; cut < bytes.length; cut++) {
            ByteArrayOutputStream console = new ByteArrayOutputStream();
            OutputStream out = new ConsoleOutput(console, Charset.forName(encoding));
            out.write(bytes, 0, cut);
            out.write(bytes[cut]);
            out.write(bytes, cut + 1, bytes.length - cut - 1);
            assertEquals(shown, console.toString(Charset.forName(encoding)));
        }
    }

    @Test
    void pl0AndItsClassesBothPrintInTheConsolesEncoding(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("a.pl0"), "var x; begin writeln('你好'); ? x end.");
        Outcome.pl0("compile", file, "--lang", "zh", "-d", folder);
        String classPath = System.getProperty("java.class.path");
        for (String shown : List.of(
                onGbkConsole("-cp", folder.toString(), "A"),
                onGbkConsole("-cp", classPath, "pl0.cli.Main", "run", "--lang", "zh", file.toString()))) {
            assertTrue(shown.startsWith("你好\na.pl0:1: 运行时错误"), shown);
        }
    }

    private static String onGbkConsole(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Outcome.JAVA.toString(), "-Dsun.stdout.encoding=GBK", "-Dsun.stderr.encoding=GBK"));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        process.getOutputStream().close();
        return new String(process.getInputStream().readAllBytes(), Charset.forName("GBK"));
    }
}
