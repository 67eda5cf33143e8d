package pl0.view.grammar;

import pl0.source.Text;

/** The sentences of the views of a grammar's rules, sets, LL(1) table and rewriting. */
final class Comment {
    static final Text YES = new Text("yes", "是");
    static final Text NO = new Text("no", "否");
    static final Text UNKNOWN = new Text("unknown", "未知");
    static final Text MORE = new Text("... and {0} more.", "……另有 {0} 项。");

    // check
    static final Text START = new Text("Start symbol: {0}", "开始符号：{0}");
    static final Text NONTERMINALS = new Text("Nonterminals: {0}", "非终结符：{0}");
    static final Text TERMINALS = new Text("Terminals: {0}", "终结符：{0}");
    static final Text NO_PROBLEMS = new Text("There are none.", "没有。");
    static final Text EMPTY_LANGUAGE =
            new Text("The language is empty: the start symbol derives no sentence.", "文法的语言为空：开始符号推导不出任何句子。");
    static final Text UNPRODUCTIVE =
            new Text("Useless, since they derive no string of terminals: {0}", "无用符号（推导不出终结符串）：{0}");
    static final Text UNREACHABLE =
            new Text("Useless, since no derivation of a sentence reaches them: {0}", "无用符号（不出现在任何句子的推导中）：{0}");
    static final Text CYCLE = new Text("{0} derives itself, a cycle: {1}", "{0} 能推导出自身，构成回路：{1}");
    static final Text DIRECT = new Text("{0} is directly left-recursive: {1}", "{0} 含直接左递归：{1}");
    static final Text INDIRECT = new Text("{0} is indirectly left-recursive: {1}", "{0} 含间接左递归：{1}");
    static final Text HIDDEN =
            new Text("{0} is left-recursive once nullable symbols vanish: {1}", "{0} 含隐藏在可空符号之后的左递归：{1}");
    static final Text SEE_TRANSFORM =
            new Text("{pl0 grammar transform} rewrites the grammar without them.", "可用 {pl0 grammar transform} 改写文法。");
    static final Text LL_REASON = new Text("{0} on {1}: {2}", "{0} 遇到 {1} 时：{2}");
    static final Text LR_REASON = new Text("state {0} on {1}: {2}", "状态 {0} 遇到 {1} 时：{2}");
    static final Text OR = new Text("{0}, or {1}", "{0}，或{1}");
    static final Text SHIFT = new Text("shift", "移进");
    static final Text ACCEPT = new Text("accept", "接受");
    static final Text REDUCE = new Text("reduce by {0}", "按 {0} 归约");
    static final Text CONFLICT_COUNT = new Text("conflicts in all: {0}", "共 {0} 处冲突");
    static final Text ALL_SETTLED = new Text("the file's declarations settle them all", "文件中的声明已解决全部冲突");
    static final Text SEE_TABLES = new Text(
            "{pl0 grammar ll1} and {pl0 grammar lr --method ...} show each conflict.",
            "各处冲突详见 {pl0 grammar ll1} 和 {pl0 grammar lr --method ...}。");

    // sets
    static final Text LAST_ROUND = new Text(
            "Each round goes through the rules in order. Round {0} adds nothing, so it is the last.",
            "每一轮按顺序扫描各产生式。第 {0} 轮没有新增，计算结束。");
    static final Text WITHOUT_EMPTY = new Text(
            "ε is left out here: it belongs to FIRST of each nullable nonterminal.", "此处不列 ε：它属于每个可空非终结符的 FIRST 集。");
    static final Text START_SYMBOL = new Text("the start symbol", "开始符号");
    static final Text IS_IN = new Text("{0} is in {1}:", "{0} 属于 {1}：");
    static final Text IS_NOT_IN = new Text("{0} is not in {1} = {2}.", "{0} 不属于 {1} = {2}。");
    static final Text NOT_A_TERMINAL = new Text("{0} is not a terminal of this grammar.", "{0} 不是该文法的终结符。");
    static final Text NEVER_EMPTY = new Text(
            "FOLLOW never holds ε; where nothing follows, it holds the end marker {0}.",
            "FOLLOW 集从不含 ε；后面没有符号时，它含结束符 {0}。");
    static final Text NO_RULE_GIVES = new Text("These are all the places that give it something:", "以下是向该集合提供元素的全部位置：");
    static final Text NEVER_USED = new Text("{0} stands in no right side.", "{0} 不出现在任何产生式的右部。");
    static final Text IS_NULLABLE = new Text("{0} is nullable:", "{0} 可空：");
    static final Text IS_NOT_NULLABLE = new Text(
            "{0} is not nullable: each of its rules holds a symbol that cannot vanish.", "{0} 不可空：它的每条产生式都含有不可空的符号。");
    static final Text VANISHES = new Text("{0} is nullable", "{0} 可空");
    static final Text STAYS = new Text("{0} cannot vanish", "{0} 不可空");
    static final Text IS_EMPTY = new Text("the right side is empty", "右部为空");
    static final Text ALL_VANISH = new Text("all of the right side is nullable", "右部的符号都可空");
    static final Text BEGINS = new Text("it begins with {0}", "右部以 {0} 开头");
    static final Text FOLLOWS = new Text("{0} comes after {1}", "{0} 紧跟在 {1} 之后");
    static final Text ENDS = new Text("{0} stands at the end", "{0} 位于末尾");
    static final Text IS_START = new Text("{0} is the start symbol", "{0} 是开始符号");
    static final Text AFTER_VANISHING = new Text("{0}, once {1} vanishes", "{1} 推导出空串后，{0}");

    // ll1
    static final Text IS_LL1 = new Text("The grammar is LL(1): no cell has two rules.", "该文法是 LL(1) 文法：没有含多条产生式的单元格。");
    static final Text IS_NOT_LL1 =
            new Text("The grammar is not LL(1). Cells with several rules: {0}.", "该文法不是 LL(1) 文法：有 {0} 个单元格含多条产生式。");
    static final Text PREFERRED = new Text(
            "Preferring the non-empty alternative (prefer shift) settles {0} of them.",
            "优先选用非空候选式（prefer shift），解决了其中 {0} 处。");
    static final Text TRY_PREFER = new Text(
            "{--prefer shift} would settle {0} of them, as for the dangling else.",
            "{--prefer shift} 可以像处理悬空 else 那样解决其中 {0} 处。");
    static final Text TRY_TRANSFORM = new Text(
            "Left recursion or a common prefix is a cause; {pl0 grammar transform} removes both.",
            "文法含左递归或左公因子；可用 {pl0 grammar transform} 消除。");
    static final Text CELL = new Text("M[{0}, {1}]", "M[{0}, {1}]");
    static final Text BY_FIRST = new Text("{0} is in FIRST({1})", "{0} 属于 FIRST({1})");
    static final Text BY_FOLLOW = new Text("it can be empty, and {0} is in FOLLOW({1})", "右部可空，且 {0} 属于 FOLLOW({1})");
    static final Text INPUT = new Text("shortest input: {0}", "到达此处的最短输入：{0}");
    static final Text NO_INPUT = new Text("no input gets here: only useless rules lead to it", "没有输入能到达此处：只有无用的产生式通向它");
    static final Text TAKEN = new Text("settled: {0} is taken", "已解决：选用 {0}");

    // transform
    static final Text NOTHING_TO_DO = new Text("There is nothing to change.", "文法无需改写。");
    static final Text DROPPED =
            new Text("Actions and precedence declarations are not carried over.", "语义动作和优先级声明不予保留。");
    static final Text RESULT_IS_LL1 = new Text("The result is LL(1).", "所得文法是 LL(1) 文法。");
    static final Text RESULT_IS_NOT_LL1 =
            new Text("The result is not LL(1); {pl0 grammar ll1} shows why.", "所得文法不是 LL(1) 文法；原因见 {pl0 grammar ll1}。");

    private Comment() {}
}
