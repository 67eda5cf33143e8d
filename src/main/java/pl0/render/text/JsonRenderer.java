package pl0.render.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.render.model.Cell;
import pl0.render.model.Column;
import pl0.render.model.Graph;
import pl0.render.model.Listing;
import pl0.render.model.Mark;
import pl0.render.model.Page;
import pl0.render.model.Renderer;
import pl0.render.model.Row;
import pl0.render.model.Table;
import pl0.render.model.Tree;
import pl0.render.model.View;
import pl0.source.Span;

/** JSON, for programs. Its keys are promised to users, and docs/formats.md lists them. */
public final class JsonRenderer implements Renderer<JsonElement> {
    private static final Pattern INTEGER = Pattern.compile("0|-?[1-9][0-9]{0,18}");

    private JsonRenderer() {}

    /** For a caller that puts the view into JSON of its own. A page with keys of its own may be no object. */
    public static JsonObject object(View view) {
        return new JsonRenderer().render(view).getAsJsonObject();
    }

    public static String text(View view) {
        return JsonText.of(new JsonRenderer().render(view));
    }

    @Override
    public JsonElement table(Table table) {
        JsonObject json = object("kind", "table");
        json.add("columns", array(table.columns(), column -> {
            JsonObject object = object("key", column.key());
            object.addProperty("heading", column.heading());
            object.addProperty("type", column.numeric() ? "number" : "text");
            addUnlessEmpty(object, "group", column.group());
            return object;
        }));
        json.add("rows", array(table.rows(), row -> row(row, table.columns())));
        return json;
    }

    private JsonElement row(Row row, List<Column> columns) {
        String caption = row.caption();
        if (caption != null) {
            return tagged(object("caption", caption), row.span(), row.mark());
        }
        JsonObject cells = new JsonObject();
        JsonObject marks = new JsonObject();
        for (int i = 0; i < columns.size(); i++) {
            Cell cell = row.cells().get(i);
            Column column = columns.get(i);
            cells.add(
                    column.key(),
                    cell.form() == Cell.Form.SINGLE
                            ? entry(cell.text(), column)
                            : array(cell.entries(), entry -> entry(entry, column)));
            if (cell.mark() != Mark.NONE) {
                marks.addProperty(column.key(), cell.mark().key());
            }
        }
        JsonObject json = new JsonObject();
        json.add("cells", cells);
        if (!marks.isEmpty()) {
            json.add("marks", marks);
        }
        return tagged(json, row.span(), row.mark());
    }

    private static JsonElement entry(String text, Column column) {
        if (column.numeric() && INTEGER.matcher(text).matches()) {
            return new JsonPrimitive(new BigInteger(text));
        }
        return column.numeric() && text.isEmpty() ? JsonNull.INSTANCE : new JsonPrimitive(text);
    }

    @Override
    public JsonElement tree(Tree tree) {
        List<JsonObject> nodes = new ArrayList<>();
        for (Tree.Visit visit : tree.preorder()) {
            JsonObject node = object("label", visit.node().label());
            addUnlessEmpty(node, "detail", visit.node().detail());
            node.add("children", new JsonArray());
            nodes.add(tagged(node, visit.node().span(), visit.node().mark()));
            if (visit.parent() >= 0) {
                nodes.get(visit.parent()).getAsJsonArray("children").add(node);
            }
        }
        JsonObject json = object("kind", "tree");
        json.add("root", nodes.get(0));
        return json;
    }

    @Override
    public JsonElement graph(Graph graph) {
        JsonObject json = object("kind", "graph");
        json.add("clusters", array(graph.clusters(), cluster -> {
            JsonObject object = object("id", cluster.id());
            object.addProperty("title", cluster.title());
            return object;
        }));
        json.add("nodes", array(graph.nodes(), node -> {
            JsonObject object = object("id", node.id());
            object.addProperty("label", node.label());
            object.addProperty("shape", node.shape().key());
            object.addProperty("start", node.start());
            object.add("lines", value(node.lines()));
            addUnlessEmpty(object, "cluster", node.cluster());
            return tagged(object, node.span(), node.mark());
        }));
        json.add("edges", array(graph.edges(), edge -> {
            JsonObject object = object("from", edge.from());
            object.addProperty("to", edge.to());
            object.addProperty("label", edge.label());
            object.addProperty("dashed", edge.dashed());
            return tagged(object, null, edge.mark());
        }));
        return json;
    }

    @Override
    public JsonElement listing(Listing listing) {
        JsonObject json = object("kind", "listing");
        json.add("lines", array(listing.lines(), line -> tagged(object("text", line.text()), line.span(), Mark.NONE)));
        return json;
    }

    @Override
    public JsonElement page(Page page) {
        if (page.json() != null) {
            return value(page.json());
        }
        JsonObject json = object("kind", "page");
        json.add("sections", array(page.sections(), section -> {
            JsonObject object = object("key", section.key());
            object.addProperty("title", section.title());
            object.add("notes", value(section.notes()));
            object.add("view", value(section.view()));
            return object;
        }));
        return json;
    }

    private JsonElement value(@Nullable Object value) {
        if (value instanceof View view) {
            return render(view);
        } else if (value instanceof Collection<?> values) {
            return array(values, this::value);
        } else if (value instanceof Map<?, ?> map) {
            JsonObject object = new JsonObject();
            map.forEach((key, member) -> object.add(String.valueOf(key), value(member)));
            return object;
        } else if (value instanceof Number number) {
            return new JsonPrimitive(number);
        } else if (value instanceof Boolean truth) {
            return new JsonPrimitive(truth);
        }
        return value == null ? JsonNull.INSTANCE : new JsonPrimitive(value.toString());
    }

    private static JsonObject tagged(JsonObject object, @Nullable Span span, Mark mark) {
        if (span != null) {
            JsonObject place = new JsonObject();
            place.addProperty("start", span.start());
            place.addProperty("end", span.end());
            object.add("span", place);
        }
        addUnlessEmpty(object, "mark", mark == Mark.NONE ? "" : mark.key());
        return object;
    }

    private static void addUnlessEmpty(JsonObject object, String key, @Nullable String value) {
        if (value != null && !value.isEmpty()) {
            object.addProperty(key, value);
        }
    }

    private static JsonObject object(String key, String value) {
        JsonObject object = new JsonObject();
        object.addProperty(key, value);
        return object;
    }

    private static <T> JsonArray array(Collection<T> values, Function<T, JsonElement> convert) {
        JsonArray array = new JsonArray();
        values.forEach(value -> array.add(convert.apply(value)));
        return array;
    }
}
