package pl0.web;

import static java.util.Map.entry;

import java.util.Map;
import pl0.web.call.Route;
import pl0.web.grammar.AutomatonRoute;
import pl0.web.grammar.ClassesRoute;
import pl0.web.grammar.ExamplesRoute;
import pl0.web.grammar.ItemsRoute;
import pl0.web.grammar.ParseRoute;
import pl0.web.grammar.ReadRoute;
import pl0.web.grammar.SetsRoute;
import pl0.web.grammar.TableRoute;
import pl0.web.grammar.TransformRoute;
import pl0.web.grammar.WhyRoute;
import pl0.web.program.DebugRoute;
import pl0.web.program.RefreshRoute;
import pl0.web.program.RunRoute;
import pl0.web.program.SamplesRoute;
import pl0.web.program.StagesRoute;
import pl0.web.regex.CompareRoute;
import pl0.web.regex.LexRoute;
import pl0.web.regex.LexerRoute;
import pl0.web.regex.RegexRoute;
import pl0.web.regex.RulesRoute;
import pl0.web.regex.WordRoute;

/** Every route, by its name below {@code /api/}. They are the page's own, and may change with it. */
final class Routes {
    static final Map<String, Route> ALL = Map.ofEntries(
            entry("decode", new DecodeRoute()),
            entry("regex", new RegexRoute()),
            entry("regex-word", new WordRoute()),
            entry("regex-compare", new CompareRoute()),
            entry("lex", new LexRoute()),
            entry("lex-dfa", new LexerRoute()),
            entry("lex-rules", new RulesRoute()),
            entry("grammar-examples", new ExamplesRoute()),
            entry("grammar-read", new ReadRoute()),
            entry("grammar-classes", new ClassesRoute()),
            entry("grammar-sets", new SetsRoute()),
            entry("grammar-why", new WhyRoute()),
            entry("grammar-table", new TableRoute()),
            entry("grammar-items", new ItemsRoute()),
            entry("grammar-automaton", new AutomatonRoute()),
            entry("grammar-transform", new TransformRoute()),
            entry("grammar-parse", new ParseRoute()),
            entry("samples", new SamplesRoute()),
            entry("stages", new StagesRoute()),
            entry("refresh", new RefreshRoute()),
            entry("run", new RunRoute()),
            entry("debug", new DebugRoute()));

    private Routes() {}
}
