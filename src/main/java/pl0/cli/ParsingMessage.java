package pl0.cli;

import pl0.source.Language;
import pl0.source.Phrase;

/** What {@code grammar lr}, {@code parse} and {@code translate} say about their arguments. */
enum ParsingMessage implements Phrase {
    ONE_SENTENCE(
            "give the sentence in one way: --input TEXT, --file FILE or --pairs FILE",
            "请用 --input TEXT、--file FILE 或 --pairs FILE 之一给出句子"),
    LEXER_AND_PAIRS("--lexer does not apply to --pairs, which are tokens already", "--pairs 给出的已是单词，不能再用 --lexer"),
    ONE_STANDARD_INPUT("only one file can be standard input", "只能有一个文件取自标准输入"),
    NO_SUCH_STATE("there is no state {0}; the states are 0 to {1}", "没有状态 {0}；状态编号为 0 到 {1}"),
    NO_ITEMS("LL(1) has no item sets and no automaton; choose an LR method", "LL(1) 没有项目集和自动机；请选用一种 LR 方法");

    private final String english;
    private final String chinese;

    ParsingMessage(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }
}
