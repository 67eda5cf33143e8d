package pl0.machine.pcode;

import static pl0.machine.pcode.PcodeGenerator.LINKS;

import java.util.ArrayList;
import java.util.Collections;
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
import pl0.runtime.Int64;
import pl0.runtime.Items;

/**
 * Wirth's interpreter. Its registers are {@code p}, the next instruction; {@code b}, the base of the newest frame; and
 * {@code t}, the first free cell.
 */
public final class PcodeMachine extends CellMachine {
    /** The cells of a frame before its links. Some courses have one, for a function's result. */
    private final int beforeLinks;

    private final PcodeInstruction[] code;
    private final Services services;
    private int base;

    public PcodeMachine(MachineCode<PcodeInstruction> program, Setting setting) {
        this(program, LINKS, setting);
    }

    /** The header is the cells before a frame's variables. Its last three are the links. */
    public PcodeMachine(MachineCode<PcodeInstruction> program, int header, Setting setting) {
        super(program, setting, 0);
        this.beforeLinks = header - LINKS;
        this.services = new Services(memory, input, output, program.arithmetic());
        this.code = program.instructions().toArray(new PcodeInstruction[0]);
    }

    @Override
    protected void execute(int address) {
        PcodeInstruction instruction = code[address - origin];
        long l = instruction.level();
        long a = instruction.argument();
        switch (instruction.opcode()) {
            case LIT -> memory.push(a);
            case OPR -> operate(Operation.numbered(a));
            case LOD -> memory.pushCopyOf(base(l) + a);
            case STO -> {
                boolean real = memory.topIsReal();
                memory.store(base(l) + a, memory.pop(), real);
            }
            case CAL -> call(base(l), (int) a);
            case INT -> allocate(a, address);
            case JMP -> pc = (int) a;
            case JPC -> pc = memory.pop() == 0 ? (int) a : pc;
            default -> executeExtended(instruction, l, a);
        }
        if (pc == end && !halted()) {
            throw Faults.of(MachineText.RAN_OFF_THE_END);
        }
    }

    private void executeExtended(PcodeInstruction instruction, long l, long a) {
        switch (instruction.opcode()) {
            case LDA -> memory.push(base(l) + a);
            case LDI -> memory.pushCopyOf(memory.pop());
            case STI -> {
                boolean real = memory.topIsReal();
                long value = memory.pop();
                memory.store(memory.pop(), value, real);
            }
            case DUP -> {
                boolean real = memory.topIsReal();
                long value = memory.pop();
                memory.push(value, real);
                memory.push(value, real);
            }
            case DIM -> {
                if (!memory.makeRoomForArray(a)) {
                    throw Fault.arrayTooLarge(instruction.name(), a);
                }
                memory.move(a, 0);
                memory.setFloor(memory.size());
            }
            case CHK -> memory.push(Int64.index(memory.pop(), l, a, instruction.name()));
            case RET -> {
                boolean real = memory.topIsReal();
                long result = l == 1 ? memory.pop() : 0;
                leave(a);
                if (l == 1) {
                    memory.push(result, real);
                }
            }
            case WRS -> {
                if (l == 0) {
                    output.write(instruction.name());
                } else {
                    Items.write(output, instruction.name(), memory.pop());
                }
            }
            case LIR -> memory.push(Double.doubleToRawLongBits(Double.parseDouble(instruction.name())), true);
            case LDM -> {
                long from = memory.pop();
                for (long i = 0; i < a; i++) {
                    memory.pushCopyOf(from + i);
                }
            }
            case STD -> {
                if (Service.numbered(a) == Service.HALT) {
                    halt();
                } else {
                    services.run(Service.numbered(a), l);
                }
            }
            case RED -> memory.store(base(l) + a, input.read());
            case WRT -> {
                output.write(memory.pop());
                output.endLine();
            }
            default -> throw new IllegalArgumentException(instruction.text() + " is one of Wirth's");
        }
    }

    /** Follows so many static links. Each must lead down the stack. */
    private int base(long levels) {
        int found = base;
        for (long left = levels; left > 0; left--) {
            long link = memory.link(found + beforeLinks);
            if (link < 0 || link >= found) {
                throw Faults.of(MachineText.NO_SUCH_LEVEL.with(levels));
            }
            found = (int) link;
        }
        return found;
    }

    /** The links go above the top of the stack, and the callee's {@code int} takes them in. */
    private void call(int staticLink, int target) {
        int top = memory.size();
        int links = top + beforeLinks;
        for (int cell = top; cell < links; cell++) {
            memory.setLink(cell, 0);
        }
        memory.setLink(links, staticLink);
        memory.setLink(links + 1, base);
        memory.setLink(links + 2, pc);
        pc = target;
        enter(top);
        base = top;
        memory.setFloor(top);
    }

    /** An {@code int} just after a call takes in the result that the callee has left before its links. */
    private void allocate(long cells, int address) {
        boolean opensFrame = memory.size() == base;
        boolean followsCall = address > origin && code[address - origin - 1].opcode() == Opcode.CAL;
        memory.move(cells, opensFrame ? beforeLinks + LINKS : followsCall ? beforeLinks : 0);
        if (opensFrame) {
            memory.setFloor(memory.size());
        }
    }

    private void leave(long arguments) {
        Activation caller = frame.caller();
        if (caller == null) {
            halt();
            return;
        }
        long dynamicLink = memory.link(base + beforeLinks + 1);
        long returnAddress = memory.link(base + beforeLinks + 2);
        if (dynamicLink != caller.base() || returnAddress != frame.callSite() + 1L) {
            throw Faults.of(MachineText.LINKS_OVERWRITTEN);
        }
        memory.setFloor(frame.callerFloor());
        memory.move(base - arguments - memory.size(), 0);
        base = (int) dynamicLink;
        pc = (int) returnAddress;
        frame = caller;
    }

    private void operate(Operation operation) {
        switch (operation) {
            case RETURN -> leave(0);
            case NEGATE -> memory.push(alu.negate(memory.pop()));
            case ODD -> memory.push(memory.pop() & 1);
            case WRITE -> output.write(memory.pop());
            case END_LINE -> output.endLine();
            case READ -> memory.push(input.read());
            default -> {
                long right = memory.pop();
                memory.push(combine(operation, memory.pop(), right));
            }
        }
    }

    private long combine(Operation operation, long a, long b) {
        return switch (operation) {
            case ADD -> alu.add(a, b);
            case SUBTRACT -> alu.subtract(a, b);
            case MULTIPLY -> alu.multiply(a, b);
            case DIVIDE -> alu.divide(a, b);
            case MODULO -> Int64.modulo(a, b);
            case EQUAL -> a == b ? 1 : 0;
            case NOT_EQUAL -> a != b ? 1 : 0;
            case LESS -> a < b ? 1 : 0;
            case GREATER_OR_EQUAL -> a >= b ? 1 : 0;
            case GREATER -> a > b ? 1 : 0;
            case LESS_OR_EQUAL -> a <= b ? 1 : 0;
            default -> throw new IllegalArgumentException(operation + " does not take two operands");
        };
    }

    /** One or two additions follow the {@code chk} of an index, and the last gives the element's address. */
    @Override
    protected boolean computesAddress(int index) {
        if (index < 2 || !code[index].is(Operation.ADD)) {
            return false;
        }
        return code[code[index - 1].is(Operation.ADD) ? index - 2 : index - 1].opcode() == Opcode.CHK;
    }

    @Override
    protected List<Register> registers() {
        return List.of(new Register("p", pc), new Register("b", base), new Register("t", memory.size()));
    }

    @Override
    protected boolean hasVariables() {
        return memory.floor() > base;
    }

    @Override
    protected FrameShape shape() {
        List<Role> header = new ArrayList<>(Collections.nCopies(beforeLinks, Role.VARIABLE));
        header.addAll(List.of(Role.STATIC_LINK, Role.DYNAMIC_LINK, Role.RETURN_ADDRESS));
        return new FrameShape(0, header, -1);
    }
}
