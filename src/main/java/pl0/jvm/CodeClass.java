package pl0.jvm;

import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.InstructionAdapter;
import pl0.jvm.Methods.Method;
import pl0.jvm.limits.StackSize;

/**
 * One class that holds routines, and what the entry class must know about it. Writing one changes nothing else, so the
 * classes of a large program are written at the same time.
 *
 * @param bytes the class file, which takes a small part of the memory that its writer does
 * @param lineRows its rows of the {@link LineTable}
 * @param stack what its methods need
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares two of these.
record CodeClass(String name, byte[] bytes, String lineRows, StackSize stack) {
    static List<CodeClass> all(Target target, FrameLayout layout, Methods methods, EntryPoints entryPoints) {
        List<List<Method>> classes = methods.classes();
        return (classes.size() == 1 ? classes.stream() : classes.parallelStream())
                .map(members -> of(members, target, layout, methods, entryPoints))
                .toList();
    }

    private static CodeClass of(
            List<Method> members, Target target, FrameLayout layout, Methods methods, EntryPoints entryPoints) {
        String name = members.get(0).owner();
        boolean isProgram = name.equals(target.program());
        ClassWriter writer = ClassFiles.begin(target, name, isProgram ? Opcodes.ACC_PUBLIC : 0, Target.OBJECT);
        if (isProgram) {
            entryPoints.addMainAndRun(writer);
        }
        LineTable lineTable = new LineTable();
        StackSize stack = new StackSize();
        for (Method method : members) {
            InstructionAdapter code = ClassFiles.method(writer, Opcodes.ACC_STATIC, method.name(), method.descriptor());
            LineTable.Numbering lines = lineTable.new Numbering(code, method.name());
            int slots = new MethodEmitter(code, target, layout, methods, lines).emit(method.body());
            stack.add(method.body().routine(), slots);
        }
        return new CodeClass(name, writer.toByteArray(), lineTable.rows(), stack);
    }
}
