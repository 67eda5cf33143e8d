package pl0.web.call;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import pl0.render.Format;
import pl0.render.model.CannotRender;
import pl0.render.model.Cell;
import pl0.render.model.Graph;
import pl0.render.model.Listing;
import pl0.render.model.Page;
import pl0.render.model.Section;
import pl0.render.model.Table;
import pl0.render.model.Tree;
import pl0.render.model.View;
import pl0.render.text.JsonRenderer;

/** A view for the page: the JSON of {@code --format json}, with its picture, and cut to what a browser shows quickly. */
final class ViewJson {
    private static final int MOST_ROWS = 5_000;
    private static final int MOST_CELLS = 100_000;
    private static final int MOST_NODES_AND_EDGES = 5_000;
    private static final int MOST_IN_AN_OUTLINE = 20_000;

    private final Call call;
    private final boolean draws;

    ViewJson(Call call, boolean draws) {
        this.call = call;
        this.draws = draws;
    }

    JsonObject of(View view, int id) {
        JsonObject json;
        if (view instanceof Table table) {
            json = table(table);
        } else if (view instanceof Listing listing) {
            json = listing(listing);
        } else if (view instanceof Tree tree) {
            json = picture(tree, "tree", size(tree));
        } else if (view instanceof Graph graph) {
            json = picture(graph, "graph", graph.nodes().size() + graph.edges().size());
        } else {
            json = page((Page) view);
        }
        json.addProperty("id", id);
        return json;
    }

    private JsonObject table(Table whole) {
        int most = Math.min(MOST_ROWS, MOST_CELLS / Math.max(1, whole.columns().size()));
        Table table = new Table(whole.columns(), first(most, whole.rows()));
        JsonObject json = JsonRenderer.object(table);
        JsonArray rows = json.getAsJsonArray("rows");
        for (int i = 0; i < rows.size(); i++) {
            addTexts(table, table.rows().get(i).cells(), rows.get(i).getAsJsonObject());
        }
        return noteCut(json, most, whole.rows().size());
    }

    /** An array does not tell a set from a list, so such a cell comes as people read it too. */
    private static void addTexts(Table table, List<Cell> cells, JsonObject row) {
        JsonObject texts = new JsonObject();
        for (int i = 0; i < cells.size(); i++) {
            if (cells.get(i).form() != Cell.Form.SINGLE) {
                texts.addProperty(table.columns().get(i).key(), cells.get(i).text());
            }
        }
        if (!texts.isEmpty()) {
            row.add("texts", texts);
        }
    }

    private JsonObject listing(Listing whole) {
        JsonObject json = JsonRenderer.object(new Listing(first(MOST_ROWS, whole.lines())));
        return noteCut(json, MOST_ROWS, whole.lines().size());
    }

    private static <T> List<T> first(int most, List<T> all) {
        return all.subList(0, Math.min(most, all.size()));
    }

    private JsonObject noteCut(JsonObject json, int most, int rows) {
        if (rows > most) {
            json.addProperty("cut", call.say(CallMessage.CUT.with(most, rows)));
        }
        return json;
    }

    private JsonObject picture(View view, String kind, int size) {
        if (size > MOST_NODES_AND_EDGES) {
            return undrawn(ofKind(kind), view, size);
        }
        // A tree's picture has all that its JSON would say, and the two are the largest part of an answer.
        JsonObject json = view instanceof Tree ? ofKind(kind) : JsonRenderer.object(view);
        try {
            json.addProperty("svg", draws ? Format.SVG.render(view) : "");
            return json;
        } catch (CannotRender tooLarge) {
            return undrawn(json, view, size);
        }
    }

    private JsonObject undrawn(JsonObject json, View view, int size) {
        json.addProperty("undrawn", call.say(CallMessage.UNDRAWN));
        if (size <= MOST_IN_AN_OUTLINE) {
            json.addProperty("text", Format.TEXT.render(view));
        }
        return json;
    }

    private static int size(Tree tree) {
        int size = 1;
        for (Tree child : tree.children()) {
            size += size(child);
        }
        return size;
    }

    private JsonObject page(Page page) {
        JsonArray sections = new JsonArray();
        page.sections().forEach(section -> sections.add(section(section)));
        JsonObject json = ofKind("page");
        json.add("sections", sections);
        return json;
    }

    private JsonObject section(Section section) {
        JsonArray notes = new JsonArray();
        section.notes().forEach(notes::add);
        View view = section.view();
        JsonObject json = new JsonObject();
        json.addProperty("key", section.key());
        json.addProperty("title", section.title());
        json.add("notes", notes);
        json.addProperty("illustration", section.illustration());
        json.add("view", view == null ? null : call.show(view));
        return json;
    }

    private static JsonObject ofKind(String kind) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", kind);
        return json;
    }
}
