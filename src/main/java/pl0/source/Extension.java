package pl0.source;

/** The constructs that only {@code --std extended} has, as messages name them in English and Chinese. */
public enum Extension implements Phrase {
    PROGRAM_HEADING("the 'program' heading", "程序首部 'program'"),
    FINAL_SEMICOLON("a ';' before the final '.'", "句号 '.' 之前的分号 ';'"),

    // Declarations
    SECTION_ORDER("'{0}' after '{1}'", "位于 '{1}' 之后的 '{0}' 说明"),
    SECOND_SECTION("a second '{0}' section in a block", "同一分程序中的第二个 '{0}' 说明部分"),
    CONTINUED_SECTION("a '{0}' section that goes on after ';'", "在 ';' 之后继续的 '{0}' 说明部分"),
    CONSTANT_WITH_BECOMES("':=' in a constant's declaration", "常量说明中的 ':='"),
    SIGNED_CONSTANT("a constant with a sign", "带正负号的常量说明"),
    NAMED_CONSTANT("a constant that is defined by a name", "用标识符定义的常量"),
    ARRAY("an array", "数组"),
    TYPE("the type 'integer'", "类型说明 'integer'"),
    FUNCTION("a function", "函数 'function'"),
    PARAMETERS("a list of parameters", "形参表"),

    // Statements
    ELSE("'else'", "'else' 子句"),
    STATEMENT("the '{0}' statement", "'{0}' 语句"),
    CALL_WITHOUT_CALL("a call without 'call'", "省略 'call' 的过程调用"),
    EMPTY_ARGUMENTS("'()' after a procedure's name", "过程名之后的 '()'"),
    CALLED_INPUT_OUTPUT("'call' before '{0}'", "'{0}' 之前的 'call'"),
    NO_ITEMS("'{0}' with an empty list", "参数表为空的 '{0}'"),
    SEVERAL_ITEMS("'{0}' with several items", "带多个数据项的 '{0}'"),
    WITH_PARENTHESES("'{0}' with parentheses", "带括号的 '{0}'"),
    WITHOUT_PARENTHESES("'{0}' without parentheses around its items", "数据项不在一对括号内的 '{0}'"),
    STRING("a string", "字符串"),

    // Conditions and expressions
    OPERATOR("the operator '{0}'", "运算符 '{0}'"),
    PARENTHESIZED_CONDITION("a condition in parentheses", "带括号的条件"),
    INNER_SIGN("a sign after an operator", "紧跟在运算符之后的正负号");

    private final String english;
    private final String chinese;

    Extension(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }
}
