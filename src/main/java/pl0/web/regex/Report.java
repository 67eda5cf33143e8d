package pl0.web.regex;

import java.util.List;
import pl0.source.Severity;
import pl0.theory.regex.Findings;
import pl0.web.call.Call;
import pl0.web.call.Problem;

/**
 * The errors and warnings about one text.
 *
 * @param omitted how many more there are
 */
record Report(List<Problem> diagnostics, int omitted) {
    static Report of(Findings findings, Call call) {
        return new Report(
                findings.all().stream()
                        .map(finding -> Problem.of(finding.notice(), finding.severity(), call.language()))
                        .toList(),
                findings.omitted(Severity.ERROR) + findings.omitted(Severity.WARNING));
    }
}
