package pl0.source;

/** The words that messages take as arguments, in English and Chinese. */
public enum Term implements Phrase {
    HELP("help: {0}", "帮助：{0}"),
    QUOTED("'{0}'", " '{0}'"),
    LIST("{0}, {1}", "{0}、{1}"),
    EITHER("{0} or {1}", "{0} 或{1}"),

    // Syntax
    NAME("a name", "标识符"),
    NUMBER("a number", "数"),
    STRING("a string", "字符串"),
    OPERATOR("an operator", "运算符"),
    OPERAND("an operand", "运算对象"),
    RELATION("a comparison such as '=' or '<'", "关系运算符"),
    BEFORE("before {0}", "在{0} 之前"),
    AFTER("after {0}", "在{0} 之后"),
    POWER("power operator '{0}'", "乘方运算符 '{0}'"),
    COMMENTS_WITH("'{0}' comments", "以 '{0}' 开头的注释"),
    TYPE_FIRST("declarations that start with '{0}'", "以 '{0}' 开头的说明"),
    INITIAL_VALUES("initial values for variables", "在变量说明中赋初值"),
    COMPUTED_CONSTANTS("expressions in declarations", "说明中的表达式"),
    CHAINED_ASSIGNMENTS("chained assignments", "连续赋值"),
    PREFIX("'{0}' before a name", "前置的 '{0}'"),
    NESTED_COMMENTS("comments inside comments", "嵌套的注释"),
    LEFT_SIDE("the left side of ':='", "赋值号 ':=' 的左部"),
    QUOTES("a pair of quotes", "引号"),
    AROUND_TEXT("around this text", "这段文字两端"),
    SPACE("a space", "空格"),
    VALUE("the value", "常量的值"),
    BRACES("blocks in braces", "用花括号括起的语句块"),
    EXPRESSION("an expression", "表达式"),
    STATEMENT("a statement", "语句"),
    END_OF_FILE("the end of the file", "文件结尾"),

    // Symbols
    CONSTANT("a constant", "常量"),
    VARIABLE("a variable", "变量"),
    ARRAY("an array", "数组"),
    PROCEDURE("a procedure", "过程"),
    FUNCTION("a function", "函数"),
    VAR_PARAMETER("the var parameter '{0}'", "变量形参 '{0}' "),
    INPUT_STATEMENT("an input statement", "读语句");

    private final String english;
    private final String chinese;

    Term(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }
}
