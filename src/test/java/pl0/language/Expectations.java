package pl0.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The {@code // key: text} comments of a test program, as docs/architecture.md describes them. */
public record Expectations(List<Expectations.Comment> comments) {
    public record Comment(int line, String key, String text) {}

    private static final Set<String> KEYS =
            Set.of("flags", "input", "output", "unfinished", "error", "warning", "fault", "mentions");

    /** A comment's text ends where the next such comment on its line starts. */
    private static final Pattern COMMENT = Pattern.compile("// ([a-z]+):(?: |$)(.*?)(?= // [a-z]+: |$)");

    public static Expectations parse(String program) {
        List<Comment> comments = new ArrayList<>();
        List<String> lines = program.lines().toList();
        for (int line = 1; line <= lines.size(); line++) {
            Matcher comment = COMMENT.matcher(lines.get(line - 1));
            while (comment.find()) {
                if (!KEYS.contains(comment.group(1))) {
                    throw new IllegalArgumentException("line " + line + ": unknown expectation " + comment.group());
                }
                comments.add(new Comment(line, comment.group(1), comment.group(2)));
            }
        }
        return new Expectations(List.copyOf(comments));
    }

    public List<Comment> all(String key) {
        return comments.stream().filter(comment -> comment.key().equals(key)).toList();
    }

    public List<String> flags() {
        return all("flags").stream()
                .flatMap(comment -> Pattern.compile(" +").splitAsStream(comment.text()))
                .toList();
    }

    public String input() {
        return joined("input", "\n");
    }

    public String output() {
        return joined("output", "\n") + joined("unfinished", "");
    }

    private String joined(String key, String end) {
        return all(key).stream().map(comment -> comment.text() + end).collect(Collectors.joining());
    }
}
