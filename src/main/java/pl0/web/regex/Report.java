package pl0.web.regex;

import java.util.List;
import pl0.source.Diagnostics;
import pl0.source.Severity;
import pl0.web.call.Call;
import pl0.web.call.Problem;

/**
 * The errors and warnings about one text.
 *
 * @param omitted how many more there are
 */
record Report(List<Problem> diagnostics, int omitted) {
    static Report of(Diagnostics diagnostics, Call call) {
        return new Report(
                diagnostics.all().stream()
                        .map(diagnostic -> Problem.of(diagnostic, call.language()))
                        .toList(),
                diagnostics.omitted(Severity.ERROR) + diagnostics.omitted(Severity.WARNING));
    }
}
