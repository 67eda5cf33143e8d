package pl0.render.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A part of a {@link Page}: a title, sentences, and then a view. Each may be left out.
 *
 * @param key its name in JSON
 * @param illustration whether it only draws what other sections say, so that text, Markdown and CSV leave it out
 */
public record Section(
        String key,
        String title,
        List<String> notes,
        @Nullable View view,
        boolean illustration) {
    public Section {
        notes = List.copyOf(notes);
    }

    public static Section of(String key, String title, View view) {
        return new Section(key, title, List.of(), view, false);
    }

    public static Section of(String key, String title, List<String> notes) {
        return new Section(key, title, notes, null, false);
    }

    public Section withNotes(List<String> more) {
        return new Section(
                key, title, Stream.concat(notes.stream(), more.stream()).toList(), view, illustration);
    }

    public Section withNote(String note) {
        return withNotes(List.of(note));
    }

    public Section asIllustration() {
        return new Section(key, title, notes, view, true);
    }
}
