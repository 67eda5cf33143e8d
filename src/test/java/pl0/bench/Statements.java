package pl0.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Writes seeded random statements for {@link LargePrograms}. Each line of PL/0 starts a statement, and has a line of
 * Java to match. Every variable stays between 0 and 20,000, so nothing overflows and no index is out of range.
 */
final class Statements {
    private static final List<Text> TEMPLATES = List.of(
            new Text("  $x := ($x * $k + $y) mod modulus;\n", "  $x = ($x * $k + $y) % MODULUS;\n"),
            new Text("  $x := ($x + $y + $z * $k) / ($k + 2);\n", "  $x = ($x + $y + $z * $k) / ($k + 2);\n"),
            new Text("  $x := mix($x, $y + $k);\n", "  $x = mix($x, $y + $k);\n"),
            new Text("  table[$x mod size] := $y;\n", "  table[$x % SIZE] = $y;\n"),
            new Text("  note($x + $k);\n", "  note($x + $k);\n"),
            new Text("""
                      if $x > $y then
                        $x := $x - $y
                      else $z := ($z + table[$y mod size]) mod modulus;
                    """, """
                      if ($x > $y)
                        $x = $x - $y;
                      else $z = ($z + table[$y % SIZE]) % MODULUS;
                    """),
            new Text("""
                      if odd $x and $y < $k * 100 then begin
                        $y := $y + $k;
                        total := (total + $z) mod modulus end;
                    """, """
                      if ($x % 2 != 0 && $y < $k * 100) {
                        $y = $y + $k;
                        total = (total + $z) % MODULUS; }
                    """),
            new Text("""
                      for i := 0 to $k do begin
                        $x := ($x + table[i] * $y) mod modulus;
                        table[i] := $x end;
                    """, """
                      for (i = 0; i <= $k; i++) {
                        $x = ($x + table[i] * $y) % MODULUS;
                        table[i] = $x; }
                    """),
            new Text("""
                      while $x > $k * 10 do begin
                        $x := $x / 2;
                        $y := ($y + $x) mod modulus end;
                    """, """
                      while ($x > $k * 10) {
                        $x = $x / 2;
                        $y = ($y + $x) % MODULUS; }
                    """));

    private final Random random = new Random(1976);
    private final List<String> variables = new ArrayList<>(List.of("a", "b", "c", "d", "e"));

    /** Exactly so many lines. */
    Text next(int lines) {
        List<Text> statements = new ArrayList<>();
        int left = lines;
        while (left > 0) {
            Text template = TEMPLATES.get(random.nextInt(TEMPLATES.size()));
            if (template.lines() <= left) {
                Collections.shuffle(variables, random);
                statements.add(template.with("x", variables.get(0))
                        .with("y", variables.get(1))
                        .with("z", variables.get(2))
                        .with("k", 2 + random.nextInt(60)));
                left -= template.lines();
            }
        }
        return Text.join(statements);
    }
}
