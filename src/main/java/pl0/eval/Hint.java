package pl0.eval;

import pl0.source.Text;

/** The help that goes with a {@link Problem}, and the words that both take as arguments. */
final class Hint {
    static final Text END = new Text("the end of the expression", "表达式结尾");
    static final Text GIVE_VALUE = new Text("give it one after the expression, as in {0}=1", "请在表达式之后给出它的值，例如 {0}=1");
    static final Text NEEDS_PARENTHESES =
            new Text("a function takes its argument in parentheses, as in {0}(x)", "函数的实参要写在括号中，例如 {0}(x)");
    static final Text FUNCTIONS = new Text("the functions are {0}", "可用的函数有 {0}");
    static final Text WRITE_TIMES = new Text("a product needs '*'", "乘法要写出 '*'");
    static final Text WRITE_POWER = new Text("a power is written with '^'", "乘方写作 '^'");

    private Hint() {}
}
