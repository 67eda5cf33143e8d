package pl0.web.call;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl0.render.Format;
import pl0.render.model.View;
import pl0.source.Language;
import pl0.source.Phrase;

/**
 * One request to a route.
 *
 * <p>The server remembers no answer. To save a view, the page repeats the request with the view's id and a format
 * under {@code export}. The route then runs as before, until it shows that view; so no route knows of exports.
 */
public final class Call {
    private record Export(int view, Format format) {}

    /** Ends the route, whose other results nobody wants. */
    private static final class Reached extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient SavedFile file;

        Reached(SavedFile file) {
            this.file = file;
        }
    }

    private final Fields fields;
    private final Language language;
    private final @Nullable Export export;
    private int views;

    public Call(Fields fields) {
        this.fields = fields;
        this.language = fields.choice("lang", Language.EN);
        Fields wanted = fields.object("export");
        this.export = fields.has("export")
                ? new Export(wanted.integer("view", 0, Integer.MAX_VALUE, 0), wanted.choice("format", Format.TEXT))
                : null;
    }

    public Fields fields() {
        return fields;
    }

    public Language language() {
        return language;
    }

    /** The phrase as the page says it, with controls in place of flags. */
    public String say(Phrase phrase) {
        return Controls.say(phrase, language);
    }

    public List<String> say(List<? extends Phrase> phrases) {
        return phrases.stream().map(this::say).toList();
    }

    /** The view as a part of the answer. Ids count the views, so a route must show them in the same order each time. */
    public JsonElement show(View view) {
        return show(view, () -> view);
    }

    /** Shows the start of a view whose whole is costly, and is made only to be saved. */
    public JsonElement show(View view, Supplier<View> whole) {
        int id = views++;
        if (export != null && export.view() == id) {
            throw new Reached(SavedFile.of(whole.get(), export.format()));
        }
        return new ViewJson(this, export == null).of(view, id);
    }

    /** What the route answers, or else the file that the request asks for. */
    public Object answerBy(Route route) {
        try {
            Object answer = route.answer(this);
            if (export != null) {
                throw Refused.unsuited(CallMessage.NO_SUCH_VIEW);
            }
            return answer;
        } catch (Reached reached) {
            return reached.file;
        }
    }
}
