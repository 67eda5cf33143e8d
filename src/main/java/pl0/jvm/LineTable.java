package pl0.jvm;

import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import pl0.ir.Origin;

/**
 * Writes line numbers, from which a run-time error gets its chain of calls. A number alone cannot describe inlined code,
 * which has a line in each of several routines, or a very high line. Such code gets an unused number, and a row
 * {@code method:number routine line ...} in a table that {@code runtime.StackTrace} reads.
 */
final class LineTable {
    /** A class file's line numbers end at 65,535. Those above this one are kept for the table. */
    private static final int LAST_PLAIN_LINE = 50_000;

    private final StringBuilder table = new StringBuilder();

    /** Each row ends a line. A program's table is a line end and then the rows of all its classes. */
    String rows() {
        return table.toString();
    }

    /** The line numbers of one method. */
    final class Numbering {
        private final MethodVisitor code;
        private final String method;
        private final Map<String, Integer> rows = new HashMap<>();
        private int nextFree = LAST_PLAIN_LINE + 1;
        private int current;

        Numbering(MethodVisitor code, String method) {
            this.code = code;
            this.method = method;
        }

        /** The code that follows comes from here. */
        void mark(Origin origin) {
            int number = origin.caller() == null && origin.line() <= LAST_PLAIN_LINE ? origin.line() : row(origin);
            if (number != current) {
                Label label = new Label();
                code.visitLabel(label);
                code.visitLineNumber(number, label);
                current = number;
            }
        }

        private int row(Origin origin) {
            StringBuilder chain = new StringBuilder();
            for (Origin call = origin; call != null; call = call.caller()) {
                chain.append(' ').append(call.routine()).append(' ').append(call.line());
            }
            Integer known = rows.putIfAbsent(chain.toString(), nextFree);
            if (known != null) {
                return known;
            }
            table.append(method).append(':').append(nextFree).append(chain).append('\n');
            return nextFree++;
        }
    }
}
