package pl0.syntax.recovery;

import static pl0.syntax.lexer.TokenKind.*;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Source;
import pl0.syntax.Finding;
import pl0.syntax.lexer.LexicalErrors;
import pl0.syntax.lexer.Token;

/**
 * Error recovery after Burke and Fisher. Where the parse stops, it tries many edits of the tokens, keeps the one that
 * best explains the text, reports the mistake that this edit undoes, and goes on. The result is a program that parses.
 */
public final class Recovery {
    /** How many tokens after the error an edit is tested on. */
    private static final int HORIZON = 500;

    /** After so many edits that get no further, they are going round in circles. */
    private static final int MOST_STALLS = 20;

    private final Repair draft;
    private final SyntaxErrors errors;
    private final GuessRecorder aftermath;
    private final List<Finding> findings = new ArrayList<>();

    /** The places, foreign constructs and reserved words that have had their one message. */
    private final Set<List<Object>> said = new HashSet<>();

    private int lastLine;
    private boolean lost;

    private Recovery(List<Token> written, Source source) {
        this.draft = new Repair(BadNames.mend(LexicalErrors.joinRuns(written, source), source, findings), source);
        this.aftermath = new GuessRecorder(draft);
        this.errors = new SyntaxErrors(draft);
    }

    /** Reports the mistakes in tokens that do not parse. Gives the repaired tokens, unless the text is past repair. */
    public static Optional<List<Token>> repair(List<Token> written, Source source, Diagnostics diagnostics) {
        Recovery recovery = new Recovery(written, source);
        boolean repaired = recovery.run();
        for (Finding finding : recovery.findings) {
            finding.reportTo(diagnostics);
        }
        diagnostics.keepQuietAbout(recovery.aftermath.guesses());
        for (String type : diagnostics.guesses().foreignTypes()) {
            ForeignWords.excuseValuesOf(type, diagnostics);
        }
        return repaired ? Optional.of(recovery.draft.tokens()) : Optional.empty();
    }

    private boolean run() {
        int furthest = -1;
        int stalls = 0;
        while (!draft.read()) {
            int reached = draft.token(draft.error()).start();
            stalls = reached > furthest ? 0 : stalls + 1;
            furthest = Math.max(furthest, reached);
            if (stalls > MOST_STALLS) {
                return false;
            }
            List<Edit> small = SmallEdits.of(draft);
            List<Edit> edits = new ForeignEdits(draft).propose();
            edits.addAll(new KnownMistakes(draft).propose());
            edits.addAll(small);
            edits.addAll(GroupingEdits.of(draft));
            edits.addAll(PanicEdits.of(draft));
            Edit best = draft.kind(draft.error()) == UNCLOSED_COMMENT ? null : Trial.best(edits, draft, HORIZON);
            if (draft.budget.isSpent() && !findings.isEmpty()) {
                return false;
            }
            if (!lost || best != null || draft.kind(draft.error()).isMistake()) {
                boolean isPanic = best == null || (best.kind() == Edit.Kind.SKIP && best.finding() == null);
                Edit step = isPanic ? Trial.firstStep(small, draft) : null;
                Edit telling = step != null ? step : best;
                note(telling == null ? errors.unexpected() : errors.explain(telling));
            }
            lost = best == null;
            Edit edit = best == null ? PanicEdits.blind(draft) : best;
            if (draft.budget.isSpent()
                    || (edit.from() == edit.to() && edit.replacement().isEmpty())) {
                return false;
            }
            if (edit.finding() != null && ForeignWords.isType(draft.word(edit.from()))) {
                aftermath.guesses().addForeignType(draft.word(edit.from()));
            }
            aftermath.add(edit);
            draft.apply(edit);
        }
        return true;
    }

    private void note(Finding finding) {
        boolean saidOnce = finding.code() == Code.OTHER_DIALECT || finding.code() == Code.RESERVED_WORD;
        boolean repeats = finding.code() == Code.REAL_NUMBER
                ? !said.add(List.of(Code.REAL_NUMBER))
                : saidOnce
                        ? !said.add(finding.arguments())
                        : !said.add(List.of(finding.span().start(), finding.code()));
        // Having lost the thread, recovery finds its feet again in silence.
        int line = draft.source.line(finding.span().start());
        for (int at = Math.max(0, draft.error() - 1); at <= draft.error(); at++) {
            repeats |= finding.code() != Code.RESERVED_WORD
                    && draft.kind(at).isReserved()
                    && said.contains(List.of(draft.kind(at).spelling()));
        }
        if (!repeats && !(lost && (line <= lastLine + 1 || draft.error() >= draft.size() - 1))) {
            findings.add(finding);
        }
        lastLine = line;
    }
}
