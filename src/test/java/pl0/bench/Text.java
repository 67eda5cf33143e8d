package pl0.bench;

import java.util.List;
import java.util.stream.Collectors;

/** A piece of a program, in PL/0 and in Java. */
record Text(String pl0, String java) {
    static Text join(List<Text> pieces) {
        return new Text(
                pieces.stream().map(Text::pl0).collect(Collectors.joining()),
                pieces.stream().map(Text::java).collect(Collectors.joining()));
    }

    /** Fills each {@code $name} of a template. */
    Text with(String name, Text value) {
        return new Text(pl0.replace("$" + name, value.pl0), java.replace("$" + name, value.java));
    }

    Text with(String name, Object value) {
        return with(name, new Text(value.toString(), value.toString()));
    }

    int lines() {
        return (int) pl0.lines().count();
    }
}
