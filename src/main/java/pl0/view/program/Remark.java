package pl0.view.program;

import pl0.source.Text;

/** The sentences of the views. */
public final class Remark {
    public static final Text UNSUITED_STYLE =
            new Text("'{0}' has no style '{1}'; it takes {--style {2}}", "'{0}' 没有样式 '{1}'；可用 {--style {2}}");
    public static final Text NO_SUCH_ROUTINE =
            new Text("the program has no routine '{0}'; it has: {1}", "程序中没有过程或函数 '{0}'；现有：{1}");
    public static final Text NO_SUCH_ROUTINE_LEFT =
            new Text("the optimized program has no routine '{0}'; it has: {1}", "优化后的程序中没有过程或函数 '{0}'；现有：{1}");
    public static final Text NOTHING_CHANGED = new Text("No pass changes anything.", "各遍优化都没有改动代码。");
    public static final Text NOTHING_COMPUTED = new Text("No basic block computes a value.", "没有计算值的基本块。");

    private Remark() {}
}
