package pl0.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import pl0.compiler.Version;

/** Tries what {@code mvn package} has made: the zip, the runnable jar in it, and the library's jar. */
@Timeout(120)
class ReleaseIT {
    private static final String NAME = "pl0-" + Version.current();

    @TempDir
    Path temp;

    private static FileSystem zip() throws IOException {
        return FileSystems.newFileSystem(Path.of("target", NAME + ".zip"), Map.of("enablePosixFileAttributes", true));
    }

    @Test
    void theZipsJarCompilesAndDrawsAlone() throws IOException, InterruptedException {
        try (FileSystem zip = zip()) {
            Files.copy(zip.getPath(NAME, "lib/pl0.jar"), temp.resolve("pl0.jar"));
        }
        Files.writeString(temp.resolve("answer.pl0"), "var x; begin x := 0; while x < 42 do x := x + 1; write(x) end.");
        java("-jar", "pl0.jar", "compile", "answer.pl0", "-d", "out");
        assertEquals("42", java("-cp", "out", "Answer").strip());
        // A flow graph is placed by ELK, which the jar holds only in part.
        assertTrue(java("-jar", "pl0.jar", "show", "cfg", "answer.pl0", "--format", "svg")
                .contains("</svg>"));
    }

    @Test
    void theJarServesThePageWithItsEditor() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process server = new ProcessBuilder(java, "-jar", "target/pl0.jar", "serve", "--port", "0").start();
        try {
            URI address = URI.create(server.inputReader().readLine());
            for (String file : List.of("", "ace/ace.js", "ace/ext-searchbox.js")) {
                try (InputStream in = address.resolve(file).toURL().openStream()) {
                    assertTrue(in.readAllBytes().length > 0, file);
                }
            }
        } finally {
            server.destroy();
        }
    }

    @Test
    void theZipHasTheLaunchersAndTheManual() throws IOException {
        try (FileSystem zip = zip()) {
            Path root = zip.getPath(NAME);
            assertTrue(Files.getPosixFilePermissions(root.resolve("bin/pl0"))
                    .contains(PosixFilePermission.OTHERS_EXECUTE));
            assertTrue(Files.readString(root.resolve("bin/pl0.cmd")).contains("\r\n"));
            assertTrue(Files.readString(root.resolve("completion/pl0.bash")).contains("--overflow"));
            for (String file : List.of("README.md", "docs/maven.md", "samples/primes.pl0", "samples/maven/pom.xml")) {
                assertEquals(Files.readString(Path.of(file)), Files.readString(root.resolve(file)), file);
            }
        }
    }

    /** The plugin's descriptor lists every run-time dependency, and those are what the runnable jar bundles. */
    @Test
    void everyBundledLibraryHasALicence() throws IOException {
        Set<String> bundled = new TreeSet<>();
        String descriptor = Files.readString(Path.of("target/classes/META-INF/maven/plugin.xml"));
        matches("<dependency>\\s*<groupId>(.*)</groupId>\\s*<artifactId>(.*)</artifactId>", descriptor)
                .forEach(library -> bundled.add(library.group(1) + ":" + library.group(2)));
        assertTrue(bundled.contains("org.eclipse.emf:org.eclipse.emf.ecore"));

        Set<String> listed = new TreeSet<>();
        try (FileSystem zip = zip()) {
            Path licences = zip.getPath(NAME, "licenses");
            String list = Files.readString(licences.resolve("README.txt"));
            for (MatchResult entry : matches("(?m)^(\\S+:\\S+) +(\\S+\\.txt)$", list)) {
                assertTrue(Files.size(licences.resolve(entry.group(2))) > 0, entry.group());
                listed.add(entry.group(1));
            }
        }
        assertEquals(bundled, listed, "src/main/resources/META-INF/licenses/README.txt must list what is bundled");
    }

    @Test
    void theLibraryHoldsNoCopiesOfOthers() throws IOException {
        try (ZipFile jar = new ZipFile("target/" + NAME + ".jar")) {
            assertNotNull(jar.getEntry("META-INF/maven/plugin.xml"));
            assertNull(jar.getEntry("org/objectweb/asm/ClassWriter.class"));
        }
    }

    @Test
    void everyPluginBlockNamesThisVersion() throws IOException {
        for (String file : List.of("README.md", "docs/maven.md", "samples/maven/pom.xml")) {
            List<String> versions =
                    matches("<artifactId>pl0</artifactId>\\s*<version>(.*)</version>", Files.readString(Path.of(file)))
                            .stream()
                            .map(block -> block.group(1))
                            .distinct()
                            .toList();
            assertEquals(List.of(Version.current()), versions, file);
        }
    }

    /** Maven 4 would install such a profile with the checkout's path, and it would be active for the plugin's users. */
    @Test
    void noProfileIsActivatedByAFullPath() throws IOException {
        List<String> paths = matches("<exists>(.*)</exists>", Files.readString(Path.of("pom.xml"))).stream()
                .map(path -> path.group(1))
                .toList();
        assertEquals(List.of("src/main/java/pl0/cli"), paths);
    }

    private static List<MatchResult> matches(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().toList();
    }

    private String java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-XX:TieredStopAtLevel=1");
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(temp.toFile())
                .redirectError(temp.resolve("errors").toFile())
                .start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), Files.readString(temp.resolve("errors"), StandardCharsets.ISO_8859_1));
        return output;
    }
}
