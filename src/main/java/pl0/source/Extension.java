package pl0.source;

/** The constructs that only {@code --std extended} has, as messages name them in English and Chinese. */
public final class Extension {
    public static final Text PROGRAM_HEADING = new Text("the 'program' heading", "程序首部 'program'");
    public static final Text FINAL_SEMICOLON = new Text("a ';' before the final '.'", "句号 '.' 之前的分号 ';'");

    // Declarations
    public static final Text SECTION_ORDER = new Text("'{0}' after '{1}'", "位于 '{1}' 之后的 '{0}' 说明");
    public static final Text SECOND_SECTION = new Text("a second '{0}' section in a block", "同一分程序中的第二个 '{0}' 说明部分");
    public static final Text CONTINUED_SECTION =
            new Text("a '{0}' section that goes on after ';'", "在 ';' 之后继续的 '{0}' 说明部分");
    public static final Text CONSTANT_WITH_BECOMES = new Text("':=' in a constant's declaration", "常量说明中的 ':='");
    public static final Text SIGNED_CONSTANT = new Text("a constant with a sign", "带正负号的常量说明");
    public static final Text NAMED_CONSTANT = new Text("a constant that is defined by a name", "用标识符定义的常量");
    public static final Text ARRAY = new Text("an array", "数组");
    public static final Text TYPE = new Text("the type '{0}'", "类型说明 '{0}'");
    public static final Text INT = new Text("'int' in the place of 'var'", "用 'int' 代替 'var'");
    public static final Text FORWARD = new Text("a 'forward' declaration", "'forward' 超前说明");
    public static final Text FUNCTION = new Text("a function", "函数 'function'");
    public static final Text PARAMETERS = new Text("a list of parameters", "形参表");

    // Statements
    public static final Text BRANCH = new Text("'{0}'", "'{0}' 子句");
    public static final Text WIDTH = new Text("a width in an output statement", "输出语句中的域宽");
    public static final Text STATEMENT = new Text("the '{0}' statement", "'{0}' 语句");
    public static final Text CALL_WITHOUT_CALL = new Text("a call without 'call'", "省略 'call' 的过程调用");
    public static final Text EMPTY_ARGUMENTS = new Text("'()' after a procedure's name", "过程名之后的 '()'");
    public static final Text CALLED_INPUT_OUTPUT = new Text("'call' before '{0}'", "'{0}' 之前的 'call'");
    public static final Text NO_ITEMS = new Text("'{0}' with an empty list", "参数表为空的 '{0}'");
    public static final Text SEVERAL_ITEMS = new Text("'{0}' with several items", "带多个数据项的 '{0}'");
    public static final Text WITH_PARENTHESES = new Text("'{0}' with parentheses", "带括号的 '{0}'");
    public static final Text WITHOUT_PARENTHESES =
            new Text("'{0}' without parentheses around its items", "数据项不在一对括号内的 '{0}'");
    public static final Text STRING = new Text("a string", "字符串");

    // Conditions and expressions
    public static final Text OPERATOR = new Text("the operator '{0}'", "运算符 '{0}'");
    public static final Text PARENTHESIZED_CONDITION = new Text("a condition in parentheses", "带括号的条件");
    public static final Text REAL = new Text("a real number", "实数");
    public static final Text PREDECLARED = new Text("the predeclared name '{0}'", "预定义标识符 '{0}'");
    public static final Text CONDITION_AS_VALUE = new Text("a condition as a value", "把条件当作值");
    public static final Text HASH_COMMENT = new Text("a comment that starts with '#'", "以 '#' 开头的注释");
    public static final Text INNER_SIGN = new Text("a sign after an operator", "紧跟在运算符之后的正负号");

    private Extension() {}
}
