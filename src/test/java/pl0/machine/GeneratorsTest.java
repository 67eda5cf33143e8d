package pl0.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import pl0.compiler.Options;
import pl0.compiler.Pipeline;
import pl0.machine.stack.StackInstruction;
import pl0.source.Language;
import pl0.source.Source;

/** Students compare their own compiler's code with ours, so that of a classic program is fixed. */
class GeneratorsTest {
    private static Pipeline pipeline(String program) {
        return new Pipeline(new Source("a.pl0", program), Options.DEFAULT);
    }

    private static String text(MachineCode<?> code) {
        return code.instructions().stream().map(Instruction::text).collect(Collectors.joining("; "));
    }

    @Test
    void aCallOfAnEnclosingProcedureGoesToItsJump() {
        MachineCode<?> code = pipeline("procedure p; procedure q; call p; begin call q; call p end; call p.")
                .pcode()
                .orElseThrow();
        assertEquals(
                "jmp 0 10; jmp 0 6; jmp 0 3; int 0 3; cal 2 1; opr 0 0; int 0 3; cal 0 3; cal 1 6; opr 0 0; "
                        + "int 0 3; cal 0 6; opr 0 0",
                text(code));
        assertEquals(
                List.of(" 0 10 13", "p 1 6 10", "q 2 3 6"),
                code.routines().stream()
                        .map(routine ->
                                routine.name() + " " + routine.start() + " " + routine.entry() + " " + routine.end())
                        .toList());
    }

    @Test
    void nothingIsFolded() {
        String program = "const c = 2; var x; while odd x do x := -5 + c.";
        assertEquals(
                "jmp 0 1; int 0 4; lod 0 3; opr 0 6; jpc 0 11; lit 0 5; opr 0 1; lit 0 2; opr 0 2; sto 0 3; jmp 0 2; opr 0 0",
                text(pipeline(program).pcode().orElseThrow()));
        assertEquals(
                "push global 4; odd; jff 11; push 0; push 5; -; push 2; +; pop global 4; push 0; jff 0",
                text(pipeline(program).stackCode().orElseThrow()));
    }

    @Test
    void aProcedureOfTheStackMachineBuildsItsOwnFrame() {
        assertEquals(
                "0,2,0 2,21 0,1,2 0,1,3 0,1,2 0,2,1 3 1,1,3 0,1,2 0,2,1 3 1,1,2 14 1,0,0 "
                        + "0,1,3 0,2,1 4 1,1,2 1,1,3 1,1,2 1,1,1 0,1,1 0,2,4 3 0,2,0 2,2",
                pipeline("procedure p; var x; ?x; call p.").stackCode().orElseThrow().instructions().stream()
                        .map(StackInstruction::wordsText)
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void theStackMachineNamesEachConstructThatItLacksOnce() {
        Pipeline pipeline = pipeline("var a[2];\nbegin read(a[0]);\nwrite('x', 'y');\nwriteln end.");
        pipeline.stackCode();
        assertEquals(
                List.of("1 an array", "3 a string", "4 a line end without a number before it"),
                pipeline.diagnostics().stream()
                        .map(found -> found.source().line(found.span().start())
                                + found.message(Language.EN).replace("the stack machine has no instructions for", ""))
                        .toList());
    }
}
