package pl0.ir;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class LoweringTest {
    @Test
    void jumpsAreThoseOfBackpatching() {
        assertEquals("""
                program
                L1:
                    if a < b goto L2
                    goto L3
                L2:
                    if odd a goto L4
                    goto L1
                L4:
                    T1 := a + 1
                    a := T1
                    goto L1
                L3:
                    return
                """, Quads.print(Quads.of("var a, b; while a < b do if odd a then a := a + 1.")));
    }

    @Test
    void anOperandIsCopiedBeforeACallCanChangeIt() {
        assertEquals("""
                program
                    T1 := x
                    T2 := call f
                    T3 := T1 + T2
                    x := T3
                    return
                function f
                    x := 1
                    return f
                """, Quads.print(Quads.of("var x; function f; x := 1; x := x + f.")));
    }

    @Test
    void elementsLieRowByRow() {
        assertEquals("""
                program
                    new a
                    T1 := index 2 in 1..3
                    T2 := T1 * 5  {unchecked}
                    T3 := index 4 in 0..4
                    T4 := T2 + T3  {unchecked}
                    a[T4] := 7
                    return
                """, Quads.print(Quads.of("var a[1..3, 5]; a[2, 4] := 7.")));
    }
}
