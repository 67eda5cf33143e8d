package pl0.machine.stack;

import static pl0.machine.stack.StackWriter.CALL_LENGTH;
import static pl0.machine.stack.StackWriter.LINKS;

import java.util.List;
import pl0.engine.Faults;
import pl0.engine.Setting;
import pl0.engine.Snapshot.Register;
import pl0.engine.Snapshot.Role;
import pl0.machine.Activation;
import pl0.machine.CellMachine;
import pl0.machine.FrameShape;
import pl0.machine.MachineCode;
import pl0.machine.MachineText;
import pl0.runtime.Fault;

/**
 * The machine of sixteen instructions. It knows nothing of calls: a program makes them by reading and writing the
 * registers, which are its first globals. The stack starts above the last global that the code names.
 */
public final class StackMachine extends CellMachine {
    private static final int REGISTERS = Operand.REGISTERS.size();
    private static final FrameShape SHAPE =
            new FrameShape(-LINKS, List.of(Role.RETURN_ADDRESS, Role.SAVED_TOP, Role.DYNAMIC_LINK), REGISTERS);

    private final StackInstruction[] code;
    private final long programGlobalsEnd;
    private long bottom;
    private long hold;

    public StackMachine(MachineCode<StackInstruction> program, Setting setting) {
        super(program, setting, globalsEnd(program));
        this.code = program.instructions().toArray(new StackInstruction[0]);
        this.bottom = memory.size();
        this.programGlobalsEnd = program.routines().isEmpty()
                ? Long.MAX_VALUE
                : REGISTERS + (long) program.routines().get(0).slots().size();
    }

    private static int globalsEnd(MachineCode<StackInstruction> program) {
        long end = REGISTERS
                + (program.routines().isEmpty()
                        ? 0L
                        : program.routines().get(0).slots().size());
        for (StackInstruction instruction : program.instructions()) {
            if (instruction.operand().mode() == Operand.Mode.GLOBAL) {
                end = Math.max(end, instruction.operand().argument() + 1);
            }
        }
        return (int) end;
    }

    @Override
    protected void execute(int address) {
        StackInstruction instruction = code[address - origin];
        switch (instruction.opcode()) {
            case PUSH -> memory.push(load(instruction.operand()));
            case POP -> store(instruction.operand(), memory.pop());
            case JFF -> {
                if (memory.pop() == 0) {
                    jump(address, (int) instruction.operand().argument());
                }
            }
            case ODD -> memory.push(memory.pop() & 1);
            case READ -> memory.push(input.read());
            case WRITE -> {
                output.write(memory.pop());
                if (hold == 0) {
                    output.endLine();
                }
                hold = 0;
            }
            default -> {
                long right = memory.pop();
                memory.push(combine(instruction, memory.pop(), right));
            }
        }
        if (pc == end) {
            halt();
        }
    }

    private long load(Operand operand) {
        long argument = operand.argument();
        return switch (operand.mode()) {
            case IMMEDIATE -> argument;
            case LOCAL -> memory.load(local(argument));
            case GLOBAL ->
                switch ((int) argument) {
                    case 0 -> hold;
                    case 1 -> pc;
                    case 2 -> memory.size() - 1L;
                    case 3 -> bottom;
                    default -> memory.load(argument);
                };
        };
    }

    private void store(Operand operand, long value) {
        if (operand.mode() == Operand.Mode.LOCAL) {
            memory.store(local(operand.argument()), value);
            return;
        }
        switch ((int) operand.argument()) {
            case 0 -> hold = value;
            case 1 -> returnTo(value);
            case 2 -> memory.move(Math.max(value, -1) - (memory.size() - 1), 0);
            case 3 -> bottom = value;
            default -> memory.store(operand.argument(), value);
        }
    }

    private long local(long offset) {
        long address = bottom + offset;
        if (address < REGISTERS) {
            throw Faults.of(MachineText.WILD_ADDRESS.with(address, memory.size()));
        }
        return address;
    }

    /** A jump is a call if the code before it has pushed the address after it. */
    private void jump(int address, int target) {
        pc = target;
        int first = address - origin - (CALL_LENGTH - 1);
        if (first >= 0
                && code[first].opcode() == Opcode.PUSH
                && code[first].operand().equals(Operand.PTR)
                && memory.size() > memory.floor()
                && memory.load(memory.size() - 1L) == address + 1L) {
            enter(memory.size() - 1 + LINKS);
        }
    }

    private void returnTo(long address) {
        if (address < origin || address > end) {
            throw Faults.of(MachineText.JUMP_OUT_OF_RANGE.with(address, origin, end - 1));
        }
        pc = (int) address;
        Activation caller = frame.caller();
        if (caller != null && memory.size() <= frame.base() - LINKS) {
            frame = caller;
        }
    }

    /** An address is a constant away from a register, or from a frame's base in a global of the generator's own. */
    @Override
    protected boolean computesAddress(int index) {
        if (index < 2 || code[index - 2].opcode() != Opcode.PUSH || code[index - 1].opcode() != Opcode.PUSH) {
            return false;
        }
        Operand base = code[index - 2].operand();
        return base.mode() == Operand.Mode.GLOBAL
                && (base.argument() < REGISTERS || base.argument() >= programGlobalsEnd)
                && code[index - 1].operand().mode() == Operand.Mode.IMMEDIATE;
    }

    private long combine(StackInstruction instruction, long a, long b) {
        return switch (instruction.opcode()) {
            case ADD -> alu.add(a, b);
            case SUBTRACT -> instruction.name().equals(StackInstruction.NEGATION) ? alu.negate(b) : alu.subtract(a, b);
            case MULTIPLY -> alu.multiply(a, b);
            case DIVIDE -> {
                if (b == 0 && instruction.name().equals(StackInstruction.MODULO)) {
                    throw Fault.divisionByZero(a, StackInstruction.MODULO);
                }
                yield alu.divide(a, b);
            }
            case EQUAL -> a == b ? 1 : 0;
            case NOT_EQUAL -> a != b ? 1 : 0;
            case LESS -> a < b ? 1 : 0;
            case LESS_OR_EQUAL -> a <= b ? 1 : 0;
            case GREATER -> a > b ? 1 : 0;
            case GREATER_OR_EQUAL -> a >= b ? 1 : 0;
            default -> throw new IllegalArgumentException(instruction.text() + " does not take two operands");
        };
    }

    @Override
    protected List<Register> registers() {
        return List.of(
                new Register("ptr", pc), new Register("top", memory.size() - 1L), new Register("bottom", bottom));
    }

    @Override
    protected boolean hasVariables() {
        return frame.depth() == 0 || pc < frame.entry() || pc >= frame.entry() + StackWriter.PROLOGUE_LENGTH;
    }

    @Override
    protected FrameShape shape() {
        return SHAPE;
    }
}
