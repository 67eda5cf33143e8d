package pl0.jvm.disassemble;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Reads a program's class files back. It leaves out the run-time support and the entry points, which all programs share. */
public final class Disassembler {
    /** A class, and the offsets of all its instructions in order, which ASM's tree does not keep. */
    private record Parsed(ClassNode node, Deque<Integer> offsets) {}

    private Disassembler() {}

    public static List<Disassembly> read(Collection<byte[]> classFiles) {
        List<Parsed> classes = classFiles.stream().map(Disassembler::parse).toList();
        Map<String, Integer> sourceLines = new HashMap<>();
        List<Parsed> own = new ArrayList<>();
        for (Parsed parsed : classes) {
            if (parsed.node().sourceFile == null) {
                continue; // Copied run-time support.
            }
            if (parsed.node().superName.equals(Type.getInternalName(Object.class))) {
                own.add(parsed);
            } else {
                sourceLines.putAll(lines(lineTable(parsed.node())));
            }
        }
        return own.stream().map(parsed -> disassemble(parsed, sourceLines)).toList();
    }

    private static Parsed parse(byte[] classFile) {
        Parsed parsed = new Parsed(new ClassNode(), new ArrayDeque<>());
        new ClassReader(classFile) {
            @Override
            protected void readBytecodeInstructionOffset(int offset) {
                parsed.offsets().add(offset);
            }
        }.accept(parsed.node(), ClassReader.SKIP_FRAMES);
        return parsed;
    }

    /** The program's line table, which the entry class's method {@code sites} returns. */
    private static String lineTable(ClassNode entry) {
        StringBuilder table = new StringBuilder();
        for (MethodNode method : entry.methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (method.name.equals("sites") && instruction instanceof LdcInsnNode constant) {
                    table.append(constant.cst);
                }
            }
        }
        return table.toString();
    }

    private static Disassembly disassemble(Parsed parsed, Map<String, Integer> sourceLines) {
        List<Disassembly.Method> methods = new ArrayList<>();
        for (MethodNode method : parsed.node().methods) {
            MethodReader reader = new MethodReader(method, parsed.offsets());
            if (method.access == Opcodes.ACC_STATIC) { // Entry points are public, and constructors not static.
                methods.add(reader.read(sourceLines));
            }
        }
        List<Disassembly.Field> fields = parsed.node().fields.stream()
                .filter(field -> (field.access & Opcodes.ACC_SYNTHETIC) == 0) // The stamp is no variable.
                .map(field -> new Disassembly.Field(Type.getType(field.desc).getClassName(), field.name))
                .toList();
        return new Disassembly(parsed.node().name, fields, methods);
    }

    /** The source line that each {@code method:number} of the line table stands for: that of its innermost routine. */
    private static Map<String, Integer> lines(String table) {
        Map<String, Integer> lines = new HashMap<>();
        for (String row : table.strip().lines().toList()) {
            String[] parts = row.split(";", -1);
            for (int i = 1; i < parts.length - 1; i++) {
                String[] site = parts[i].split(" ", -1);
                lines.put(parts[0] + ":" + site[0], Integer.parseInt(site[2]));
            }
        }
        return lines;
    }
}
