package pl0.web.program;

import java.util.List;
import pl0.compiler.Options;
import pl0.compiler.Pipeline;
import pl0.source.Source;
import pl0.types.Arithmetic;
import pl0.web.call.Call;
import pl0.web.call.Fields;

/** The program in a request, and the options that it is to be compiled with. */
record Submission(Source source, Options options) {
    private static final String FILE_NAME = "program.pl0";

    private enum Overflow {
        CHECK,
        WRAP
    }

    static Submission of(Call call) {
        Fields flags = call.fields().object("options");
        Arithmetic arithmetic = new Arithmetic(
                flags.has("int") && flags.oneOf("int", List.of("32", "64")).equals("64"),
                flags.choice("overflow", Overflow.CHECK) == Overflow.WRAP);
        Options options = new Options(
                flags.choice("std", Options.DEFAULT.standard()),
                arithmetic,
                flags.flag("caseSensitive", false),
                false,
                flags.flag("optimize", false),
                call.language());
        return new Submission(new Source(FILE_NAME, call.fields().text("source")), options);
    }

    Pipeline pipeline() {
        return new Pipeline(source, options);
    }
}
