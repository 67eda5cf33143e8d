package pl0.compiler;

import java.util.List;
import java.util.Optional;
import pl0.engine.Executable;
import pl0.ir.QuadProgram;
import pl0.ir.interpret.Interpreter;
import pl0.ir.lower.Lowering;
import pl0.jvm.ClassGenerator;
import pl0.machine.MachineCode;
import pl0.machine.pcode.PcodeAssembler;
import pl0.machine.pcode.PcodeGenerator;
import pl0.machine.pcode.PcodeInstruction;
import pl0.machine.pcode.PcodeMachine;
import pl0.machine.stack.StackAssembler;
import pl0.machine.stack.StackGenerator;
import pl0.machine.stack.StackInstruction;
import pl0.machine.stack.StackMachine;
import pl0.opt.Optimizer;
import pl0.semantic.Checker;
import pl0.semantic.tree.Program;
import pl0.source.Diagnostic;
import pl0.source.Diagnostics;
import pl0.source.Severity;
import pl0.source.Source;
import pl0.syntax.Parser;
import pl0.syntax.TokenListing;
import pl0.syntax.ast.Ast;
import pl0.syntax.ast.ParseTree;
import pl0.syntax.lexer.Token;

/**
 * Takes one source through the stages of the compiler. Each method runs the stages up to its own and returns that
 * stage's value, or nothing if the program has errors; {@link #diagnostics} then tells why.
 *
 * <p>A pipeline serves one such call. It keeps no stage's value, so a tree is garbage once the next stage is done.
 */
public final class Pipeline {
    private final Source source;
    private final Options options;
    private final Diagnostics diagnostics;

    public Pipeline(Source source, Options options) {
        this.source = source;
        this.options = options;
        this.diagnostics = new Diagnostics(source);
    }

    /** Lexical analysis alone. It always gives the tokens, and its mistakes are among them. */
    public List<Token> tokens() {
        return TokenListing.of(source, options.dialect(), diagnostics);
    }

    /** The concrete syntax tree, which only views need. The usual parse comes first, for its checks and messages. */
    public Optional<ParseTree> parseTree() {
        return parse().isEmpty() || failed()
                ? Optional.empty()
                : DeepStack.call(() -> Parser.parseTree(source, options.dialect(), new Diagnostics(source)));
    }

    /** Lexical and syntax analysis: the abstract syntax tree. */
    public Optional<Ast.Program> parse() {
        return DeepStack.call(() -> Parser.parse(source, options.dialect(), diagnostics));
    }

    /** Semantic analysis: the tree with its names resolved. */
    public Optional<Program> check() {
        Optional<Program> program = DeepStack.call(() -> parse().flatMap(tree -> Checker.check(
                source, tree, options.dialect(), options.arithmetic(), options.caseSensitive(), diagnostics)));
        return failed() ? Optional.empty() : program;
    }

    /** Intermediate code: the quadruples. */
    public Optional<QuadProgram> lower() {
        return DeepStack.call(() -> check().map(program -> Lowering.lower(program, options.arithmetic())));
    }

    /** Optimization: the quadruples that the back end gets, which are the plain ones if the options say so. */
    public Optional<QuadProgram> optimize() {
        return DeepStack.call(() -> lower().map(quads -> options.optimize() ? Optimizer.optimize(quads) : quads));
    }

    /** Code generation: the class files of a main class with the given binary name. */
    public Optional<CompiledProgram> generate(String className) {
        return DeepStack.call(() -> optimize()
                .map(quads ->
                        new CompiledProgram(className, ClassGenerator.generate(quads, className, options.language()))));
    }

    /** Code generation for the p-code machine, straight from the checked tree. */
    public Optional<MachineCode<PcodeInstruction>> pcode() {
        return DeepStack.call(() -> check().map(program -> PcodeGenerator.generate(program, options.arithmetic())));
    }

    /** Code generation for the stack machine. A construct that it cannot express is an error. */
    public Optional<MachineCode<StackInstruction>> stackCode() {
        return DeepStack.call(
                () -> check().flatMap(program -> StackGenerator.generate(program, options.arithmetic(), diagnostics)));
    }

    /** The program, ready to be started on an interpreter. Only the quadruples are ever optimized. */
    public Optional<Executable> load(Engine engine) {
        return switch (engine) {
            case QUADS -> optimize().map(Interpreter::of);
            case PCODE -> pcode().map(code -> setting -> new PcodeMachine(code, setting));
            case STACK -> stackCode().map(code -> setting -> new StackMachine(code, setting));
            case JVM -> throw new IllegalArgumentException("the JVM cannot be stepped");
        };
    }

    /** Takes the source for a saved listing of the p-code machine or the stack machine, and not for PL/0. */
    public Optional<Executable> assemble(Engine engine) {
        Optional<Executable> program = switch (engine) {
            case PCODE ->
                new PcodeAssembler(options.arithmetic())
                        .read(source, diagnostics)
                        .map(code -> setting -> new PcodeMachine(code, setting));
            case STACK ->
                new StackAssembler(options.arithmetic())
                        .read(source, diagnostics)
                        .map(code -> setting -> new StackMachine(code, setting));
            case JVM, QUADS -> throw new IllegalArgumentException(engine + " has no saved listings");
        };
        return failed() ? Optional.empty() : program;
    }

    /** The errors and warnings, in the order of their places in the file. */
    public List<Diagnostic> diagnostics() {
        return diagnostics.all();
    }

    /** How many more were found than {@link #diagnostics} holds. */
    public int omitted(Severity severity) {
        return diagnostics.omitted(severity);
    }

    /** How one of the diagnostics counts under this pipeline's options. */
    public Severity severity(Diagnostic diagnostic) {
        return options.warningsAreErrors() ? Severity.ERROR : diagnostic.severity();
    }

    /** Whether the stages that have run reject the program. */
    public boolean failed() {
        return diagnostics.hasErrors()
                || (options.warningsAreErrors() && !diagnostics().isEmpty());
    }
}
