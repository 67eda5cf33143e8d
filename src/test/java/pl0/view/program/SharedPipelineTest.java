package pl0.view.program;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.compiler.Options;
import pl0.compiler.Pipeline;
import pl0.source.Language;
import pl0.source.Source;

/** A view shows the same whichever views were made from its pipeline before it. */
class SharedPipelineTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "var x, unused; procedure p; x := x + 2 * 3; begin ? x; while x < 9 do call p; ! x end.",
                "var a[2]; function f(n); begin return n * 1 end; begin read(a[0]); write('x', f(a[0])) end.",
                "begin x := 1 end.",
                "var x; begin x = 1 @; y := 2 end"
            })
    void theOrderOfTheViewsDoesNotMatter(String text) {
        Source source = new Source("a.pl0", text);
        List<Stage> stages = new ArrayList<>(List.of(Stage.values()));
        for (int direction = 0; direction < 2; direction++) {
            Pipeline shared = new Pipeline(source, Options.DEFAULT);
            for (Stage stage : stages) {
                for (boolean optimize : List.of(true, false)) {
                    ShowOptions options = ShowOptions.of(Options.DEFAULT.optimizing(optimize));
                    Shown alone = stage.show(Pipeline.forOneResult(source, options.compiler()), options);
                    Shown shown = stage.show(shared, options);
                    assertEquals(alone.view(), shown.view(), stage.word());
                    assertEquals(messages(alone), messages(shown), stage.word());
                }
            }
            Collections.reverse(stages);
        }
    }

    private static List<String> messages(Shown shown) {
        return shown.pipeline().diagnostics().stream()
                .map(each -> each.span() + each.message(Language.EN))
                .toList();
    }
}
