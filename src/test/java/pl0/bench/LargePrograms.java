package pl0.bench;

import java.util.ArrayList;
import java.util.List;

/** Generates programs of a given length, with their Java twins. Every routine is called, and counts for the output. */
final class LargePrograms {
    private static final int ROUTINE_LINES = 50;
    private static final Text NOTHING = new Text("", "");

    private static final Text PROGRAM = new Text("""
            const modulus = 10007, size = 64;
            var table[size], total;
            function mix(x, y);
            begin return (x * 31 + y) mod modulus end;
            procedure note(x);
            begin total := (total * 3 + x) mod modulus end;
            $routines
            begin
              write(f1(1, 2));
              write(total)
            end.
            """, """
            class Main {
            static final int MODULUS = 10007, SIZE = 64;
            static final int[] table = new int[SIZE];
            static int total;
            static int mix(int x, int y) { return (x * 31 + y) % MODULUS; }
            static void note(int x) { total = (total * 3 + x) % MODULUS; }
            $routines
            public static void main(String[] args) {
              System.out.print(f1(1, 2) + "\\n" + total + "\\n");
            }}
            """);

    private static final Text ROUTINE = new Text("""
            function f$number(a, b);
              var c, d, e, i;
            begin
            $body  return (a + b + c + d + e) mod modulus
            end;
            """, """
            static int f$number(int a, int b)
            {
              int c = 0, d = 0, e = 0, i;
            $body  return (a + b + c + d + e) % MODULUS;
            }
            """);

    private static final Text CALL = new Text("  c := f$number(a, c);\n", "  c = f$number(a, c);\n");

    /** Java allows no method this long, so the twin calls its parts, which share the variables as fields. */
    private static final Text LONG_ROUTINE = new Text("""
            function f1(a, b);
              var c, d, e, i, round;
            begin
            for round := 1 to 3 do begin
            $body
            end;
            return (a + b + c + d + e) mod modulus
            end;
            """, """
            static int a, b, c, d, e, i;
            static int f1(int first, int second) {
              a = first;
              b = second;
              for (int round = 1; round <= 3; round++) {
            $body
              }
              return (a + b + c + d + e) % MODULUS;
            }
            """);

    private static final Text HOT_LOOP = new Text("""
              for i := 1 to 60000000 do begin
                a := (a * 31 + table[i mod size]) mod modulus;
                if odd a then b := (b + i) mod modulus end;
            """, """
              for (i = 1; i <= 60000000; i++) {
                a = (a * 31 + table[i % SIZE]) % MODULUS;
                if (a % 2 != 0) b = (b + i) % MODULUS; }
            """);

    private LargePrograms() {}

    /** Routines of 50 lines, which call each other as a binary tree. */
    static Text manyRoutines(int lines) {
        Statements statements = new Statements();
        int available = lines - PROGRAM.lines();
        int count = Math.max(1, available / ROUTINE_LINES);
        List<Text> routines = new ArrayList<>();
        for (int number = count; number >= 1; number--) {
            List<Text> body = new ArrayList<>();
            for (int callee = 2 * number; callee <= Math.min(2 * number + 1, count); callee++) {
                body.add(CALL.with("number", callee));
            }
            int length = available / number;
            body.add(0, statements.next(length - ROUTINE.lines() - body.size()));
            routines.add(ROUTINE.with("number", number).with("body", Text.join(body)));
            available -= length;
        }
        return PROGRAM.with("routines", Text.join(routines));
    }

    /** One routine, whose statements are all inside one loop. */
    static Text oneRoutine(int lines) {
        return around(NOTHING, lines);
    }

    /** Like {@link #oneRoutine}, with a loop in the middle that takes nearly all of the run time. */
    static Text hotLoop(int lines) {
        return around(HOT_LOOP, lines);
    }

    private static Text around(Text middle, int lines) {
        Statements statements = new Statements();
        List<Text> body = new ArrayList<>();
        StringBuilder methods = new StringBuilder();
        for (int part = 0; part < lines / ROUTINE_LINES; part++) {
            Text text = statements.next(ROUTINE_LINES);
            body.add(new Text(text.pl0(), "part" + part + "();\n"));
            methods.append("static void part" + part + "() {\n" + text.java() + "}\n");
        }
        body.add(body.size() / 2, middle);
        Text routine = LONG_ROUTINE.with("body", Text.join(body));
        return PROGRAM.with("routines", new Text(routine.pl0(), routine.java() + methods));
    }
}
