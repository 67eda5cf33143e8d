package pl0.machine.stack;

import java.util.BitSet;
import pl0.engine.Snapshot.Role;
import pl0.machine.Frames;
import pl0.machine.Slot;
import pl0.semantic.symbols.Symbol;
import pl0.semantic.tree.Block;
import pl0.semantic.tree.Expression;
import pl0.source.Span;

/**
 * Reaches variables on a machine that knows only globals and the running routine's locals. Those of an enclosing
 * routine are found through a display: for each level, a global that holds the {@code bottom} of the newest frame.
 */
final class StackVariables {
    private final Frames frames = new Frames();
    private final StackWriter out;

    /** The levels whose variables an inner routine has used since their block was declared. */
    private final BitSet captured = new BitSet();

    StackVariables(StackWriter out) {
        this.out = out;
    }

    Frames.FrameCells declare(Block block) {
        captured.clear(block.level());
        if (block.level() > 0) {
            return frames.layOut(block, -StackWriter.LINKS, 0);
        }
        Frames.FrameCells globals = frames.layOut(block, 0, Operand.REGISTERS.size());
        out.reserveGlobalsBelow(globals.scalarsEnd());
        return globals;
    }

    /** Known once the block's inner routines are translated. */
    boolean needsDisplay(Block block) {
        return captured.get(block.level());
    }

    Operand display(int level) {
        return out.ownGlobal(Role.DISPLAY, displayName(level));
    }

    static String displayName(int level) {
        return "display[" + level + "]";
    }

    /** Pushes or pops a variable, in code at the given level. */
    void transfer(Opcode opcode, Expression.Access access, int level) {
        Slot slot = frames.slot(access.variable());
        if (slot.isReference()) {
            transferCell(Opcode.PUSH, slot, level, access.span());
            out.indirect(opcode, 0, access.variable().name(), access.span());
        } else {
            transferCell(opcode, slot, level, access.span());
        }
    }

    private void transferCell(Opcode opcode, Slot slot, int level, Span span) {
        Symbol.Variable variable = slot.variable();
        if (variable.level() == 0) {
            out.emit(opcode, Operand.global(slot.offset()), variable.name(), span);
        } else if (variable.level() == level) {
            out.emit(opcode, Operand.local(slot.offset()), variable.name(), span);
        } else {
            out.push(frameOf(variable, level), span);
            out.indirect(opcode, slot.offset(), variable.name(), span);
        }
    }

    void pushAddress(Expression.Access access, int level) {
        Slot slot = frames.slot(access.variable());
        if (slot.isReference()) {
            transferCell(Opcode.PUSH, slot, level, access.span());
        } else if (access.variable().level() == 0) {
            out.push(Operand.immediate(slot.offset()), access.span());
        } else {
            out.pushSum(frameOf(access.variable(), level), slot.offset(), access.span());
        }
    }

    private Operand frameOf(Symbol.Variable variable, int level) {
        if (variable.level() == level) {
            return Operand.BOTTOM;
        }
        captured.set(variable.level());
        return display(variable.level());
    }
}
