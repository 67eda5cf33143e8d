package pl0.web;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import pl0.view.program.Stage;
import pl0.web.call.Call;
import pl0.web.call.Fields;
import pl0.web.program.RefreshRoute;

/** Java loads code when it is first needed, which for a picture takes a second. This gets that done beforehand. */
public final class WarmUp {
    private static final String PROGRAM = """
            const n = 10;
            var a[n], i;
            function square(x);
            begin return x * x end;
            begin
              for i := 0 to n - 1 do
                if odd i then a[i] := square(i) else read(a[i]);
              while i > 0 do begin i := i - 1; write(a[i]) end
            end.
            """;

    private WarmUp() {}

    /** Makes the view of every stage of a small program, and throws it away. */
    public static void run() {
        for (Stage stage : Stage.values()) {
            JsonObject pane = new JsonObject();
            pane.addProperty("stage", stage.word());
            JsonArray panes = new JsonArray();
            panes.add(pane);
            JsonObject request = new JsonObject();
            request.addProperty("source", PROGRAM);
            request.add("panes", panes);
            Json.write(new Call(new Fields(request)).answerBy(new RefreshRoute()));
        }
    }
}
