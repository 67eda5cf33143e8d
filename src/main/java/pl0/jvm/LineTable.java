package pl0.jvm;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import pl0.ir.LongNames;
import pl0.ir.Origin;

/**
 * Writes one class's line numbers, from which a run-time error gets its chain of calls. A number alone cannot describe
 * inlined code, which has a line in each of several routines, a very high line, or a routine whose name its method has only
 * in part. Such code gets an unused number, and a site in the table that {@link pl0.runtime.StackTrace} describes.
 */
final class LineTable {
    /** A class file's line numbers end at 65,535. Those above this one are kept for the table. */
    private static final int LAST_PLAIN_LINE = 50_000;

    private final StringBuilder table = new StringBuilder();
    private final Map<String, Integer> routines = new LinkedHashMap<>();

    /** Each row ends a line. A program's table is a line end and then the rows of all its classes. */
    String rows() {
        return routines.isEmpty() ? "" : table + "=" + String.join(" ", routines.keySet()) + "\n";
    }

    /** The line numbers of one method. */
    final class Numbering {
        private final MethodVisitor code;
        private final String method;
        private final Map<String, Integer> sites = new HashMap<>();
        private int nextFree = LAST_PLAIN_LINE + 1;
        private int current;

        Numbering(MethodVisitor code, String method) {
            this.code = code;
            this.method = method;
        }

        /** The code that follows comes from here. */
        void mark(Origin origin) {
            boolean plain =
                    origin.caller() == null && origin.line() <= LAST_PLAIN_LINE && !LongNames.isLong(origin.routine());
            int number = plain ? origin.line() : site(origin);
            if (number != current) {
                Label label = new Label();
                code.visitLabel(label);
                code.visitLineNumber(number, label);
                current = number;
            }
        }

        private int site(Origin origin) {
            StringBuilder chain = new StringBuilder();
            for (Origin call = origin; call != null; call = call.caller()) {
                routines.putIfAbsent(call.routine(), routines.size());
                chain.append(' ')
                        .append(routines.get(call.routine()))
                        .append(' ')
                        .append(call.line());
            }
            Integer known = sites.putIfAbsent(chain.toString(), nextFree);
            if (known != null) {
                return known;
            }
            if (sites.size() == 1) {
                table.append(method).append(";\n");
            }
            table.insert(table.length() - 1, chain.insert(0, nextFree).append(';')); // At the end of the method's row.
            return nextFree++;
        }
    }
}
