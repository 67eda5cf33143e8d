package pl0.view.program;

import pl0.source.Language;
import pl0.source.Phrase;

/** The sentences of the views. */
enum Remark implements Phrase {
    UNSUITED_STYLE("'{0}' has no style '{1}'; it takes --style {2}", "'{0}' 没有样式 '{1}'；可用 --style {2}"),
    NO_SUCH_ROUTINE("the program has no routine '{0}'; it has: {1}", "程序中没有过程或函数 '{0}'；现有：{1}"),
    NO_SUCH_ROUTINE_LEFT("the optimized program has no routine '{0}'; it has: {1}", "优化后的程序中没有过程或函数 '{0}'；现有：{1}"),
    NOTHING_CHANGED("No pass changes anything.", "各遍优化都没有改动代码。"),
    NOTHING_COMPUTED("No basic block computes a value.", "没有计算值的基本块。");

    private final String english;
    private final String chinese;

    Remark(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }
}
