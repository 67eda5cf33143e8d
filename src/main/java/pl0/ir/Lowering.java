package pl0.ir;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import pl0.semantic.Arithmetic;
import pl0.semantic.Block;
import pl0.semantic.Program;
import pl0.semantic.Symbol;

/** Translates a checked program to quadruples: first each symbol to an operand, then each block to a body. */
public final class Lowering {
    private final IdentityHashMap<Symbol, Operand> operands = new IdentityHashMap<>();
    private final List<Block> blocks = new ArrayList<>();

    private Lowering() {}

    public static QuadProgram lower(Program program, Arithmetic arithmetic) {
        Lowering lowering = new Lowering();
        Routine main = Routine.mainBlock();
        lowering.declare(program.main(), main);
        List<Body> bodies = new ArrayList<>();
        for (Block block : lowering.blocks) {
            Symbol.Routine symbol = block.routine();
            Routine routine = symbol == null ? main : lowering.routine(symbol);
            QuadWriter writer = new QuadWriter(routine, program.source(), arithmetic);
            bodies.add(new StatementLowering(lowering, writer).lower(block));
        }
        return new QuadProgram(program.source().fileName(), arithmetic, bodies);
    }

    private void declare(Block block, Routine routine) {
        blocks.add(block);
        for (Symbol symbol : block.symbols()) {
            if (symbol instanceof Symbol.Variable variable) {
                operands.put(variable, new Variable(variable.name(), routine, kind(variable), variable.dimensions()));
            }
        }
        for (Block inner : block.blocks()) {
            Symbol.Routine symbol = Objects.requireNonNull(inner.routine());
            Routine nested = routine.nested(symbol.name(), symbol.result() != null);
            operands.put(symbol, nested);
            declare(inner, nested);
        }
    }

    private static Variable.Kind kind(Symbol.Variable variable) {
        return switch (variable.kind()) {
            case DECLARED, RESULT -> Variable.Kind.DECLARED;
            case VALUE_PARAMETER -> Variable.Kind.VALUE_PARAMETER;
            case VAR_PARAMETER -> Variable.Kind.VAR_PARAMETER;
        };
    }

    Variable variable(Symbol.Variable symbol) {
        return (Variable) Objects.requireNonNull(operands.get(symbol));
    }

    Routine routine(Symbol.Routine symbol) {
        return (Routine) Objects.requireNonNull(operands.get(symbol));
    }
}
