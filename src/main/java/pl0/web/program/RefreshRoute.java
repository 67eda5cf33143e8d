package pl0.web.program;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.compiler.Options;
import pl0.compiler.Pipeline;
import pl0.semantic.symbols.Symbol;
import pl0.semantic.tree.Block;
import pl0.semantic.tree.Program;
import pl0.source.Severity;
import pl0.view.TupleStyle;
import pl0.view.program.CannotShow;
import pl0.view.program.ShowOptions;
import pl0.view.program.Shown;
import pl0.view.program.Stage;
import pl0.view.program.Style;
import pl0.web.call.Call;
import pl0.web.call.Fields;
import pl0.web.call.Problem;
import pl0.web.call.Route;

/** All that changes as one types: {@code pl0 check}, and {@code pl0 show} for each pane. */
public final class RefreshRoute implements Route {
    private static final int MOST_PANES = 4;

    /** A view, or else why there is none. The diagnostics are those that only this stage finds. */
    private record Pane(
            @Nullable JsonElement view, @Nullable String message, List<Problem> diagnostics) {}

    private record Answer(boolean ok, List<Problem> diagnostics, int omitted, Set<String> routines, List<Pane> panes) {}

    @Override
    public Object answer(Call call) {
        Submission submission = Submission.of(call);
        Pipeline pipeline = submission.pipeline();
        Optional<Program> program = pipeline.check();
        Set<String> routines = new LinkedHashSet<>();
        program.ifPresent(checked -> addRoutines(checked.main(), routines));
        List<Pane> panes = new ArrayList<>();
        for (Fields wanted : call.fields().objects("panes", MOST_PANES)) {
            panes.add(pane(wanted, submission, pipeline, call));
        }
        int omitted = pipeline.omitted(Severity.ERROR) + pipeline.omitted(Severity.WARNING);
        return new Answer(program.isPresent(), Problem.allOf(pipeline, call.language()), omitted, routines, panes);
    }

    private static Pane pane(Fields wanted, Submission submission, Pipeline checked, Call call) {
        Stage stage = wanted.choice("stage", List.of(Stage.values()));
        ShowOptions options = options(wanted, submission.options());
        if (checked.failed() && stage.compareTo(Stage.SYMBOLS) >= 0) { // These stages need a checked program.
            return stopped(List.of(), call);
        }
        Shown shown;
        try {
            shown = stage.show(checked, options);
        } catch (CannotShow unsuited) {
            return new Pane(null, call.say(unsuited.phrase()), List.of());
        }
        List<Problem> own = new ArrayList<>();
        if (!checked.failed()) {
            own.addAll(Problem.allOf(shown.pipeline(), call.language()));
            own.removeAll(Problem.allOf(checked, call.language()));
        }
        return shown.view().isPresent() ? new Pane(call.show(shown.view().get()), null, own) : stopped(own, call);
    }

    private static Pane stopped(List<Problem> diagnostics, Call call) {
        return new Pane(null, call.say(ProgramMessage.STOPPED_BY_ERRORS), diagnostics);
    }

    private static ShowOptions options(Fields wanted, Options compiler) {
        return new ShowOptions(
                compiler.optimizing(wanted.flag("optimize", compiler.optimize())),
                wanted.optionalChoice("style", Style.class),
                TupleStyle.DEFAULT,
                wanted.flag("withSource", false),
                wanted.optionalText("routine"));
    }

    /** The names that {@code --routine} takes. */
    private static void addRoutines(Block block, Set<String> names) {
        Symbol.Routine routine = block.routine();
        names.add(routine == null ? "main" : routine.name());
        block.blocks().forEach(inner -> addRoutines(inner, names));
    }
}
