package pl0.cli;

import pl0.source.Language;
import pl0.source.Phrase;

/** What {@code pl0 grammar} says about its usage, in English and Chinese. */
enum GrammarMessage implements Phrase {
    NO_SUCH_GRAMMAR("no such file; the bundled grammars are {0}", "文件不存在；内置文法有 {0}"),
    BAD_QUESTION(
            "--why takes 'FIRST(A)' x, 'FOLLOW(A)' x or 'nullable(A)'",
            "--why 的用法是 'FIRST(A)' x、'FOLLOW(A)' x 或 'nullable(A)'"),
    NO_SUCH_NONTERMINAL("{0}: the grammar has no nonterminal '{1}'", "{0}：文法中没有非终结符 '{1}'"),
    NOTE("note: {0}", "说明：{0}");

    private final String english;
    private final String chinese;

    GrammarMessage(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }
}
