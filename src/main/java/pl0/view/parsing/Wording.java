package pl0.view.parsing;

import pl0.source.Language;
import pl0.source.Phrase;
import pl0.view.Title;

/** The words of these views, in English and Chinese. A heading's name is its key in JSON: never rename one. */
enum Wording implements Title {
    RULES("Rules", "拓广文法"),
    ITEMS("{0} item sets", "{0} 项目集规范族"),
    TABLE("{0} table", "{0} 分析表"),
    CONFLICTS("Conflicts", "冲突"),
    AUTOMATON("{0} automaton", "识别活前缀的 {0} 自动机"),
    STEPS("{0} parse", "{0} 分析过程"),
    LEFTMOST("Leftmost derivation", "最左推导"),
    RIGHTMOST("Rightmost derivation", "最右推导"),
    TREE("Parse tree", "语法树"),
    PARTIAL_TREE("Parse tree so far", "已构造的部分语法树"),
    OUTPUT("Output", "翻译结果"),

    NUMBER("no.", "编号"),
    RULE("rule", "产生式"),
    STATE("state", "状态"),
    ITEM("item", "项目"),
    NEXT("goes to", "转到"),
    LOOKAHEAD("lookahead", "向前搜索符"),
    AS_ABOVE("(as above)", "（同上）"),
    STEP("step", "步骤"),
    STATES("states", "状态栈"),
    STACK("stack", "符号栈"),
    INPUT("input", "剩余输入"),
    ACTION("action", "动作"),
    FORM("sentential form", "句型"),
    VALUES("semantic stack", "语义栈"),
    EMITTED("output", "输出"),

    IN_CLASS("States: {1}. No conflicts: the grammar is {0}.", "共 {1} 个状态。没有冲突：该文法是 {0} 文法。"),
    NOT_IN_CLASS(
            "States: {1}. Cells with a conflict: {2}, so the grammar is not {0}.",
            "共 {1} 个状态。有 {2} 个单元格含冲突：该文法不是 {0} 文法。"),
    SOME_SETTLED(
            "Conflicts settled: {0}; left open: {1}. An entry in brackets is not taken.",
            "已解决 {0} 个冲突，尚余 {1} 个。括号中的动作不被采用。"),
    AROUND("Only state {0} and its neighbours are shown.", "只显示状态 {0} 及其相邻状态。"),
    MORE_PREDECESSORS("States that also lead to it, not shown: {0}.", "另有 {0} 个状态也转到它，未显示。"),
    NO_CONFLICTS("There are none.", "没有冲突。"),
    MORE_CONFLICTS(
            "More conflicts, not listed: {0}; --around N lists those of one state.",
            "另有 {0} 个冲突未列出；--around N 列出某个状态的冲突。"),
    SHIFT_REDUCE("State {0} on {1}: shift-reduce conflict", "状态 {0} 面临 {1}：移进-归约冲突"),
    REDUCE_REDUCE("State {0} on {1}: reduce-reduce conflict", "状态 {0} 面临 {1}：归约-归约冲突"),
    ACCEPT_REDUCE("State {0} on {1}: accept-reduce conflict", "状态 {0} 面临 {1}：接受-归约冲突"),
    SHORTEST_INPUT("shortest input: {0}", "最短输入：{0}"),
    SETTLED("settled by {0}: {1}", "由{0}解决：{1}"),
    PARTLY_SETTLED("narrowed by {0}, but still open: {1}", "由{0}缩小了范围，但仍有冲突：{1}"),
    BY_PRECEDENCE("precedence", "优先级"),
    BY_ASSOCIATIVITY("associativity", "结合性"),
    BY_PREFERENCE("preferring to shift", "“移进优先”"),

    MATCH("match {0}", "匹配 {0}"),
    SHIFT("s{0}: shift {1}", "s{0}：移进 {1}"),
    REDUCE("r{0}: reduce {1}, go to {2}", "r{0}：按 {1} 归约，转到 {2}"),
    ACCEPT("accept", "接受"),
    ERROR("error", "出错"),
    CONFLICT("conflict", "冲突"),
    LOOP("endless loop", "无限循环"),
    LEFT_OUT("... steps left out: {0} ...", "……略去 {0} 步……"),
    TREE_LEFT_OUT("The tree is large, so only --tree shows it.", "语法树很大，只有 --tree 才显示。"),
    ALL_SETTLED("The table has conflicts ({0}), which are all settled.", "分析表有 {0} 个冲突，均已解决。"),
    CONFLICTS_NOT_MET(
            "The table has open conflicts ({0}), but this sentence meets none of them.",
            "分析表有 {0} 个未解决的冲突，但分析本句时没有遇到。");

    private final String english;
    private final String chinese;

    Wording(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }

    /** Unlike a message, a view must not cut a long argument short. */
    String whole(Language language, String... arguments) {
        Object[] phrases = new Object[arguments.length];
        for (int i = 0; i < phrases.length; i++) {
            String argument = arguments[i];
            phrases[i] = (Phrase) any -> argument;
        }
        return with(phrases).in(language);
    }
}
