package pl0.compiler;

import java.util.List;
import java.util.Optional;
import pl0.course.Course;
import pl0.engine.Executable;
import pl0.ir.QuadProgram;
import pl0.ir.lower.Lowering;
import pl0.jvm.ClassGenerator;
import pl0.machine.MachineCode;
import pl0.machine.pcode.CourseCode;
import pl0.machine.pcode.CourseInstruction;
import pl0.machine.pcode.PcodeGenerator;
import pl0.machine.pcode.PcodeInstruction;
import pl0.machine.stack.StackGenerator;
import pl0.machine.stack.StackInstruction;
import pl0.opt.Optimizer;
import pl0.semantic.Analysis;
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
 * stage's value, or nothing if the program has errors; {@link #diagnostics} then tells why. No stage runs twice.
 */
public final class Pipeline {
    private final Source source;
    private final Options options;
    private final StageRunner stages;

    public Pipeline(Source source, Options options) {
        this(source, options, StageRunner.keepingResults(source));
    }

    private Pipeline(Source source, Options options, StageRunner stages) {
        this.source = source;
        this.options = options;
        this.stages = stages;
    }

    /** For a caller that asks for one stage. It keeps no values, so a tree is garbage once the next stage is done. */
    public static Pipeline forOneResult(Source source, Options options) {
        return new Pipeline(source, options, StageRunner.keepingNothing(source));
    }

    /** Lexical analysis alone. It always gives the tokens, and its mistakes are among them. */
    public List<Token> tokens() {
        return stages.once("tokens", () -> TokenListing.of(source, options.dialect(), stages.newCollector()));
    }

    /** Lexical and syntax analysis: the abstract syntax tree. */
    public Optional<Ast.Program> parse() {
        return stages.once("parse", () -> Parser.parse(source, options.dialect(), stages.newCollector()));
    }

    /** The concrete syntax tree, which only views need. The usual parse comes first, for its checks and messages. */
    public Optional<ParseTree> parseTree() {
        return stages.once(
                "parse tree",
                () -> parse().isEmpty() || failed()
                        ? Optional.empty()
                        : Parser.parseTree(source, options.dialect(), new Diagnostics(source)));
    }

    /** Semantic analysis: the scopes, and the tree with its names and types. Only a missing syntax tree stops it. */
    public Optional<Analysis> analyze() {
        return stages.once(
                "analyze",
                () -> parse().map(tree -> Checker.analyze(
                        source,
                        tree,
                        options.dialect(),
                        options.arithmetic(),
                        options.caseSensitive(),
                        stages.collector())));
    }

    /** The analyzed program, if it is fit to be translated. */
    public Optional<Program> check() {
        Optional<Analysis> analysis = analyze();
        return analysis.isEmpty() || failed()
                ? Optional.empty()
                : analysis.get().program();
    }

    /** Intermediate code: the quadruples. */
    public Optional<QuadProgram> lower() {
        return stages.once("lower", () -> check().map(program -> Lowering.lower(program, options.arithmetic())));
    }

    /** Optimization: the quadruples that the back end gets, which are the plain ones if the options say so. */
    public Optional<QuadProgram> optimize() {
        return options.optimize() ? stages.once("optimize", () -> lower().map(Optimizer::optimize)) : lower();
    }

    /** Code generation: the class files of a main class with the given binary name. */
    public Optional<CompiledProgram> generate(String className) {
        String name = (options.optimize() ? "optimized class " : "class ").concat(className);
        return stages.once(
                name,
                () -> optimize()
                        .map(quads -> new CompiledProgram(
                                className,
                                ClassGenerator.generate(quads, className, options.language(), options.format()))));
    }

    /** Code generation for the p-code machine, straight from the checked tree. */
    public Optional<MachineCode<PcodeInstruction>> pcode() {
        return stages.once(
                "pcode", () -> check().map(program -> PcodeGenerator.generate(program, options.arithmetic())));
    }

    /** The p-code in the terms of a course's machine. An instruction that the machine lacks is an error. */
    public Optional<MachineCode<CourseInstruction>> pcodeFor(Course course) {
        return stages.once(
                "pcode for " + course.name() + " " + course,
                () -> pcode().flatMap(code -> CourseCode.translate(code, course, stages.copiedCollector())));
    }

    /** Code generation for the stack machine. A construct that it cannot express is an error. */
    public Optional<MachineCode<StackInstruction>> stackCode() {
        return stages.once(
                "stack code",
                () -> check().flatMap(program ->
                        StackGenerator.generate(program, options.arithmetic(), stages.copiedCollector())));
    }

    /** The program, ready to be started on an interpreter. */
    public Optional<Executable> load(Engine engine) {
        return engine.load(this).map(options.format()::imposedOn);
    }

    /** Takes the source for a saved listing of the p-code machine or the stack machine, and not for PL/0. */
    public Optional<Executable> assemble(Engine engine) {
        Optional<Executable> program =
                stages.once(engine + " listing", () -> engine.assemble(source, options, stages.newCollector()));
        return failed() ? Optional.empty() : program.map(options.format()::imposedOn);
    }

    /** A pipeline with the optimizer on or off, which shares its stages' values with this one. */
    public Pipeline optimizing(boolean on) {
        return new Pipeline(source, options.optimizing(on), stages.fork());
    }

    public Source source() {
        return source;
    }

    /** The errors and warnings up to the stage that was last asked for, in the order of their places in the file. */
    public List<Diagnostic> diagnostics() {
        return stages.messages().all();
    }

    /** How many more were found than {@link #diagnostics} holds. */
    public int omitted(Severity severity) {
        return severity == Severity.ERROR
                ? stages.messages().moreErrors()
                : stages.messages().moreWarnings();
    }

    /** How one of the diagnostics counts under this pipeline's options. */
    public Severity severity(Diagnostic diagnostic) {
        return options.warningsAreErrors() ? Severity.ERROR : diagnostic.severity();
    }

    /** Whether the {@link #diagnostics} reject the program. */
    public boolean failed() {
        return stages.messages().hasErrors()
                || (options.warningsAreErrors() && !diagnostics().isEmpty());
    }
}
