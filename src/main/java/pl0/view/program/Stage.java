package pl0.view.program;

import static pl0.view.program.Style.PAIRS;
import static pl0.view.program.Style.PLAIN;
import static pl0.view.program.Style.SYM;
import static pl0.view.program.Style.TABLE;
import static pl0.view.program.Style.TAC;
import static pl0.view.program.Style.TUPLES;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import pl0.compiler.ClassNames;
import pl0.compiler.DeepStack;
import pl0.compiler.Pipeline;
import pl0.render.model.View;
import pl0.view.program.quads.DagView;
import pl0.view.program.quads.FlowGraphView;
import pl0.view.program.quads.PassesView;
import pl0.view.program.quads.QuadsView;

/** What there is to see of a program, in the order in which the compiler makes it. */
public enum Stage {
    TOKENS,
    IDENTS,
    TREE,
    AST,
    SYMBOLS,
    QUADS,
    CFG,
    DAG,
    PASSES,
    PCODE,
    STACK,
    BYTECODE;

    /** The name on the command line. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The styles that suit this stage, the default first. */
    public List<Style> styles() {
        return switch (this) {
            case TOKENS -> List.of(TABLE, PAIRS, SYM);
            case IDENTS, PCODE -> List.of(PLAIN, TABLE);
            case STACK -> List.of(PLAIN, Style.WORDS, TABLE);
            case TREE, AST -> List.of(PLAIN);
            case QUADS -> List.of(TABLE, TUPLES, TAC);
            case CFG -> List.of(TAC, TUPLES);
            case SYMBOLS, DAG, PASSES, BYTECODE -> List.of(TABLE);
        };
    }

    /** Whether {@link ShowOptions#withSource} has an effect. */
    public boolean takesSource() {
        return this == QUADS || this == CFG || compareTo(PASSES) > 0;
    }

    /** Whether {@link ShowOptions#tuples} has an effect. */
    public boolean takesTupleStyle() {
        return compareTo(QUADS) >= 0 && compareTo(PASSES) <= 0;
    }

    /** Whether {@link ShowOptions#routine} has an effect. */
    public boolean takesRoutine() {
        return compareTo(TREE) >= 0;
    }

    /** Whether it matters that the optimizer is on. */
    public boolean takesOptimize() {
        return this == QUADS || this == CFG || this == DAG || this == BYTECODE;
    }

    /**
     * Takes a program as far as this stage, and gives the view and the diagnostics. The stages that the pipeline has run
     * are not run again. Its options must be those of the view, but for the optimizer.
     *
     * @throws CannotShow if the style does not suit this stage, or the program has no such routine
     */
    public Shown show(Pipeline program, ShowOptions options) {
        Style style = Objects.requireNonNullElse(options.style(), styles().get(0));
        if (!styles().contains(style)) {
            List<String> suitable = styles().stream().map(Style::word).toList();
            throw new CannotShow(Remark.UNSUITED_STYLE.with(word(), style.word(), String.join("|", suitable)));
        }
        Pipeline pipeline = program.optimizing(options.compiler().optimize());
        Request request = new Request(program.source(), options, style);
        return new Shown(DeepStack.call(() -> view(pipeline, request)), pipeline);
    }

    private Optional<View> view(Pipeline pipeline, Request request) {
        return switch (this) {
            case TOKENS -> Optional.of(TokensView.of(pipeline.tokens(), request));
            case IDENTS -> Optional.of(IdentsView.of(pipeline.tokens(), request));
            case TREE -> pipeline.parseTree().map(new ParseTreeView(request)::of);
            case AST -> pipeline.parse().filter(tree -> !pipeline.failed()).map(new AstView(request)::of);
            case SYMBOLS -> pipeline.check().map(program -> new SymbolsView(program, request).view());
            case QUADS -> pipeline.optimize().map(quads -> new QuadsView(quads, request).view());
            case CFG -> pipeline.optimize().map(quads -> new FlowGraphView(quads, request).view());
            case DAG -> pipeline.optimize().map(quads -> new DagView(quads, request).view());
            case PASSES -> pipeline.lower().map(quads -> new PassesView(quads, request).view());
            case PCODE ->
                pipeline.pcodeFor(request.options().compiler().course())
                        .map(code -> MachineCodeView.pcode(code, request));
            case STACK -> pipeline.stackCode().map(code -> MachineCodeView.stack(code, request));
            case BYTECODE ->
                pipeline.generate(ClassNames.of(request.source().fileName()))
                        .map(program -> BytecodeView.of(program, request));
        };
    }
}
