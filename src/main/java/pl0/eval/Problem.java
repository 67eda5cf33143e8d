package pl0.eval;

import pl0.source.Code;

/** What can be wrong with an expression. */
final class Problem {
    // Mistakes in the text
    static final Code ILLEGAL_CHARACTER =
            Code.error("illegal-character", "the character '{0}' cannot stand in an expression", "表达式中不能出现字符 '{0}'");
    static final Code MALFORMED_NUMBER =
            Code.error("malformed-number", "'{0}' is neither a number nor a name", "'{0}' 既不是数，也不是标识符");
    static final Code MISSING_OPERAND =
            Code.error("missing-operand", "expected an operand, but found {0}", "此处应为运算对象，却遇到{0}");
    static final Code MISSING_OPERATOR =
            Code.error("missing-operator", "an operator is missing before '{0}'", "'{0}' 之前缺少运算符");
    static final Code UNCLOSED_OPENER = Code.error("unclosed-opener", "this '(' is never closed", "此处的 '(' 没有配对的 ')'");
    static final Code SURPLUS_CLOSER = Code.error("surplus-closer", "this ')' closes nothing", "多余的 ')'，没有与之配对的 '('");
    static final Code STRAY_TOKEN = Code.error("stray-token", "'{0}' does not belong here", "此处不应出现 '{0}'");
    static final Code UNKNOWN_FUNCTION = Code.error("unknown-function", "there is no function '{0}'", "没有函数 '{0}'");
    static final Code WRONG_ARGUMENT_COUNT = Code.error(
            "wrong-argument-count",
            "the number of arguments of '{0}' must be {1}, not {2}",
            "'{0}' 的实参应为 {1} 个，而不是 {2} 个");
    static final Code UNBOUND_NAME = Code.error("unbound-name", "'{0}' has no value", "'{0}' 没有值");
    static final Code NESTED_TOO_DEEPLY =
            Code.error("nested-too-deeply", "the expression is nested more than {0} deep", "表达式的嵌套超过 {0} 层");
    static final Code EXPRESSION_TOO_LONG =
            Code.error("expression-too-long", "the expression is longer than {0} characters", "表达式超过 {0} 个字符");

    // Errors in the arithmetic
    static final Code DIVISION_BY_ZERO = Code.error("division-by-zero", "division by zero", "除数为零");
    static final Code DOMAIN_ERROR = Code.error(
            "domain-error", "domain error: '{0}' is not defined for the input {1}", "定义域错误：'{0}' 对 {1} 没有定义");
    static final Code OVERFLOW = Code.error("overflow", "overflow: this value is beyond 1.8e308", "溢出：该值超过了 1.8e308");

    private Problem() {}
}
