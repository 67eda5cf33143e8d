package pl0.render.model;

/**
 * A column of a {@link Table}.
 *
 * @param key its name in JSON
 * @param numeric whether it is aligned to the right, and its integers are numbers in JSON
 * @param group the heading that it shares with its neighbours, such as ACTION, or empty
 */
public record Column(String key, String heading, boolean numeric, String group) {
    public static Column text(String key, String heading) {
        return new Column(key, heading, false, "");
    }

    public static Column number(String key, String heading) {
        return new Column(key, heading, true, "");
    }

    public Column under(String group) {
        return new Column(key, heading, numeric, group);
    }

    /** The heading for formats that have only one row of headings. */
    public String fullHeading() {
        return group.isEmpty() ? heading : group + " " + heading;
    }
}
