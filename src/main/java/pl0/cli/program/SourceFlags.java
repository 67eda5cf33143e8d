package pl0.cli.program;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pl0.cli.common.Console;
import pl0.cli.common.InputFile;
import pl0.cli.common.Refusal;
import pl0.compiler.Options;
import pl0.compiler.Pipeline;
import pl0.dialect.Standard;
import pl0.source.Language;
import pl0.types.Arithmetic;

/** The flags of every command that reads PL/0. */
final class SourceFlags {
    enum Overflow {
        CHECK,
        WRAP
    }

    enum Width {
        NARROW,
        WIDE;

        /** The option parser matches this. */
        @Override
        public String toString() {
            return this == WIDE ? "64" : "32";
        }
    }

    @Option(
            names = "--std",
            paramLabel = "extended|classic|textbook",
            description = "The language level (default: extended).")
    Standard standard = Options.DEFAULT.standard();

    @Option(
            names = "--overflow",
            paramLabel = "check|wrap",
            description = "Overflow is a run-time error (default), or wraps around.")
    Overflow overflow = Overflow.CHECK;

    @Option(names = "--int", paramLabel = "32|64", description = "The bits of an integer (default: 32).")
    Width width = Width.NARROW;

    @Option(names = "--case-sensitive", description = "Case matters in names.")
    boolean caseSensitive;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The source's encoding, such as GBK (default: detected).")
    @Nullable
    Charset encoding;

    @Option(names = "-Werror", description = "A warning counts as an error.")
    boolean warningsAreErrors;

    private boolean optimize;
    private boolean optimizerAskedFor;

    /** Commands differ in whether they optimize when no flag says. */
    SourceFlags(boolean optimize) {
        this.optimize = optimize;
    }

    @Option(names = "-O0", description = "Turn the optimizer off.")
    void optimizerOff(boolean given) {
        optimize &= !given;
    }

    @Option(names = "-O1", description = "Turn the optimizer on.")
    void optimizerOn(boolean given) {
        optimize |= given;
        optimizerAskedFor |= given;
    }

    void optimizeOnlyIfAsked() {
        optimize &= optimizerAskedFor;
    }

    Options options(Language language) {
        Arithmetic arithmetic = new Arithmetic(width == Width.WIDE, overflow == Overflow.WRAP);
        return new Options(standard, arithmetic, caseSensitive, warningsAreErrors, optimize, language);
    }

    /** The pipeline that these flags make of a file. */
    Pipeline open(InputFile file, Console console) throws Refusal {
        return new Pipeline(file.read(console.in(), encoding), options(console.language()));
    }
}
