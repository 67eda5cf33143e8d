package pl0.machine.pcode;

import java.util.List;
import java.util.Optional;
import pl0.course.BundledCourses;
import pl0.course.Course;
import pl0.machine.MachineCode;
import pl0.machine.listing.BadListing;
import pl0.machine.listing.ListingLine;
import pl0.machine.listing.ListingScanner;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Phrase;
import pl0.source.Source;
import pl0.types.Arithmetic;

/**
 * Decides whether saved p-code is run. It <em>fits</em> a machine if it can be read and makes {@link Sense} there. Code
 * that fits only other courses' machines would print wrong results, so it is refused with their names.
 */
public final class PcodeListing {
    private final Source source;
    private final Arithmetic arithmetic;
    private final List<ListingLine> lines;

    private PcodeListing(Source source, Arithmetic arithmetic) throws BadListing {
        this.source = source;
        this.arithmetic = arithmetic;
        this.lines = ListingScanner.scan(source);
    }

    /** The listing in pl0's own instructions, or nothing if an error was reported. */
    public static Optional<MachineCode<PcodeInstruction>> read(
            Source source, Arithmetic arithmetic, Course course, Diagnostics diagnostics) {
        try {
            return new PcodeListing(source, arithmetic).read(course, diagnostics);
        } catch (BadListing mistake) {
            mistake.withMoreHelp(ListingText.OTHER_MACHINES).report(diagnostics);
            return Optional.empty();
        }
    }

    private Optional<MachineCode<PcodeInstruction>> read(Course course, Diagnostics diagnostics) throws BadListing {
        Diagnostics warnings = new Diagnostics(source);
        MachineCode<PcodeInstruction> code = null;
        try {
            code = new PcodeAssembler(arithmetic, course).assemble(source, lines, warnings);
            Sense.check(code.instructions());
        } catch (BadListing misfit) {
            Phrase machine = course.isNone() ? ListingText.OWN_MACHINE : ListingText.COURSE_MACHINE.with(course.name());
            List<String> fitting = BundledCourses.all().stream()
                    .filter(this::fits)
                    .map(Course::name)
                    .toList();
            if (!fitting.isEmpty()) {
                Phrase names = language -> String.join(", ", fitting);
                Phrase help = ListingText.CHOOSE_COURSE.with(fitting.get(0));
                diagnostics.reportWithHelp(Code.OTHER_MACHINE, misfit.span(), help, machine, misfit.text(), names);
                return Optional.empty();
            } else if (code == null) {
                throw misfit;
            }
            warnings.reportWithHelp(
                    Code.DOUBTFUL_LISTING, misfit.span(), ListingText.DESCRIBE_MACHINE, machine, misfit.text());
        }
        warnings.all().forEach(diagnostics::add);
        return Optional.of(code);
    }

    private boolean fits(Course course) {
        if (course.output().characters()) {
            return false;
        }
        try {
            Sense.check(new PcodeAssembler(arithmetic, course)
                    .assemble(source, lines, new Diagnostics(source))
                    .instructions());
            return true;
        } catch (BadListing misfit) {
            return false;
        }
    }
}
