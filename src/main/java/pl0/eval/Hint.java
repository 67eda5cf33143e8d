package pl0.eval;

import pl0.source.Language;
import pl0.source.Phrase;

/** The help that goes with a {@link Problem}, and the words that both take as arguments. */
enum Hint implements Phrase {
    END("the end of the expression", "表达式结尾"),
    GIVE_VALUE("give it one after the expression, as in {0}=1", "请在表达式之后给出它的值，例如 {0}=1"),
    NEEDS_PARENTHESES("a function takes its argument in parentheses, as in {0}(x)", "函数的实参要写在括号中，例如 {0}(x)"),
    FUNCTIONS("the functions are {0}", "可用的函数有 {0}"),
    WRITE_TIMES("a product needs '*'", "乘法要写出 '*'"),
    WRITE_POWER("a power is written with '^'", "乘方写作 '^'");

    private final String english;
    private final String chinese;

    Hint(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }
}
