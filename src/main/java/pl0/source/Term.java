package pl0.source;

/** The words that messages take as arguments, in English and Chinese. */
public final class Term {
    public static final Text HELP = new Text("help: {0}", "帮助：{0}");
    public static final Text QUOTED = new Text("'{0}'", " '{0}'");
    public static final Text LIST = new Text("{0}, {1}", "{0}、{1}");
    public static final Text EITHER = new Text("{0} or {1}", "{0} 或{1}");

    // Syntax
    public static final Text NAME = new Text("a name", "标识符");
    public static final Text NUMBER = new Text("a number", "数");
    public static final Text STRING = new Text("a string", "字符串");
    public static final Text OPERATOR = new Text("an operator", "运算符");
    public static final Text OPERAND = new Text("an operand", "运算对象");
    public static final Text RELATION = new Text("a comparison such as '=' or '<'", "关系运算符");
    public static final Text BEFORE = new Text("before {0}", "在{0} 之前");
    public static final Text AFTER = new Text("after {0}", "在{0} 之后");
    public static final Text POWER = new Text("power operator '{0}'", "乘方运算符 '{0}'");
    public static final Text COMMENTS_WITH = new Text("'{0}' comments", "以 '{0}' 开头的注释");
    public static final Text TYPE_FIRST = new Text("declarations with the type first", "类型写在前面的说明");
    public static final Text TYPE_FIRST_IN_HEADING =
            new Text("types before the name of a routine or parameter", "写在函数名或形参名之前的类型");
    public static final Text POINTERS = new Text("pointers", "指针");
    public static final Text INNER_ASSIGNMENTS = new Text("assignments inside expressions", "表达式中的赋值");
    public static final Text INITIAL_VALUES = new Text("initial values for variables", "在变量说明中赋初值");
    public static final Text COMPUTED_CONSTANTS = new Text("expressions in declarations", "说明中的表达式");
    public static final Text CHAINED_ASSIGNMENTS = new Text("chained assignments", "连续赋值");
    public static final Text NESTED_COMMENTS = new Text("comments inside comments", "嵌套的注释");
    public static final Text LEFT_SIDE = new Text("the left side of ':='", "赋值号 ':=' 的左部");
    public static final Text QUOTES = new Text("a pair of quotes", "引号");
    public static final Text AROUND_TEXT = new Text("around this text", "这段文字两端");
    public static final Text SPACE = new Text("a space", "空格");
    public static final Text VALUE = new Text("the value", "常量的值");
    public static final Text BRACES = new Text("blocks in braces", "用花括号括起的语句块");
    public static final Text EXPRESSION = new Text("an expression", "表达式");
    public static final Text STATEMENT = new Text("a statement", "语句");
    public static final Text END_OF_FILE = new Text("the end of the file", "文件结尾");

    // Symbols
    public static final Text CONSTANT = new Text("a constant", "常量");
    public static final Text VARIABLE = new Text("a variable", "变量");
    public static final Text ARRAY = new Text("an array", "数组");
    public static final Text PROCEDURE = new Text("a procedure", "过程");
    public static final Text FUNCTION = new Text("a function", "函数");
    public static final Text VAR_PARAMETER = new Text("the var parameter '{0}'", "变量形参 '{0}' ");
    public static final Text INPUT_STATEMENT = new Text("an input statement", "读语句");

    // Types
    public static final Text INTEGER = new Text("an integer", "整数");
    public static final Text REAL = new Text("a real", "实数");
    public static final Text CHAR = new Text("a char", "字符");
    public static final Text BOOLEAN = new Text("a boolean", "布尔值");
    public static final Text ARRAY_OF = new Text("an array{0} of {1}", "数组 array{0} of {1} ");
    public static final Text INDEX = new Text("an index", "下标");
    public static final Text BOUND = new Text("an array's bound", "数组的界");
    public static final Text LABEL = new Text("a label of 'case'", "'case' 的标号");
    public static final Text WIDTH = new Text("a width", "域宽");
    public static final Text REMAINDER = new Text("a remainder", "求余运算");
    public static final Text KEYWORD = new Text("'{0}'", "'{0}' ");

    private Term() {}
}
