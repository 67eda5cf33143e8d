package pl0;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.Map.entry;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the packages to the table of docs/architecture.md. */
class ArchitectureTest {
    private static final List<String> FRONT_END = List.of("compiler", "view", "render");

    /** What each package may use, besides whatever those may use. */
    private static final Map<String, List<String>> MAY_USE = Map.ofEntries(
            entry("source", List.of()),
            entry("runtime", List.of()),
            entry("types", List.of()),
            entry("dialect", List.of()),
            entry("flow", List.of()),
            entry("syntax", List.of("source", "dialect")),
            entry("semantic", List.of("syntax", "types")),
            entry("engine", List.of("source", "runtime")),
            entry("ir", List.of("semantic", "engine", "flow")),
            entry("opt", List.of("ir", "flow")),
            entry("jvm", List.of("ir")),
            entry("machine", List.of("semantic", "engine")),
            entry("compiler", List.of("opt", "jvm", "machine")),
            entry("theory.grammar", List.of("source")),
            entry("theory.regex", List.of("source")),
            entry("eval", List.of("source")),
            entry("render", List.of("source")),
            entry("view", List.of("compiler", "eval", "theory.grammar", "theory.regex", "render")),
            entry("api", List.of("compiler")),
            entry("cli", List.of("web")),
            entry("maven", FRONT_END),
            entry("web", FRONT_END));

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("pl0");

    @Test
    void everyClassIsInAPackageOfTheTable() {
        classes().should().resideInAnyPackage(patterns(MAY_USE.keySet())).check(PRODUCT);
    }

    @Test
    void packagesUseOnlyWhatTheTableAllows() {
        for (String name : MAY_USE.keySet()) {
            Set<String> forbidden = new HashSet<>(MAY_USE.keySet());
            forbidden.removeAll(reachable(name));
            noClasses()
                    .that()
                    .resideInAnyPackage(patterns(List.of(name)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(patterns(forbidden))
                    .allowEmptyShould(true)
                    .check(PRODUCT);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "org.antlr.., pl0.syntax..",
        "org.objectweb.asm.., pl0.jvm..",
        "picocli.., pl0.cli..",
        "com.sun.net.httpserver.., pl0.web",
        "org.eclipse.., pl0.render.."
    })
    void aLibraryStaysInOnePackage(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
    }

    @Test
    void theRunTimeSupportNeedsOnlyAJre() {
        classes()
                .that()
                .resideInAPackage("pl0.runtime..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("pl0.runtime..", "java..", "org.jspecify.annotations")
                .check(PRODUCT);
    }

    private static Set<String> reachable(String name) {
        Set<String> found = new HashSet<>(Set.of(name));
        MAY_USE.get(name).forEach(used -> found.addAll(reachable(used)));
        return found;
    }

    private static String[] patterns(Collection<String> names) {
        return names.stream().map(name -> "pl0." + name + "..").toArray(String[]::new);
    }
}
