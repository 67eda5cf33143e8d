package pl0.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs bin/pl0 in a make-believe checkout, with a java that prints its arguments and an mvn that makes an empty jar. */
@DisabledOnOs(OS.WINDOWS)
class LauncherScriptTest {
    @TempDir
    Path folder;

    private Path checkout;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = Files.createDirectory(folder.toRealPath().resolve("my checkout"));
        Files.createDirectories(checkout.resolve("src/main"));
        Files.createFile(checkout.resolve("pom.xml"));
        script(checkout.resolve("bin/pl0"), Files.readString(Path.of("bin", "pl0")));
        java("echo classes > \"${3#*=}\"");
        maven("echo built; touch target/pl0.jar");
        Files.createSymbolicLink(folder.resolve("first"), Path.of("my checkout/bin/pl0"));
        Files.createSymbolicLink(folder.resolve("second"), folder.resolve("first"));
    }

    /** Takes what it does when it is asked for a class-data archive. It counts those requests. */
    private void java(String dump) throws IOException {
        script(folder.resolve("jdk/bin/java"), """
                #!/bin/sh
                printf '[%%s]' "$LC_ALL" "$@"
                if [ "$1" = -Xshare:dump ]; then echo >> "$JAVA_HOME/dumps"; %s; fi
                """.formatted(dump));
    }

    private int dumps() throws IOException {
        return Files.readAllLines(folder.resolve("jdk/dumps")).size();
    }

    private void maven(String commands) throws IOException {
        script(folder.resolve("tools/mvn"), "#!/bin/sh\n" + commands + "\n");
    }

    private static void script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.setPosixFilePermissions(Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }

    private Outcome launch() throws Exception {
        return launch("run", "-Xmx1g *");
    }

    private Outcome launch(String command, String javaOptions) throws Exception {
        Map<String, String> variables = Map.of(
                "JAVA_HOME",
                folder.resolve("jdk").toString(),
                "PATH",
                folder.resolve("tools") + ":" + System.getenv("PATH"),
                "PL0_JAVA_OPTS",
                javaOptions,
                "XDG_CACHE_HOME",
                folder.resolve("cache").toString(),
                "LC_ALL",
                "C");
        return Outcome.process(variables, folder.resolve("second"), command, "a b.pl0");
    }

    @Test
    void javaGetsTheArgumentsAndAUnicodeLocale() throws Exception {
        String out = launch().out();
        assertTrue(out.startsWith("[C.UTF-8][-Xlog:disable]"), out);
        assertTrue(
                out.endsWith("[-Dpl0.terminal=false][-Xmx1g][*][-jar][" + checkout + "/target/pl0.jar][run][a b.pl0]"),
                out);
    }

    @Test
    void aPartlyInstalledLocaleKeepsItsEncoding() throws Exception {
        script(folder.resolve("tools/locale"), """
                #!/bin/sh
                echo 'locale: Cannot set LC_ALL to default locale: No such file or directory' >&2
                echo UTF-8
                """);
        Map<String, String> variables = Map.of(
                "JAVA_HOME",
                folder.resolve("jdk").toString(),
                "PATH",
                folder.resolve("tools") + ":" + System.getenv("PATH"),
                "LC_ALL",
                "",
                "LC_CTYPE",
                "C.utf8",
                "LC_TIME",
                "xx_XX.UTF-8");
        String out = Outcome.process(variables, folder.resolve("second"), "run").out();
        assertTrue(out.startsWith("[C.utf8]"), out);
    }

    @Test
    void onlyShortCommandsGoWithoutTheOptimizingJit() throws Exception {
        assertTrue(launch("compile", "").out().contains("[-XX:TieredStopAtLevel=1][-XX:+UseSerialGC]"));
        assertTrue(launch("serve", "").out().contains("[-XX:TieredStopAtLevel=1][-XX:+UseSerialGC]"));
        assertFalse(launch("run", "").out().contains("TieredStopAtLevel"));
    }

    @Test
    void noStackPagesAreReserved() throws Exception {
        assertTrue(launch().out().contains("[-XX:StackReservedPages=0]"));
    }

    @Test
    void theUsersCollectorIsTheOnlyOne() throws Exception {
        assertFalse(launch("compile", "-XX:+UseG1GC").out().contains("UseSerialGC"));
    }

    @Test
    void theArchiveIsMadeOnceForEachJarAndJdk() throws Exception {
        assertTrue(launch().out().contains("[-XX:SharedArchiveFile=" + checkout + "/target/class-data/"));
        launch();
        assertEquals(1, dumps());
        Files.writeString(checkout.resolve("target/pl0.jar"), "another jar");
        launch();
        assertEquals(2, dumps());
        java("echo classes of another JDK > \"${3#*=}\"");
        launch();
        assertEquals(3, dumps());
    }

    @Test
    void aFailedArchiveIsNeitherUsedNorTriedAgainAtOnce() throws Exception {
        java("echo half > \"${3#*=}\"; exit 1");
        for (int attempt = 0; attempt < 2; attempt++) {
            Outcome outcome = launch();
            assertEquals(0, outcome.exitCode());
            assertFalse(outcome.out().contains("SharedArchiveFile"));
        }
        assertEquals(1, dumps());
    }

    @Test
    void theJarIsBuiltOnlyWhenMissingOrOld() throws Exception {
        assertTrue(launch().err().contains("built"));
        assertEquals("", launch().err());
        Files.setLastModifiedTime(checkout.resolve("target/pl0.jar"), FileTime.fromMillis(0));
        assertTrue(launch().err().contains("built"));
    }

    @Test
    void theJarOfAFailedBuildIsNeverRun() throws Exception {
        maven("touch target/pl0.jar; exit 1");
        for (int attempt = 0; attempt < 2; attempt++) {
            Outcome outcome = launch();
            assertEquals(2, outcome.exitCode());
            assertFalse(outcome.out().contains("-jar"));
        }
    }

    private void makeRelease() throws IOException {
        Files.delete(checkout.resolve("pom.xml"));
        Files.createFile(Files.createDirectory(checkout.resolve("lib")).resolve("pl0.jar"));
    }

    @Test
    void aReleaseBuildsNothingAndKeepsItsArchiveInTheUsersCache() throws Exception {
        makeRelease();
        Outcome outcome = launch();
        assertEquals("", outcome.err());
        assertTrue(outcome.out().contains("[-XX:SharedArchiveFile=" + folder + "/cache/pl0/"), outcome.out());
        assertTrue(outcome.out().contains("[-jar][" + checkout + "/lib/pl0.jar]"), outcome.out());
        assertFalse(Files.exists(checkout.resolve("target")));
    }

    @Test
    void aReleaseRunsWithoutACache() throws Exception {
        makeRelease();
        Files.createFile(folder.resolve("cache"));
        Outcome outcome = launch();
        assertEquals("", outcome.err());
        assertTrue(outcome.out().startsWith("[C.UTF-8][-Xlog:disable]"), outcome.out());
    }

    @ParameterizedTest
    @CsvSource({"java version \"1.8.0_391\", 8", "openjdk version \"11.0.2\" 2019-01-15, 11", "java version \"16\", 16"
    })
    void anOldJavaIsNamed(String banner, int version) throws Exception {
        makeRelease();
        script(folder.resolve("jdk/bin/java"), "#!/bin/sh\necho 'Picked up _JAVA_OPTIONS'; echo '" + banner + "' >&2");
        launch().assertRefused("is Java " + version + "; install a JDK, version 17 or later");
    }

    @Test
    void aFolderThatJavaCannotReadFromIsNamed() throws Exception {
        makeRelease();
        Path moved = Files.move(checkout, folder.resolve("at last!"));
        Outcome.process(Map.of(), moved.resolve("bin/pl0"), "--version").assertRefused("ends with '!'");
    }

    @Test
    void aWrongJavaHomeIsNamed() throws Exception {
        Files.delete(folder.resolve("jdk/bin/java"));
        launch().assertRefused("JAVA_HOME");
    }
}
