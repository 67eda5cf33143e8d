package pl0.eval;

import java.util.Locale;
import pl0.source.Language;
import pl0.source.Phrase;

/** What can be wrong with an expression. Users see a constant's name as its {@link #id}: never rename one. */
public enum Problem implements Phrase {
    // Mistakes in the text
    ILLEGAL_CHARACTER("the character '{0}' cannot stand in an expression", "表达式中不能出现字符 '{0}'"),
    MALFORMED_NUMBER("'{0}' is neither a number nor a name", "'{0}' 既不是数，也不是标识符"),
    MISSING_OPERAND("expected an operand, but found {0}", "此处应为运算对象，却遇到{0}"),
    MISSING_OPERATOR("an operator is missing before '{0}'", "'{0}' 之前缺少运算符"),
    UNCLOSED_OPENER("this '(' is never closed", "此处的 '(' 没有配对的 ')'"),
    SURPLUS_CLOSER("this ')' closes nothing", "多余的 ')'，没有与之配对的 '('"),
    STRAY_TOKEN("'{0}' does not belong here", "此处不应出现 '{0}'"),
    UNKNOWN_FUNCTION("there is no function '{0}'", "没有函数 '{0}'"),
    WRONG_ARGUMENT_COUNT("the number of arguments of '{0}' must be {1}, not {2}", "'{0}' 的实参应为 {1} 个，而不是 {2} 个"),
    UNBOUND_NAME("'{0}' has no value", "'{0}' 没有值"),
    NESTED_TOO_DEEPLY("the expression is nested more than {0} deep", "表达式的嵌套超过 {0} 层"),
    EXPRESSION_TOO_LONG("the expression is longer than {0} characters", "表达式超过 {0} 个字符"),

    // Errors in the arithmetic
    DIVISION_BY_ZERO("division by zero", "除数为零"),
    DOMAIN_ERROR("domain error: '{0}' is not defined for the input {1}", "定义域错误：'{0}' 对 {1} 没有定义"),
    OVERFLOW("overflow: this value is beyond 1.8e308", "溢出：该值超过了 1.8e308");

    private final String english;
    private final String chinese;

    Problem(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether the expression is sound, and only its values are at fault. */
    public boolean isArithmetic() {
        return compareTo(DIVISION_BY_ZERO) >= 0;
    }
}
