package pl0.view.parsing;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl0.render.model.Cell;
import pl0.render.model.Listing;
import pl0.render.model.Page;
import pl0.render.model.Section;
import pl0.render.model.Table;
import pl0.source.Language;
import pl0.theory.grammar.parse.Parse;
import pl0.theory.grammar.parse.Token;
import pl0.theory.grammar.translate.Output;
import pl0.theory.grammar.translate.Scheme;
import pl0.theory.grammar.translate.Translation;
import pl0.view.Temporaries;
import pl0.view.TupleStyle;

/** {@code grammar translate}: what the actions put out, and the steps of the parse with the semantic stack. */
public final class TranslationViews {
    private final Parse parse;
    private final TupleStyle style;
    private final Translation translation;

    /** Runs a scheme that has no errors on an accepted parse. Jumps would make no sense without numbers. */
    public TranslationViews(Scheme scheme, Parse parse, TupleStyle style) {
        this.parse = parse;
        this.style = scheme.hasJumps() ? style : style.usuallyUnnumbered();
        Set<String> taken = parse.sentence().tokens().stream().map(Token::text).collect(Collectors.toSet());
        this.translation = new Translation(
                scheme,
                parse,
                new Temporaries(style.temporaries(), taken)::next,
                style.start(),
                step -> Excerpts.isShown(step, parse.steps().size()));
    }

    public Translation translation() {
        return translation;
    }

    public Listing output() {
        return Listing.of(lines(translation.output()));
    }

    /** After an error in an action, the table ends with the step that met it. */
    public Page trace(Language language) {
        StepRows rows = new StepRows(parse, language);
        Table.Builder table = Table.with(rows.columns(Wording.VALUES, Wording.EMITTED));
        Table steps = Excerpts.rows(
                table,
                parse.steps().size(),
                language,
                step -> translation
                        .at(step)
                        .ifPresent(moment ->
                                table.add(rows.row(step, values(moment), Cell.lines(lines(moment.output()))))));
        return Page.of(
                new ParseViews(parse, language).steps(steps),
                Section.of(Wording.OUTPUT.key(), Wording.OUTPUT.in(language), output()));
    }

    private static String values(Translation.Moment moment) {
        List<String> top = moment.stack();
        return Excerpts.SHORT.leftwards(IntStream.range(0, Math.min(moment.height(), top.size() + 1))
                .mapToObj(depth -> depth < top.size() ? top.get(top.size() - 1 - depth) : "..."));
    }

    private List<String> lines(List<Output> output) {
        return output.stream()
                .map(line -> line instanceof Output.Quadruple quad
                        ? style.tuple(quad.index(), quad.op(), quad.a(), quad.b(), quad.result())
                        : ((Output.Printed) line).text())
                .toList();
    }
}
