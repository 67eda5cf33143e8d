package pl0.view.program.quads;

import pl0.opt.Pass;
import pl0.source.Language;
import pl0.source.Phrase;

/** What each optimization is called, and what it does. */
enum PassText implements Phrase {
    INLINING("Inlining\nA call of a small routine is replaced by its code.", "过程内联\n用小过程的代码替换对它的调用。"),
    UNUSED_ROUTINES("Unused routines\nA routine that nothing calls is removed.", "删除无用过程\n删除不再被调用的过程。"),
    JUMP_THREADING(
            "Jump threading\nA jump goes straight to where it ends, and idle jumps and labels are removed.",
            "跳转优化\n跳转直接指向最终目标，并删除多余的跳转和标号。"),
    UNREACHABLE_CODE("Unreachable code\nCode that no path leads to is removed.", "删除不可达代码\n删除任何路径都到达不了的代码。"),
    COALESCING(
            "Coalescing\nA result goes straight to its variable, without a temporary.", "合并临时变量\n结果直接存入变量，不再经过临时变量。"),
    CONSTANT_PROPAGATION(
            "Constant propagation\nWhat is known before the program runs is computed now.", "常量传播与合并\n在编译时算出已知的值。"),
    ALGEBRA("Algebraic simplification\nIdentities such as x + 0 = x are applied.", "代数化简\n应用 x + 0 = x 等恒等式。"),
    PROMOTION(
            "Promotion\nA variable x that routines share is kept in a local x' during a loop.",
            "变量提升\n循环期间把过程间共享的变量 x 放在局部变量 x' 中。"),
    COMMON_SUBEXPRESSIONS(
            "Common subexpressions\nA value that has been computed is used again.", "删除公共子表达式\n重用已经算出的值。"),
    COPY_PROPAGATION("Copy propagation\nAfter x := y, uses of x read y.", "复写传播\n在 x := y 之后，用 y 代替对 x 的引用。"),
    VALUE_RANGES(
            "Value ranges\nA test whose outcome is certain is removed. {unchecked} marks an operation that needs no check.",
            "值域分析\n删除结果已确定的测试。{unchecked} 表示该运算无需运行时检查。"),
    INVARIANT_MOTION(
            "Loop-invariant code motion\nWhat is the same in every round is computed before the loop.",
            "循环不变代码外提\n把每次迭代都相同的计算移到循环之前。"),
    DEAD_CODE("Dead code\nA value that is never used is not computed.", "删除无用赋值\n不再计算从未被使用的值。");

    private final String english;
    private final String chinese;

    PassText(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }

    /** Two lines: the pass's name, and a sentence about it. */
    static PassText of(Pass pass) {
        return valueOf(pass.name());
    }
}
