package pl0.web.grammar;

import pl0.source.Language;
import pl0.source.Phrase;

/** What the Grammar tab's routes say themselves, in English and Chinese. */
enum TabMessage implements Phrase {
    UNREADABLE("The grammar has errors.", "文法有错误。"),
    PAST_A_LIMIT("Here, {0}. The command line has higher limits.", "{0}。命令行的上限更高。"),
    LARGE_TABLE("the LL(1) table has more than {0} cells, which is the limit", "LL(1) 分析表的单元格数超过上限 {0}"),
    NO_SUCH_NONTERMINAL("The grammar has no nonterminal '{0}'.", "文法中没有非终结符 '{0}'。"),
    NO_ITEMS("LL(1) has no item sets, so these are of {0}.", "LL(1) 没有项目集，这里显示的是 {0} 的。"),
    LARGE_AUTOMATON("They are too many for one picture.", "状态太多，无法画在一张图中。");

    private final String english;
    private final String chinese;

    TabMessage(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }
}
