package pl0.random;

import pl0.dialect.Standard;
import pl0.ir.QuadProgram;
import pl0.ir.Quads;
import pl0.source.Diagnostics;
import pl0.source.Source;
import pl0.syntax.Parser;
import pl0.types.Arithmetic;

/** A generated program with all that is needed to run it. It is translated once, for all engines. */
final class RandomProgram {
    final Node tree;
    final Arithmetic arithmetic;
    final String input;
    private QuadProgram quads;

    RandomProgram(Node tree, Arithmetic arithmetic, String input) {
        this.tree = tree;
        this.arithmetic = arithmetic;
        this.input = input;
    }

    RandomProgram with(Node newTree) {
        return new RandomProgram(newTree, arithmetic, input);
    }

    String text() {
        return tree.toString();
    }

    boolean isClassic() {
        Source source = new Source("prog.pl0", text());
        Diagnostics diagnostics = new Diagnostics(source);
        Parser.parse(source, Standard.CLASSIC.dialect(), diagnostics);
        return diagnostics.all().isEmpty();
    }

    QuadProgram quads() {
        if (quads == null) {
            quads = Quads.of(text(), arithmetic);
        }
        return quads;
    }

    /** In the form of a language test. */
    @Override
    public String toString() {
        return "%s\n// flags: --int %d%s\n// input: %s"
                .formatted(tree, arithmetic.bits(), arithmetic.wraps() ? " --overflow wrap" : "", input);
    }
}
