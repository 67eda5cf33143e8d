package pl0.jvm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.source.util.JavacTask;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ExecutableType;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import pl0.ir.Quads;
import pl0.types.Arithmetic;

/** What a compiled program needs of the JRE, and what it brings along. */
class SupportTest {
    private static final String EVERYTHING = """
            var r: real; c: char; a: array[1..2] of real;
            function f(v: array[1..2] of real; var x: real): real;
              procedure p; x := x + v[1];
            begin p; return sqrt(abs(x)) end;
            begin read(r, c); write(f(a, r):6:2, c:2, r < 1, sqrt(round(r))); halt end.""";

    private static List<ClassNode> classes(String text, Arithmetic arithmetic) {
        List<ClassNode> classes = new ArrayList<>();
        for (byte[] bytes : new Loaded(Quads.of(text, arithmetic)).classes().values()) {
            ClassNode node = new ClassNode();
            new ClassReader(bytes).accept(node, 0);
            classes.add(node);
        }
        return classes;
    }

    private static Stream<AbstractInsnNode> code(List<ClassNode> classes) {
        return classes.stream()
                .flatMap(node -> node.methods.stream())
                .flatMap(method -> Stream.of(method.instructions.toArray()));
    }

    private static Stream<MethodInsnNode> calls(List<ClassNode> classes) {
        return code(classes).filter(MethodInsnNode.class::isInstance).map(MethodInsnNode.class::cast);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyCallIsOfJava8(boolean wide) {
        List<ClassNode> classes = classes(EVERYTHING, new Arithmetic(wide, false));
        JavacTask java8 = (JavacTask)
                ToolProvider.getSystemJavaCompiler().getTask(null, null, null, List.of("--release", "8"), null, null);
        assertFalse(has(
                java8,
                new MethodInsnNode(Opcodes.INVOKEVIRTUAL, "java/lang/String", "repeat", "(I)Ljava/lang/String;")));
        classes.forEach(node -> assertEquals(Opcodes.V1_8, node.version, node.name));
        assertTrue(code(classes).noneMatch(instruction -> instruction.getOpcode() == Opcodes.INVOKEDYNAMIC));
        assertEquals(
                List.of(),
                calls(classes)
                        .filter(call -> call.owner.startsWith("java") && !has(java8, call))
                        .map(call -> call.owner + "." + call.name + call.desc)
                        .toList());
    }

    /** The result's type counts too: later JDKs have narrowed some. */
    private static boolean has(JavacTask jdk, MethodInsnNode call) {
        TypeElement owner = jdk.getElements().getTypeElement(sourceName(Type.getObjectType(call.owner)));
        if (owner == null) {
            return false;
        }
        List<String> parameters = Stream.of(Type.getArgumentTypes(call.desc))
                .map(SupportTest::sourceName)
                .toList();
        for (Element member : jdk.getElements().getAllMembers(owner)) {
            if (member.getSimpleName().contentEquals(call.name)
                    && jdk.getTypes().erasure(member.asType()) instanceof ExecutableType method
                    && method.getReturnType().toString().equals(sourceName(Type.getReturnType(call.desc)))
                    && method.getParameterTypes().stream()
                            .map(type -> type.toString().replace("...", "[]"))
                            .toList()
                            .equals(parameters)) {
                return true;
            }
        }
        return false;
    }

    private static String sourceName(Type type) {
        return type.getClassName().replace('$', '.');
    }

    @Test
    void realsAreUnboxedDoubles() {
        List<ClassNode> classes = classes(EVERYTHING, Arithmetic.DEFAULT);
        List<ClassNode> own = classes.stream()
                .filter(node -> node.name.matches("Prog(\\$Frame\\d+|\\$Reals)?"))
                .toList();
        assertTrue(own.stream()
                .flatMap(node -> node.methods.stream())
                .anyMatch(method -> method.name.equals("f") && method.desc.endsWith("[D[DI)D")));
        assertTrue(calls(own).anyMatch(call -> call.name.equals("add") && call.desc.equals("(DD)D")));
        assertTrue(calls(own)
                .noneMatch(call ->
                        (call.owner + call.desc).contains("java/lang/Double") && !call.name.equals("isFinite")));
    }

    /** A class that can fail needs those that word its messages. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            var x, a[3]; begin read(x); a[x] := x; write('x', x); halt end. | []
            var b: boolean; c: char; begin b := c = 'a'; if b then write(1) end. | []
            var r: real; if -r < 1.5 then write(1).                         | []
            var x; write(abs(x)).                                           | [Functions]
            var x; write(x:3, x = 1).                                       | [Items]
            var r: real; write(r).                                          | [Items, RealText]
            var r: real; r := r * 2.5.                                      | [Functions, Items, RealText, Reals]
            """, quoteCharacter = '"')
    void aProgramCarriesOnlyTheSupportThatItUses(String text, String expected) {
        Set<String> further = new TreeSet<>();
        classes(text, Arithmetic.DEFAULT).forEach(node -> further.add(node.name.replace("Prog$", "")));
        classes("write(1).", Arithmetic.DEFAULT).forEach(node -> further.remove(node.name.replace("Prog$", "")));
        assertEquals(expected, further.toString());
        assertFalse(classes("write(1).", Arithmetic.DEFAULT).stream()
                .anyMatch(node -> node.name.matches(".*(Real|Items|Functions|Int64).*")));
    }
}
