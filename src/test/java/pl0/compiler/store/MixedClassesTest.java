package pl0.compiler.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import pl0.cli.Outcome;
import pl0.compiler.CompiledProgram;
import pl0.compiler.Options;
import pl0.compiler.Pipeline;
import pl0.source.Source;

/** The classes of two compilations side by side, as an interrupted compile or a partial copy leaves them. */
class MixedClassesTest {
    private static final String AGAIN =
            "a.pl0: the program's class files are incomplete or from different compilations; compile again";

    private static Map<String, byte[]> classes(String variable, int step) {
        String text =
                "var V; procedure p; if V < 5 then begin V := V + " + step + "; p end; begin read(V); p; write(V) end.";
        return new Pipeline(new Source("a.pl0", text.replace("V", variable)), Options.DEFAULT.optimizing(false))
                .generate("A")
                .orElseThrow()
                .classes();
    }

    private static String run(Map<String, byte[]> classes) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            new CompiledProgram("A", classes).run(new ByteArrayInputStream("0".getBytes(UTF_8)), out);
            return out.toString(UTF_8);
        } catch (RuntimeException failure) {
            return failure.getMessage();
        }
    }

    @Test
    void aClassOfAnotherCompilationIsNoticed() {
        Map<String, byte[]> older = classes("x", 2);
        Map<String, byte[]> newer = classes("y", 7);
        assertEquals("7\n", run(newer));
        for (String name : List.of("A", "A$Entry", "A$Frame0")) {
            Map<String, byte[]> mix = new HashMap<>(newer);
            mix.put(name, older.get(name));
            assertEquals(AGAIN, run(mix), name);
        }
    }

    @Test
    void codeThatWouldLinkIsNoticedToo() {
        Map<String, byte[]> mix = new HashMap<>(classes("x", 7));
        mix.put("A", classes("x", 2).get("A"));
        assertEquals(AGAIN, run(mix));
    }

    /** It is built as version 0.1.0 built its main classes, with no stamp and no check. */
    @Test
    void aMainClassWithoutAStampIsNoticed() {
        Map<String, byte[]> mix = new HashMap<>(classes("x", 7));
        ClassNode main = new ClassNode();
        new ClassReader(mix.get("A")).accept(main, 0);
        main.fields.clear();
        for (MethodNode method : main.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof MethodInsnNode call && call.name.equals("checkStamps")) {
                    method.instructions.remove(call);
                }
            }
        }
        ClassWriter writer = new ClassWriter(0);
        main.accept(writer);
        mix.put("A", writer.toByteArray());
        assertTrue(run(mix).contains(AGAIN), run(mix));
    }

    @Test
    void aMissingClassIsNoticedOrNotNeeded() {
        Map<String, byte[]> whole = classes("x", 7);
        for (String name : whole.keySet().stream().skip(1).toList()) {
            Map<String, byte[]> rest = new HashMap<>(whole);
            rest.remove(name);
            assertTrue(List.of(AGAIN, "7\n").contains(run(rest)), name + ": " + run(rest));
        }
    }

    @Test
    void theMainClassAloneSaysSoInOneLine(@TempDir Path folder) throws Exception {
        Files.write(folder.resolve("A.class"), classes("x", 7).get("A"));
        assertEquals(
                new Outcome(3, "", AGAIN + System.lineSeparator()),
                Outcome.process(Map.of(), Outcome.JAVA, "-cp", folder, "A"));
    }
}
