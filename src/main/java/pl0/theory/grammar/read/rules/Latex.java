package pl0.theory.grammar.read.rules;

import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pl0.source.Span;
import pl0.theory.grammar.read.Choice;
import pl0.theory.grammar.read.Remarks;

/** Turns rules that are written in LaTeX into what LaTeX would print. */
final class Latex {
    private static final String ARROW = "\\\\(?:to|(?:long|Long)?[rR]ightarrow|rarr|Coloneqq)(?![A-Za-z])";

    /** The first arrow of a line is a command, or the rules stand in an environment. */
    private static final Pattern EVIDENCE =
            Pattern.compile("(?m)^(?![ \\t]*+(?://|#|\\|))[^\\n>→=:]{1,200}?" + ARROW + "|^[ \\t$]*+\\\\begin\\{");

    private static final Pattern LAYOUT = Pattern.compile(
            "(?m)\\\\(?:begin|end|label|tag|usepackage|documentclass)"
                    + "(?:\\[[^]\\n]{0,80}])?(?:\\{[^{}\\n]{0,80}}){1,2}|^[ \\t]*+%(?![a-z]).*|(?<!\\\\)(?:[$&]|\\\\[\\[\\]()])");
    private static final String FONT =
            "\\\\(?:text[a-z]{0,2}|math[a-z]{2,3}|bf|it|rm|tt|emph|boldsymbol|mbox|operatorname)";
    private static final Pattern STYLED =
            Pattern.compile("(?:" + FONT + " ?\\{|\\{" + FONT + " )((?:[^{}\\n\\\\]|\\\\.){0,200}+)}");
    private static final Pattern STYLED_HEAD = Pattern.compile(STYLED + "\\s*+(?:" + ARROW + "|::=|->|→)");
    private static final Pattern SCRIPT = Pattern.compile("\\^\\{?(?:\\\\prime|')}?|_\\{(\\w{1,20})}|\\^\\{?([*+?])}?");
    private static final Pattern COMMAND = Pattern.compile(ARROW + "|\\\\([A-Za-z]++|.)|~");

    /** Each sign, with the commands that print it. */
    private static final Map<String, String> SIGNS = Map.of(
            "\n", "\\\\|newline|cr|item",
            " ", "[ ,;:]|q?quad|space",
            "", "!|left|right|[bB]igg?|bf|it|rm|tt|nonumber|notag|hline",
            "|", "\\||mid|vert",
            "<", "langle|lt|textless",
            ">", "rangle|gt|textgreater",
            "ε", "(?:var)?epsilon",
            "λ", "lambda",
            "*", "ast",
            "...", "[lc]?dots");

    private Latex() {}

    static PlainText strip(PlainText text, Remarks remarks) {
        if (!EVIDENCE.matcher(text.text()).find()) {
            return text;
        }
        remarks.chose(Choice.LATEX, new Span(0, 0));
        PlainText bare = text.replace(LAYOUT, layout -> "");
        Set<String> names = STYLED_HEAD
                .matcher(bare.text())
                .results()
                .map(head -> head.group(1))
                .collect(Collectors.toSet());
        return bare.replace(STYLED, styled -> unstyled(styled, names))
                .replace(SCRIPT, Latex::script)
                .replace(COMMAND, Latex::command);
    }

    /** A word in bold or typewriter type is one terminal, also where the symbols around it are letters. */
    private static String unstyled(MatchResult styled, Set<String> names) {
        String word = styled.group(1);
        boolean terminal = styled.group().matches("\\{?\\\\\\w*(bf|tt|boldsymbol)\\b.*") && word.matches("[a-z]{2,}");
        return terminal && !names.contains(word) ? '"' + word + '"' : word;
    }

    private static String script(MatchResult script) {
        return script.group(1) != null ? "_" + script.group(1) : script.group(2) != null ? script.group(2) : "'";
    }

    /** An escaped sign is itself, and an unknown command is a terminal of that name. */
    private static String command(MatchResult command) {
        String name = command.group(1);
        if (name == null) {
            return command.group().equals("~") ? " " : "→";
        }
        return SIGNS.entrySet().stream()
                .filter(sign -> name.matches(sign.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(name.length() == 1 ? name : '"' + name + '"');
    }
}
