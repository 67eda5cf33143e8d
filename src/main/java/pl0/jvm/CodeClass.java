package pl0.jvm;

import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.InstructionAdapter;
import pl0.jvm.Methods.Method;

/**
 * One class that holds routines, and what the entry class must know about it. Writing one changes nothing else, so the
 * classes of a large program are written at the same time.
 *
 * @param sites its rows of the table of {@link LineTable}
 * @param largestRoutine the most local slots of a routine
 * @param largestPiece the same for a piece, with the pieces that it calls
 */
record CodeClass(String name, ClassWriter writer, String sites, int largestRoutine, int largestPiece) {
    static CodeClass of(List<Method> members, Target target, FrameLayout layout, Methods methods) {
        String name = members.get(0).owner();
        boolean isProgram = name.equals(target.program());
        ClassWriter writer = ClassFiles.begin(target, name, isProgram ? Opcodes.ACC_PUBLIC : 0, Target.OBJECT);
        if (isProgram) {
            new EntryPoints(target).addMainAndRun(writer);
        }
        LineTable sites = new LineTable();
        int largestRoutine = 0;
        int largestPiece = 0;
        for (Method method : members) {
            InstructionAdapter code = ClassFiles.method(writer, Opcodes.ACC_STATIC, method.name(), method.descriptor());
            LineTable.Numbering lines = sites.new Numbering(code, method.name());
            int slots = new MethodEmitter(code, target, layout, methods, lines).emit(method.body());
            if (method.body().routine().isPiece()) {
                largestPiece = Math.max(largestPiece, 3 * (slots + 16)); // Pieces call pieces, a few deep.
            } else if (method.body().routine().parent() != null) {
                largestRoutine = Math.max(largestRoutine, slots);
            }
        }
        return new CodeClass(name, writer, sites.rows(), largestRoutine, largestPiece);
    }
}
