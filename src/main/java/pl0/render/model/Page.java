package pl0.render.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An answer of several parts. Text, Markdown and JSON give them all. DOT and SVG give the trees and graphs, and CSV the
 * tables; a page without such views gives its others instead.
 *
 * @param json what JSON gives in place of the sections: maps, lists, strings, numbers, booleans and views
 */
public record Page(List<Section> sections, @Nullable Object json) implements View {
    public Page {
        sections = List.copyOf(sections);
    }

    public static Page of(Section... sections) {
        return of(List.of(sections));
    }

    public static Page of(List<Section> sections) {
        return new Page(sections, null);
    }

    /** Use maps that keep their order, or the output will differ from run to run. */
    public Page withJson(Object json) {
        return new Page(sections, json);
    }

    /** A view that is no page, under its section's title. */
    public record Part(String title, View view) {}

    public List<Part> pictures() {
        return preferring(view -> view instanceof Tree || view instanceof Graph);
    }

    public List<Part> tables() {
        return preferring(view -> view instanceof Table);
    }

    private List<Part> preferring(Predicate<View> wanted) {
        List<Part> all = parts();
        List<Part> chosen =
                all.stream().filter(part -> wanted.test(part.view())).toList();
        return chosen.isEmpty() ? all : chosen;
    }

    public List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        for (Section section : sections) {
            View view = section.view();
            if (view instanceof Page inner) {
                inner.parts().forEach(part -> parts.add(new Part(join(section.title(), part.title()), part.view())));
            } else if (view != null) {
                parts.add(new Part(section.title(), view));
            }
        }
        return parts;
    }

    private static String join(String outer, String inner) {
        return outer.isEmpty() || inner.isEmpty() ? outer + inner : outer + ": " + inner;
    }
}
