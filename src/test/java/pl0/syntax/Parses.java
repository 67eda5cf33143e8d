package pl0.syntax;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import pl0.dialect.Standard;
import pl0.source.Diagnostic;
import pl0.source.Diagnostics;
import pl0.source.Source;
import pl0.source.Span;
import pl0.syntax.ast.Ast;

/** Parses a text on a large stack, as the compiler does, and shows the outcome in a form that is short to expect. */
record Parses(Optional<Ast.Program> program, List<Diagnostic> diagnostics) {
    static Parses of(String text) {
        return of(text, Standard.EXTENDED);
    }

    static Parses of(String text, Standard standard) {
        Source source = new Source("test.pl0", text);
        Diagnostics diagnostics = new Diagnostics(source);
        var task = new FutureTask<>(() -> Parser.parse(source, standard.dialect(), diagnostics));
        new Thread(null, task, "parser", 1 << 29).start();
        try {
            return new Parses(task.get(), diagnostics.all());
        } catch (InterruptedException | ExecutionException e) {
            throw new AssertionError(text, e);
        }
    }

    /** Each diagnostic as its line and code. */
    String codes() {
        return diagnostics.stream()
                .map(d -> d.source().line(d.span().start()) + ":" + d.code().id())
                .collect(Collectors.joining(" "));
    }

    String body() {
        return show(
                program.orElseThrow(() -> new AssertionError(codes())).block().body());
    }

    String declarations() {
        return show(
                program.orElseThrow(() -> new AssertionError(codes())).block().declarations());
    }

    /** A node as its kind and parts, without spans, nulls, false flags and a routine's note of {@code return :=}. */
    private static String show(Object node) {
        if (node instanceof Ast.Name name) {
            return name.text();
        } else if (node instanceof Ast.Numeral numeral) {
            return numeral.digits();
        } else if (node instanceof Ast.Reference use) {
            return show(use.name()) + (use.brackets() == Ast.Brackets.NONE ? "" : show(use.arguments()));
        } else if (node instanceof List<?> list) {
            return list.stream().map(Parses::show).collect(Collectors.joining(" ", "[", "]"));
        } else if (!(node instanceof Record)) {
            return node.toString();
        }
        List<String> parts = new ArrayList<>();
        for (RecordComponent component : node.getClass().getRecordComponents()) {
            try {
                Object part = component.getAccessor().invoke(node);
                if (part instanceof Boolean flag) {
                    if (flag) {
                        parts.add(component.getName());
                    }
                } else if (part != null
                        && !(part instanceof Span)
                        && !component.getName().equals("assignedReturn")) {
                    parts.add(show(part));
                }
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(e.getMessage(), e);
            }
        }
        return node.getClass().getSimpleName() + "(" + String.join(" ", parts) + ")";
    }
}
