package pl0.source;

/** What to do about a mistake, in English and Chinese. */
public final class Help {
    public static final Text CLOSE_WITH = new Text("close it with {0}", "请用 {0} 结束它");
    public static final Text NAME_OR_PRODUCT =
            new Text("a name cannot start with a digit, and a product needs '*'", "标识符不能以数字开头；乘法要写 '*'");
    public static final Text SCALE_TO_INTEGERS =
            new Text("count in a smaller unit, such as 314 hundredths for 3.14", "请改用更小的单位，例如把 3.14 放大为 314");
    public static final Text STRAIGHT_QUOTES =
            new Text("a string stands between straight quotes, ' or \"", "字符串要用半角引号 ' 或 \" 括起来");
    public static final Text WRITE_INSTEAD = new Text("write '{0}' instead", "请改写为 '{0}'");
    public static final Text STILL_OPEN =
            new Text("the '{0}' on line {1}, column {2} is still open", "第 {1} 行第 {2} 列的 '{0}' 尚未配对");
    public static final Text REMOVE_OR_OPEN =
            new Text("remove it, or add the '{0}' that it should close", "请删去它，或在前面补上 '{0}'");
    public static final Text REMOVE_OR_CLOSE = new Text("remove it, or add its '{0}'", "请删去它，或在后面补上 '{0}'");
    public static final Text FORM_OF_IF = new Text("write 'if condition then statement'", "条件语句的形式是 'if 条件 then 语句'");
    public static final Text FORM_OF_LOOP =
            new Text("the body of a 'while' or 'for' comes after 'do'", "'while' 和 'for' 的循环体写在 'do' 之后");
    public static final Text FORM_OF_FOR =
            new Text("write 'for i := 1 to 10 do statement'", "请写成 'for i := 1 to 10 do 语句'");
    public static final Text FORM_OF_CONST =
            new Text("write 'const n = 10;', or declare a variable with 'var'", "请写成 'const n = 10;'，或用 'var' 说明变量");
    public static final Text ONE_ASSIGNMENT_EACH =
            new Text("give each variable a statement of its own", "请为每个变量单独写一条赋值语句");
    public static final Text NO_CLOSING_WORD = new Text(
            "no '{0}' is needed: a branch or loop takes one statement, which may be 'begin ... end'",
            "不需要 '{0}'：分支和循环只带一条语句，可以是 'begin ... end'");
    public static final Text CLOSED_BY_THE_NEXT = new Text(
            "close it with '{0}'; as it is, it runs to the end of the comment on line {1}",
            "请用 '{0}' 结束它；否则它一直延续到第 {1} 行那条注释的末尾");
    public static final Text PLAIN_VALUE =
            new Text("a declaration takes a number or the name of a constant", "说明中只能使用数或常量名");
    public static final Text FIRST_CLOSER_ENDS_IT = new Text(
            "a comment ends at its first closer; give the outer one other brackets", "注释在第一个结束符号处结束；外层注释请改用另一种括号");
    public static final Text FORM_OF_NAME =
            new Text("a name is a letter or '_', followed by letters, digits and '_'", "标识符以字母或 '_' 开头，由字母、数字和 '_' 组成");
    public static final Text ROUTINE_ENDS_WITH_SEMICOLON = new Text(
            "a procedure or function ends with ';', and only the main program with '.'", "过程和函数以 ';' 结束，只有主程序以 '.' 结束");
    public static final Text CHOOSE_ANOTHER_NAME = new Text("choose another name", "请换一个名字");
    public static final Text GROUP_WITH_BEGIN =
            new Text("statements are grouped by 'begin' and 'end'", "多条语句要用 'begin' 和 'end' 括起来");
    public static final Text ONE_STATEMENT_AFTER_THEN = new Text(
            "'then' takes one statement; put 'begin' and 'end' around several",
            "'then' 之后只能有一条语句；多条语句要用 'begin' 和 'end' 括起来");
    public static final Text MOVE_AFTER_BEGIN =
            new Text("move it after the 'begin' of the main block", "请把它移到主程序的 'begin' 之后");
    public static final Text DECLARE_BEFORE_BEGIN =
            new Text("move it before the 'begin' of its block", "请把它移到所在分程序的 'begin' 之前");
    public static final Text DECLARE_WITH_VAR = new Text(
            "all variables are integers; declare them before 'begin', as in 'var x, y;'",
            "变量都是整型，在 'begin' 之前说明，例如 'var x, y;'");
    public static final Text NO_INITIAL_VALUE = new Text(
            "variables start at 0; assign the value after 'begin', or declare a 'const'",
            "变量的初值为 0；请在 'begin' 之后赋值，或改用 'const' 说明");
    public static final Text CHAIN_OF_IFS =
            new Text("write a chain of 'if ... then ... else if ...'", "请改用 'if ... then ... else if ...'");
    public static final Text STEP_WITH_WHILE =
            new Text("'for' counts by 1; for another step, use 'while'", "'for' 的步长为 1；其他步长请用 'while' 循环");
    public static final Text NO_FORWARD_NEEDED =
            new Text("remove this heading: a routine may be called before its declaration", "请删去这个首部：过程可以先调用、后说明");
    public static final Text ONE_FILE =
            new Text("a program is one file, and input and output are built in", "程序只有一个文件，读写语句是内置的");
    public static final Text WRITE_A_COMMENT =
            new Text("write a comment as { ... } or after //", "注释请写成 { ... }，或写在 // 之后");
    public static final Text MULTIPLY_INSTEAD = new Text("multiply instead, as in 'x * x'", "请改用乘法，例如 'x * x'");
    public static final Text BRACES_ARE_COMMENTS = new Text(
            "'{' and '}' enclose a comment; statements are grouped by 'begin' and 'end'",
            "'{' 和 '}' 括起的是注释；多条语句要用 'begin' 和 'end' 括起来");
    public static final Text ADD_COMPARISON =
            new Text("compare the number with something, as in 'x # 0'", "请写出比较，例如 'x # 0'");
    public static final Text JOIN_WITH_AND = new Text(
            "join two comparisons with 'and', as in 'a < b and b < c'", "请用 'and' 连接两个比较，例如 'a < b and b < c'");
    public static final Text EARLIER_DECLARATION = new Text("the earlier declaration is on line {0}", "先前的说明在第 {0} 行");
    public static final Text DECLARED_AT = new Text("'{0}' is declared on line {1}", "'{0}' 在第 {1} 行说明");
    public static final Text DECLARED_LATER = new Text(
            "'{0}' is declared only later, on line {1}; move that declaration up", "'{0}' 到第 {1} 行才说明；请把该说明移到前面");
    public static final Text LOCAL_TO = new Text(
            "the '{0}' on line {1} is local to '{2}' and cannot be seen from here",
            "第 {1} 行的 '{0}' 局部于 '{2}'，此处不在其作用域内");
    public static final Text SIMILAR_NAME = new Text("did you mean '{0}'?", "是否应为 '{0}'？");
    public static final Text OTHER_CASE = new Text(
            "did you mean '{0}'? With {--case-sensitive}, case matters", "是否应为 '{0}'？使用 {--case-sensitive} 时区分大小写");
    public static final Text POSITIVE_SIZE = new Text("an array's size must be at least 1", "数组的长度至少为 1");
    public static final Text LOWER_BOUND_FIRST = new Text("the lower bound comes first", "下界不能大于上界");
    public static final Text TEXTBOOK_LIMIT = new Text(
            "this is a limit of {--std textbook}; {--std classic} and {--std extended} do not have it",
            "这是 {--std textbook} 的限制；{--std classic} 和 {--std extended} 没有此限制");
    public static final Text SPELL_EXACTLY =
            new Text("spell it exactly as one of the declarations does", "请按其中一个说明的大小写拼写");
    public static final Text CASE_SENSITIVE =
            new Text("with {--case-sensitive} it would mean the outer one", "使用 {--case-sensitive} 时它指外层的标识符");
    public static final Text ONLY_INTEGER =
            new Text("the only types are 'integer' and arrays of it", "只有 'integer' 类型及其数组");
    public static final Text MAKE_IT_A_FUNCTION =
            new Text("declare '{0}' with 'function' instead of 'procedure'", "请用 'function' 而不是 'procedure' 说明 '{0}'");
    public static final Text DECLARE_IT = new Text(
            "declare it before it is used, with 'var', 'const' or 'procedure'",
            "请先用 'var'、'const' 或 'procedure' 说明它，再使用");
    public static final Text NO_TRUTH_VALUES =
            new Text("PL/0 has no truth values; use 1 and 0", "PL/0 没有布尔值；请用 1 和 0 表示");
    public static final Text NO_JUMPS = new Text(
            "PL/0 has no '{0}'; change the loop's condition, or leave the routine with 'return'",
            "PL/0 没有 '{0}' 语句；请修改循环条件，或用 'return' 退出过程");
    public static final Text NOT_BUILT_IN =
            new Text("PL/0 has no built-in '{0}'; write the routine yourself", "PL/0 没有标准过程或函数 '{0}'；请自行编写");
    public static final Text INPUT_OUTPUT = new Text(
            "input and output are statements, as in 'read(x)' and 'write(x)'", "输入和输出是语句，例如 'read(x)' 和 'write(x)'");
    public static final Text CONSTANT_IS_FIXED = new Text(
            "'{0}' is declared with 'const' on line {1}; declare it with 'var' if it must change",
            "'{0}' 在第 {1} 行说明为常量；若要改变它的值，请用 'var' 说明");
    public static final Text NAME_IS_A_CALL = new Text(
            "in an expression '{0}' is a call, even inside '{0}'; keep the result in a variable until the end",
            "表达式中的 '{0}' 总是函数调用，在其函数体内也是如此；请先把结果存放在变量中");
    public static final Text RESULT_INSIDE =
            new Text("the result of '{0}' can be assigned only inside '{0}'", "只能在 '{0}' 的函数体内给它的返回值赋值");
    public static final Text REMOVE_OR_MARK =
            new Text("remove it, or start its name with '_' to keep it", "请删除它；若要保留，可让名字以 '_' 开头");
    public static final Text ASSIGN_FIRST = new Text("assign to it or read into it first", "请先给它赋值，或用读语句读入");
    public static final Text FAILS_WHEN_RUN =
            new Text("the program stops with a run-time error if it gets here", "程序执行到此处时将因运行错误而终止");
    public static final Text NAME_THE_ENCODING = new Text(
            "save the file as UTF-8, or name its encoding with {--encoding}", "请把文件另存为 UTF-8，或用 {--encoding} 指定其编码");
    public static final Text ROUTINE_DEPTH =
            new Text("procedures and functions nest at most {0} deep", "过程和函数最多嵌套 {0} 层");
    public static final Text CLASSIC_FORM = new Text("the classic form is '{0}'", "经典写法是 '{0}'");
    public static final Text FIRST_OF_SEVERAL = new Text("this is the first of {0} uses", "此写法共出现 {0} 次，这是第一处");
    public static final Text BOTH = new Text("{0}; {1}", "{0}；{1}");
    public static final Text WIDER_INTEGERS = new Text("{--int 64} gives wider integers", "使用 {--int 64} 可得到 64 位整数");

    private Help() {}
}
