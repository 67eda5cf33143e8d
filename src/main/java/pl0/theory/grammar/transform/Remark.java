package pl0.theory.grammar.transform;

import java.util.Collection;
import pl0.source.Phrase;
import pl0.source.Text;

/** What the steps of a transformation say, in English and Chinese. */
final class Remark {
    static final Text UNPRODUCTIVE = new Text(
            "Drop what derives no string of terminals, and the rules that use it: {0}", "删除推导不出终结符串的非终结符及用到它们的产生式：{0}");
    static final Text UNREACHABLE = new Text("Drop what the start symbol does not reach: {0}", "删除从开始符号不可达的非终结符：{0}");
    static final Text ORDER = new Text(
            "Take the left-recursive nonterminals in the order {0} ({--order} changes it).",
            "把含左递归的非终结符排序为 {0}（可用 {--order} 改变）。");
    static final Text SUBSTITUTE =
            new Text("Put the alternatives of {0} where it begins a rule of {1}:", "把 {0} 的各候选式代入 {1} 中以它开头的产生式：");
    static final Text DIRECT = new Text("Remove the direct left recursion of {0}:", "消除 {0} 的直接左递归：");
    static final Text SELF = new Text("Drop {0} -> {0}, which derives nothing new.", "删除多余的产生式 {0} -> {0}。");
    static final Text EMPTY_RULES =
            new Text("Empty rules hide a left recursion, so first remove those of {0}:", "空产生式隐藏了左递归，因此先消除 {0} 的空产生式：");
    static final Text CYCLE =
            new Text("{0} derive each other, so {1} stands for them all:", "{0} 可以互相推导（构成回路），因此合并为 {1}：");
    static final Text FACTOR = new Text("Factor the common prefix {0} out of {1}:", "提取 {1} 的左公因子 {0}：");
    static final Text EMPTY_LANGUAGE = new Text(
            "the start symbol '{0}' derives no sentence, so no rule would be left", "开始符号 '{0}' 推导不出任何句子，改写后不会剩下产生式");
    static final Text TOO_LARGE = new Text(
            "the rewritten grammar would pass the limit of {0} {1}; another {--order} may give a smaller one",
            "改写后的文法将超出上限：{0} {1}；换一种 {--order} 顺序可能得到较小的文法");

    private Remark() {}

    /** Names in full: a plain argument is shortened when long. */
    static Phrase list(Collection<String> names) {
        return language -> String.join(", ", names);
    }
}
