package pl0.jvm.disassemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.util.Printer;
import pl0.runtime.RealText;

/** Spells out one generated method, with the offsets and the names of instructions that {@code javap -c} prints. */
final class MethodReader {
    /** The slots up to this one have instructions of their own, such as {@code iload_3}. */
    private static final int LAST_SHORT_SLOT = 3;

    private final MethodNode method;
    private final IdentityHashMap<AbstractInsnNode, Integer> offsets = new IdentityHashMap<>();
    private final Map<Integer, String> variables = new HashMap<>();

    /** Takes this method's offsets from the front of the queue. A label gets that of the instruction after it. */
    MethodReader(MethodNode method, Deque<Integer> queue) {
        this.method = method;
        for (AbstractInsnNode node : method.instructions) {
            offsets.put(node, node.getOpcode() < 0 ? queue.peek() : queue.remove());
        }
        if (method.localVariables != null) {
            method.localVariables.forEach(variable -> variables.put(variable.index, variable.name));
        }
    }

    /** A line number that is among the given keys, as {@code method:number}, stands for another source line. */
    Disassembly.Method read(Map<String, Integer> sourceLines) {
        List<Disassembly.Instruction> code = new ArrayList<>();
        int line = 1;
        for (AbstractInsnNode node : method.instructions) {
            if (node instanceof LineNumberNode number) {
                line = sourceLines.getOrDefault(method.name + ":" + number.line, number.line);
            } else if (node.getOpcode() >= 0) {
                int slot =
                        node instanceof VarInsnNode use ? use.var : node instanceof IincInsnNode step ? step.var : -1;
                code.add(new Disassembly.Instruction(
                        offset(node), name(node), operand(node), variables.getOrDefault(slot, ""), line));
            }
        }
        String heading = Arrays.stream(Type.getArgumentTypes(method.desc))
                .map(Type::getClassName)
                .collect(Collectors.joining(
                        ", ",
                        "static " + Type.getReturnType(method.desc).getClassName() + " " + method.name + "(",
                        ")"));
        return new Disassembly.Method(heading, method.name.replaceFirst("\\$.*", ""), code);
    }

    private int offset(AbstractInsnNode node) {
        return Objects.requireNonNull(offsets.get(node));
    }

    private String name(AbstractInsnNode node) {
        String name = Printer.OPCODES[node.getOpcode()].toLowerCase(Locale.ROOT);
        if (node instanceof VarInsnNode use && use.var <= LAST_SHORT_SLOT) {
            return name + "_" + use.var;
        } else if (node instanceof LdcInsnNode constant) {
            boolean isWide = constant.cst instanceof Long || constant.cst instanceof Double;
            return isWide ? "ldc2_w" : offset(node.getNext()) - offset(node) > 2 ? "ldc_w" : name;
        }
        return name;
    }

    private String operand(AbstractInsnNode node) {
        if (node instanceof VarInsnNode use) {
            return use.var <= LAST_SHORT_SLOT ? "" : Integer.toString(use.var);
        } else if (node instanceof IincInsnNode step) {
            return step.var + ", " + step.incr;
        } else if (node instanceof IntInsnNode number) {
            return node.getOpcode() == Opcodes.NEWARRAY
                    ? Printer.TYPES[number.operand].substring("T_".length()).toLowerCase(Locale.ROOT)
                    : Integer.toString(number.operand);
        } else if (node instanceof JumpInsnNode jump) {
            return Integer.toString(offset(jump.label));
        } else if (node instanceof LdcInsnNode constant && constant.cst instanceof Double real) {
            return RealText.literal(real);
        } else if (node instanceof LdcInsnNode constant) {
            return constant.cst instanceof String text ? '"' + text + '"' : constant.cst.toString();
        } else if (node instanceof FieldInsnNode field) {
            return field.owner + "." + field.name;
        } else if (node instanceof MethodInsnNode call) {
            return call.owner + "." + call.name;
        }
        return node instanceof TypeInsnNode type ? type.desc : "";
    }
}
