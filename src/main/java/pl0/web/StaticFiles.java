package pl0.web;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl0.web.call.Refused;

/** The page's own files and the editor's. They come from the class path, and never from the user's folders. */
final class StaticFiles {
    /** The POM names the same version, and bundles just these files. */
    private static final Set<String> ACE_FILES = Set.of("/ace/ace.js", "/ace/ext-searchbox.js");

    private static final String ACE_FOLDER = "/META-INF/resources/webjars/ace/1.23.4/src-min-noconflict";
    private static final String PAGE_FOLDER = "/pl0/web";

    /** With no dot but the extension's, and no escape, a path cannot lead out of its folder. */
    private static final Pattern PATH = Pattern.compile("/[\\w/-]+\\.([a-z]+)");

    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "json", "application/json; charset=utf-8",
            "svg", "image/svg+xml",
            "png", "image/png",
            "ico", "image/x-icon");

    private StaticFiles() {}

    static Reply reply(Request request) throws IOException {
        request.requireMethod("GET", "HEAD");
        String path = request.path().equals("/") ? "/index.html" : request.path();
        Matcher name = PATH.matcher(path);
        String type = name.matches() ? TYPES.get(name.group(1)) : null;
        if (type != null) {
            try (InputStream file = StaticFiles.class.getResourceAsStream(resource(path))) {
                if (file != null) {
                    return Reply.file(type, file.readAllBytes());
                }
            }
        }
        throw new Refused(Refused.Kind.NOT_FOUND, ServerMessage.NOT_FOUND.with(path));
    }

    private static String resource(String path) {
        return ACE_FILES.contains(path) ? ACE_FOLDER + path.substring(path.lastIndexOf('/')) : PAGE_FOLDER + path;
    }
}
