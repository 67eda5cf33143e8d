package pl0.machine.stack;

import static pl0.machine.stack.Operand.immediate;
import static pl0.machine.stack.Operand.local;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import pl0.engine.Snapshot.Role;
import pl0.machine.Frames;
import pl0.machine.Label;
import pl0.machine.MachineCode;
import pl0.machine.MachineText;
import pl0.machine.OwnCell;
import pl0.machine.PostfixGenerator;
import pl0.machine.RoutineCode;
import pl0.semantic.symbols.Symbol;
import pl0.semantic.tree.Block;
import pl0.semantic.tree.Expression;
import pl0.semantic.tree.Intrinsic;
import pl0.semantic.tree.Program;
import pl0.semantic.tree.Statement;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Extension;
import pl0.source.Phrase;
import pl0.source.Span;
import pl0.syntax.ast.Operator;
import pl0.syntax.ast.Relation;
import pl0.types.Arithmetic;
import pl0.types.Type;

/** Translates a checked program for the stack machine, which can neither report a bad index nor print a text. */
public final class StackGenerator extends PostfixGenerator {
    private final StackWriter out = new StackWriter();
    private final StackVariables variables = new StackVariables(out);
    private final List<RoutineCode> routines = new ArrayList<>();
    private final IdentityHashMap<Symbol, Label> entries = new IdentityHashMap<>();
    private final Set<Phrase> refused = new HashSet<>();
    private final Diagnostics diagnostics;
    private final Program program;
    private final Arithmetic arithmetic;
    private final Label endOfCode = new Label();
    private Block block;
    private Label exit = new Label();
    private long frameSize;

    private StackGenerator(Program program, Arithmetic arithmetic, Diagnostics diagnostics) {
        this.arithmetic = arithmetic;
        this.program = program;
        this.block = program.main();
        this.diagnostics = diagnostics;
    }

    /** Gives nothing for a program that the machine cannot express, and reports each such construct once. */
    public static Optional<MachineCode<StackInstruction>> generate(
            Program program, Arithmetic arithmetic, Diagnostics diagnostics) {
        StackGenerator generator = new StackGenerator(program, arithmetic, diagnostics);
        generator.mainBlock(program.main());
        generator.routines.sort(Comparator.comparingInt(RoutineCode::start).thenComparingInt(RoutineCode::level));
        return generator.refused.isEmpty()
                ? Optional.of(new MachineCode<>(program.source(), arithmetic, generator.out.code(), generator.routines))
                : Optional.empty();
    }

    private void mainBlock(Block main) {
        Frames.FrameCells layout = declare(main);
        main.blocks().forEach(this::routine);
        body(main, 0);
        endOfCode.place(here());
        routines.add(new RoutineCode("", 0, 0, 0, here(), layout.slots(), out.ownGlobals()));
    }

    private void routine(Block inner) {
        Symbol.Routine routine = Objects.requireNonNull(inner.routine());
        Frames.FrameCells layout = declare(inner);
        Label next = new Label();
        int start = here();
        jump(next, routine.declared());
        int entry = here();
        entry(routine).place(entry);
        long size = layout.scalarsEnd();
        out.prologue(size, routine.declared());
        inner.blocks().forEach(this::routine);

        Span end = inner.body().end();
        List<OwnCell> ownCells = new ArrayList<>();
        if (variables.needsDisplay(inner)) { // The display's old entry waits above the variables.
            Operand display = variables.display(inner.level());
            out.push(display, inner.body().start());
            ownCells.add(new OwnCell(size, Role.SAVED_DISPLAY, StackVariables.displayName(inner.level()), here()));
            out.copy(Operand.BOTTOM, display, inner.body().start());
            body(inner, size + 1);
            out.copy(local(size), display, end);
        } else {
            body(inner, size);
        }
        Symbol.Variable result = routine.result();
        if (result != null) { // The caller has pushed a word for it, below the arguments.
            load(new Expression.Access(result, List.of(), end));
            storeLocal(-StackWriter.LINKS - routine.parameters().size() - 1L, end);
        }
        out.epilogue(end);
        next.place(here());
        routines.add(new RoutineCode(routine.name(), inner.level(), start, entry, here(), layout.slots(), ownCells));
    }

    private Frames.FrameCells declare(Block declared) {
        Frames.FrameCells layout = variables.declare(declared);
        layout.slots().stream()
                .filter(slot -> slot.variable().isArray())
                .forEach(slot -> refuse(Extension.ARRAY, slot.variable().declared()));
        return layout;
    }

    private void body(Block translated, long size) {
        block = translated;
        frameSize = size;
        exit = new Label();
        statement(block.body());
        exit.place(here());
    }

    private Label entry(Symbol.Routine routine) {
        return entries.computeIfAbsent(routine, unused -> new Label());
    }

    private void refuse(Phrase construct, Span span) {
        if (refused.add(construct)) {
            diagnostics.reportWithHelp(Code.NOT_ON_STACK_MACHINE, span, MachineText.USE_PCODE, construct);
        }
    }

    @Override
    protected void call(Expression.Call call) {
        Symbol.Routine callee = call.routine();
        if (callee.result() != null) {
            literal(0, call.span());
        }
        for (int i = 0; i < call.arguments().size(); i++) {
            if (callee.parameters().get(i).kind() == Symbol.Variable.Kind.VAR_PARAMETER) {
                variables.pushAddress((Expression.Access) call.arguments().get(i), block.level());
            } else {
                expression(call.arguments().get(i));
            }
        }
        out.call(entry(callee), callee.name(), call.span());
        call.arguments().forEach(argument -> drop(call.span()));
    }

    @Override
    protected void leave(Statement.Return statement) {
        Symbol.Routine routine = block.routine();
        Symbol.Variable result = routine == null ? null : routine.result();
        Expression value = statement.value();
        if (result != null && value != null) {
            store(new Expression.Access(result, List.of(), statement.span()), () -> expression(value));
        }
        jump(exit, statement.span());
    }

    @Override
    protected void load(Expression.Access access) {
        variables.transfer(Opcode.PUSH, access, block.level());
    }

    @Override
    protected void store(Expression.Access target, Runnable value) {
        value.run();
        variables.transfer(Opcode.POP, target, block.level());
    }

    @Override
    protected void update(Statement.Update update) {
        Expression value = new Expression.Binary(
                update.operator(),
                update.target(),
                update.value(),
                update.value().type(),
                update.operatorSpan());
        refuseUnlessInteger(update.target().type(), update.operatorSpan());
        store(update.target(), () -> expression(value));
    }

    @Override
    protected void write(Statement.Write write) {
        List<Statement.Item> items = write.items();
        if (items.isEmpty() && program.endsLine(write)) {
            refuse(MachineText.BARE_LINE_END, write.span());
        }
        for (int i = 0; i < items.size(); i++) {
            Statement.Item item = items.get(i);
            expression(item.value());
            refuseUnlessInteger(item.value().type(), item.value().span());
            if (item.width() != null) {
                refuse(Extension.WIDTH, item.width().span());
            }
            if (i < items.size() - 1 || !program.endsLine(write)) {
                out.copy(immediate(1), Operand.HOLD, write.span());
            }
            out.emit(Opcode.WRITE, write.span());
        }
    }

    @Override
    protected void print(Expression.Text text) {
        refuse(Extension.STRING, text.span());
    }

    @Override
    protected void read(Type type, Span span) {
        refuseUnlessInteger(type, span);
        out.emit(Opcode.READ, span);
    }

    private void refuseUnlessInteger(Type type, Span span) {
        switch (type.kind()) {
            case REAL -> refuse(Extension.REAL, span);
            case CHAR -> refuse(MachineText.CHARS, span);
            case BOOLEAN -> refuse(MachineText.PRINTED_BOOLEAN, span);
            default -> {}
        }
    }

    @Override
    protected void real(Expression.Real real) {
        refuse(Extension.REAL, real.span());
    }

    @Override
    protected void apply(Expression.Apply apply) {
        if (apply.operand().type().isReal() || !apply.type().is(Type.Kind.INTEGER)) {
            refuseUnlessInteger(apply.operand().type().isReal() ? Type.REAL : apply.type(), apply.span());
        } else {
            refuse(apply.function() == Intrinsic.ABS ? MachineText.ABS : MachineText.SQRT, apply.span());
        }
    }

    @Override
    protected void compareReals(Span span) {
        refuse(Extension.REAL, span);
    }

    /** The machine stops when it runs off the end of its code. */
    @Override
    protected void halt(Span span) {
        jump(endOfCode, span);
    }

    @Override
    protected Arithmetic arithmetic() {
        return arithmetic;
    }

    @Override
    protected void literal(long value, Span span) {
        out.push(immediate(value), span);
    }

    @Override
    protected void negate(Expression.Negation negation) {
        refuseUnlessInteger(negation.type(), negation.span());
        literal(0, negation.span());
        expression(negation.operand());
        out.emit(Opcode.SUBTRACT, Operand.NONE, StackInstruction.NEGATION, negation.span());
    }

    @Override
    protected void operate(Operator operator, Type type, Span span) {
        refuseUnlessInteger(type, span);
        if (operator == Operator.MODULO) {
            out.modulo(span);
        } else {
            out.emit(Opcode.of(operator), span);
        }
    }

    @Override
    protected void compare(Relation relation, Span span) {
        out.emit(Opcode.of(relation), span);
    }

    @Override
    protected void odd(Span span) {
        out.emit(Opcode.ODD, span);
    }

    @Override
    protected void drop(Span span) {
        out.pop(out.ownGlobal(Role.SCRATCH, "dropped"), span);
    }

    @Override
    protected long reserveLimit(Span span) {
        literal(0, span);
        return frameSize++;
    }

    @Override
    protected void releaseLimit(Span span) {
        drop(span);
        frameSize--;
    }

    @Override
    protected void loadLocal(long offset, Span span) {
        out.push(local(offset), span);
    }

    @Override
    protected void storeLocal(long offset, Span span) {
        out.pop(local(offset), span);
    }

    @Override
    protected void jump(Label target, Span span) {
        out.jump(target, "", span);
    }

    @Override
    protected void jumpIfZero(Label target, Span span) {
        out.jumpIfZero(target, "", span);
    }

    @Override
    protected int here() {
        return out.code().size();
    }
}
