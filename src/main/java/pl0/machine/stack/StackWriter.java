package pl0.machine.stack;

import static pl0.machine.stack.Operand.BOTTOM;
import static pl0.machine.stack.Operand.PTR;
import static pl0.machine.stack.Operand.TOP;
import static pl0.machine.stack.Operand.immediate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl0.engine.Snapshot.Role;
import pl0.machine.Label;
import pl0.machine.OwnCell;
import pl0.source.Span;

/** Collects the stack machine's code, and spells out what other machines have one instruction for. */
final class StackWriter {
    /** Below {@code bottom} lie the return address, the caller's {@code top} and the caller's {@code bottom}. */
    static final int LINKS = 3;

    /** From {@code push @@ptr} to the {@code jff} of a call. */
    static final int CALL_LENGTH = 5;

    static final int PROLOGUE_LENGTH = 10;

    private final List<StackInstruction> code = new ArrayList<>();
    private final Map<String, OwnCell> ownGlobals = new HashMap<>();
    private long firstFreeGlobal;

    List<StackInstruction> code() {
        return code;
    }

    void reserveGlobalsBelow(long address) {
        firstFreeGlobal = address;
    }

    /** A global of the compiler's own, after the program's. */
    Operand ownGlobal(Role role, String purpose) {
        String name = role == Role.DISPLAY ? purpose : "";
        return Operand.global(ownGlobals
                .computeIfAbsent(purpose, unused -> new OwnCell(firstFreeGlobal++, role, name, 0))
                .offset());
    }

    List<OwnCell> ownGlobals() {
        return List.copyOf(ownGlobals.values());
    }

    void emit(Opcode opcode, Operand operand, String name, Span span) {
        code.add(new StackInstruction(code.size(), opcode, operand, name, span));
    }

    void emit(Opcode opcode, Span span) {
        emit(opcode, Operand.NONE, "", span);
    }

    void push(Operand operand, Span span) {
        emit(Opcode.PUSH, operand, "", span);
    }

    void pop(Operand operand, Span span) {
        emit(Opcode.POP, operand, "", span);
    }

    void copy(Operand from, Operand to, Span span) {
        push(from, span);
        pop(to, span);
    }

    void pushSum(Operand operand, long addend, Span span) {
        push(operand, span);
        push(immediate(addend), span);
        emit(Opcode.ADD, span);
    }

    void jumpIfZero(Label target, String name, Span span) {
        int at = code.size();
        emit(Opcode.JFF, Operand.NONE, name, span);
        target.whenPlaced(address -> code.set(at, code.get(at).withTarget(address)));
    }

    void jump(Label target, String name, Span span) {
        push(immediate(0), span);
        jumpIfZero(target, name, span);
    }

    void call(Label entry, String name, Span span) {
        pushSum(PTR, CALL_LENGTH - 1, span); // ptr is already past the push that reads it.
        jump(entry, name, span);
    }

    void prologue(long variables, Span span) {
        push(TOP, span);
        push(BOTTOM, span);
        pushSum(TOP, 1, span);
        pop(BOTTOM, span);
        pushSum(TOP, variables, span);
        pop(TOP, span);
    }

    void epilogue(Span span) {
        push(BOTTOM, span);
        push(immediate(1), span);
        emit(Opcode.SUBTRACT, span);
        pop(TOP, span);
        pop(BOTTOM, span);
        pop(TOP, span);
        pop(PTR, span);
    }

    /** Pops an address, and pushes or pops the word at an offset from it: {@code bottom} points there for a moment. */
    void indirect(Opcode opcode, long offset, String name, Span span) {
        Operand saved = ownGlobal(Role.SAVED_BOTTOM, "bottom");
        copy(BOTTOM, saved, span);
        pop(BOTTOM, span);
        emit(opcode, Operand.local(offset), name, span);
        copy(saved, BOTTOM, span);
    }

    /** {@code a - a / b * b}. A divisor of -1 becomes 1, which has the same remainders and cannot overflow. */
    void modulo(Span span) {
        Operand a = ownGlobal(Role.SCRATCH, "dividend");
        Operand b = ownGlobal(Role.SCRATCH, "divisor");
        Label ready = new Label();
        pop(b, span);
        pop(a, span);
        push(b, span);
        push(immediate(-1), span);
        emit(Opcode.EQUAL, span);
        jumpIfZero(ready, "", span);
        copy(immediate(1), b, span);
        ready.place(code.size());
        push(a, span);
        push(a, span);
        push(b, span);
        emit(Opcode.DIVIDE, Operand.NONE, StackInstruction.MODULO, span);
        push(b, span);
        emit(Opcode.MULTIPLY, span);
        emit(Opcode.SUBTRACT, span);
    }
}
