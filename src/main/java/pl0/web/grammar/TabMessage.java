package pl0.web.grammar;

import pl0.source.Text;

/** What the Grammar tab's routes say themselves, in English and Chinese. */
final class TabMessage {
    static final Text UNREADABLE = new Text("The grammar has errors.", "文法有错误。");
    static final Text PAST_A_LIMIT = new Text("Here, {0}. The command line has higher limits.", "{0}。命令行的上限更高。");
    static final Text LARGE_TABLE =
            new Text("the LL(1) table has more than {0} cells, which is the limit", "LL(1) 分析表的单元格数超过上限 {0}");
    static final Text NO_SUCH_NONTERMINAL = new Text("The grammar has no nonterminal '{0}'.", "文法中没有非终结符 '{0}'。");
    static final Text NO_ITEMS = new Text("LL(1) has no item sets, so these are of {0}.", "LL(1) 没有项目集，这里显示的是 {0} 的。");
    static final Text LARGE_AUTOMATON = new Text("They are too many for one picture.", "状态太多，无法画在一张图中。");

    private TabMessage() {}
}
