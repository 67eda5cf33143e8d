package pl0.cli;

import pl0.source.Language;
import pl0.source.Phrase;

/** What {@code pl0 grammar} says about its usage, in English and Chinese. */
enum GrammarMessage implements Phrase {
    NO_SUCH_GRAMMAR("no such file; the bundled grammars are {0}", "文件不存在；内置文法有 {0}"),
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
