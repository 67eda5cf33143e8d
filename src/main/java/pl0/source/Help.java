package pl0.source;

/** What to do about a mistake, in English and Chinese. */
public enum Help implements Phrase {
    CLOSE_WITH("close it with {0}", "请用 {0} 结束它"),
    NAME_OR_PRODUCT("a name cannot start with a digit, and a product needs '*'", "标识符不能以数字开头；乘法要写 '*'"),
    ADD_COMPARISON("compare the number with something, as in 'x # 0'", "请写出比较，例如 'x # 0'"),
    JOIN_WITH_AND("join two comparisons with 'and', as in 'a < b and b < c'", "请用 'and' 连接两个比较，例如 'a < b and b < c'"),
    EARLIER_DECLARATION("the earlier declaration is on line {0}", "先前的说明在第 {0} 行"),
    DECLARED_AT("'{0}' is declared on line {1}", "'{0}' 在第 {1} 行说明"),
    DECLARED_LATER(
            "'{0}' is declared only later, on line {1}; move that declaration up", "'{0}' 到第 {1} 行才说明；请把该说明移到前面"),
    LOCAL_TO(
            "the '{0}' on line {1} is local to '{2}' and cannot be seen from here",
            "第 {1} 行的 '{0}' 局部于 '{2}'，此处不在其作用域内"),
    SIMILAR_NAME("did you mean '{0}'?", "是否应为 '{0}'？"),
    OTHER_CASE("did you mean '{0}'? With --case-sensitive, case matters", "是否应为 '{0}'？使用 --case-sensitive 时区分大小写"),
    POSITIVE_SIZE("an array's size must be at least 1", "数组的长度至少为 1"),
    LOWER_BOUND_FIRST("the lower bound comes first", "下界不能大于上界"),
    TEXTBOOK_LIMIT(
            "this is a limit of --std textbook; --std classic and --std extended do not have it",
            "这是 --std textbook 的限制；--std classic 和 --std extended 没有此限制"),
    SPELL_EXACTLY("spell it exactly as one of the declarations does", "请按其中一个说明的大小写拼写"),
    CASE_SENSITIVE("with --case-sensitive it would mean the outer one", "使用 --case-sensitive 时它指外层的标识符"),
    ONLY_INTEGER("the only types are 'integer' and arrays of it", "只有 'integer' 类型及其数组"),
    MAKE_IT_A_FUNCTION(
            "declare '{0}' with 'function' instead of 'procedure'", "请用 'function' 而不是 'procedure' 说明 '{0}'"),
    DECLARE_IT(
            "declare it before it is used, with 'var', 'const' or 'procedure'",
            "请先用 'var'、'const' 或 'procedure' 说明它，再使用"),
    NO_TRUTH_VALUES("PL/0 has no truth values; use 1 and 0", "PL/0 没有布尔值；请用 1 和 0 表示"),
    NO_JUMPS(
            "PL/0 has no '{0}'; change the loop's condition, or leave the routine with 'return'",
            "PL/0 没有 '{0}' 语句；请修改循环条件，或用 'return' 退出过程"),
    NOT_BUILT_IN("PL/0 has no built-in '{0}'; write the routine yourself", "PL/0 没有标准过程或函数 '{0}'；请自行编写"),
    INPUT_OUTPUT(
            "input and output are statements, as in 'read(x)' and 'write(x)'", "输入和输出是语句，例如 'read(x)' 和 'write(x)'"),
    CONSTANT_IS_FIXED(
            "'{0}' is declared with 'const' on line {1}; declare it with 'var' if it must change",
            "'{0}' 在第 {1} 行说明为常量；若要改变它的值，请用 'var' 说明"),
    NAME_IS_A_CALL(
            "in an expression '{0}' is a call, even inside '{0}'; keep the result in a variable until the end",
            "表达式中的 '{0}' 总是函数调用，在其函数体内也是如此；请先把结果存放在变量中"),
    RESULT_INSIDE("the result of '{0}' can be assigned only inside '{0}'", "只能在 '{0}' 的函数体内给它的返回值赋值"),
    REMOVE_OR_MARK("remove it, or start its name with '_' to keep it", "请删除它；若要保留，可让名字以 '_' 开头"),
    ASSIGN_FIRST("assign to it or read into it first", "请先给它赋值，或用读语句读入"),
    FAILS_WHEN_RUN("the program stops with a run-time error if it gets here", "程序执行到此处时将因运行错误而终止"),
    NAME_THE_ENCODING(
            "save the file as UTF-8, or name its encoding with --encoding", "请把文件另存为 UTF-8，或用 --encoding 指定其编码"),
    ROUTINE_DEPTH("procedures and functions nest at most {0} deep", "过程和函数最多嵌套 {0} 层"),
    CLASSIC_FORM("the classic form is '{0}'", "经典写法是 '{0}'"),
    FIRST_OF_SEVERAL("this is the first of {0} uses", "此写法共出现 {0} 次，这是第一处"),
    BOTH("{0}; {1}", "{0}；{1}"),
    WIDER_INTEGERS("--int 64 gives wider integers", "使用 --int 64 可得到 64 位整数");

    private final String english;
    private final String chinese;

    Help(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }
}
