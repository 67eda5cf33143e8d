package pl0.render.model;

/** An arrow between the nodes with these ids, which may be the same. Its label may be empty. */
public record Edge(String from, String to, String label, Mark mark, boolean dashed) {
    public static Edge of(String from, String to) {
        return of(from, to, "");
    }

    public static Edge of(String from, String to, String label) {
        return new Edge(from, to, label, Mark.NONE, false);
    }

    public Edge marked(Mark mark) {
        return new Edge(from, to, label, mark, dashed);
    }
}
