package pl0.source;

import org.jspecify.annotations.Nullable;

/**
 * A kind of error or warning: its id, which users see and scripts rely on, and its text. The constants here are the
 * messages about programs. Each lab keeps its own.
 */
public final class Code implements Text.Holder {
    // Words
    public static final Code EMPTY_FILE = error("empty-file", "the file holds no program", "文件中没有程序");
    public static final Code ILLEGAL_CHARACTER =
            error("illegal-character", "the character '{0}' ({1}) is not part of the language", "非法字符 '{0}'（{1}）");
    public static final Code UNCLOSED_COMMENT = error("unclosed-comment", "this comment is never closed", "注释没有结束");
    public static final Code UNCLOSED_STRING =
            error("unclosed-string", "this string is not closed on its line", "字符串没有在本行结束");
    public static final Code MALFORMED_NUMBER =
            error("malformed-number", "'{0}' is neither a number nor a name", "'{0}' 既不是数，也不是标识符");
    public static final Code FULL_WIDTH_PUNCTUATION =
            warning("full-width-punctuation", "the full-width '{0}' is read as '{1}'", "全角符号 '{0}' 按 '{1}' 处理");

    // Syntax
    public static final Code UNEXPECTED_TOKEN =
            error("unexpected-token", "expected {0}, but found {1}", "此处应为{0}，却遇到{1}");
    public static final Code MISSING_TOKEN =
            error("missing-token", "a '{0}' is missing after '{1}'", "'{1}' 之后缺少 '{0}'");
    public static final Code MISSING_PART = error("missing-part", "{0} is missing {1}", "{1}缺少{0}");
    public static final Code MISSING_BEGIN =
            error("missing-begin", "a 'begin' is missing before {0}", "在{0} 之前缺少 'begin'");
    public static final Code MISSING_END = error("missing-end", "an '{0}' is missing before {1}", "在{1} 之前缺少 '{0}'");
    public static final Code SURPLUS_CLOSER =
            error("surplus-closer", "this '{0}' closes nothing", "多余的 '{0}'，没有与之配对的符号");
    public static final Code UNCLOSED_OPENER =
            error("unclosed-opener", "this '{0}' is never closed", "此处的 '{0}' 没有配对的结束符号");
    public static final Code STRAY_TOKEN = error("stray-token", "{0} does not belong here", "此处不应出现{0}");
    public static final Code SWAPPED_TOKENS =
            error("swapped-tokens", "{0} and {1} are in the wrong order", "此处{0} 与{1} 的顺序颠倒了");
    public static final Code WRONG_ASSIGNMENT_SIGN =
            error("wrong-assignment-sign", "an assignment is written '{0}', not '{1}'", "赋值号是 '{0}'，而不是 '{1}'");
    public static final Code WRONG_COMPARISON_SIGN =
            error("wrong-comparison-sign", "this comparison is written '{0}', not '{1}'", "关系运算符应写作 '{0}'，而不是 '{1}'");
    public static final Code MISSPELT_KEYWORD = error("misspelt-keyword", "'{0}' is not a keyword", "'{0}' 不是关键字");
    public static final Code RESERVED_WORD =
            error("reserved-word", "'{0}' is reserved and cannot be a name", "'{0}' 是保留字，不能用作标识符");
    public static final Code MALFORMED_NAME = error("malformed-name", "'{0}' cannot be a name", "'{0}' 不是合法的标识符");
    public static final Code ELSE_WITHOUT_IF =
            error("else-without-if", "this 'else' belongs to no 'if'", "此处的 'else' 没有对应的 'if'");
    public static final Code MISPLACED_DECLARATION =
            error("misplaced-declaration", "a '{0}' declaration cannot stand among statements", "'{0}' 说明不能出现在语句之间");
    public static final Code MISPLACED_STATEMENT =
            error("misplaced-statement", "a statement cannot stand among declarations", "语句不能出现在说明之间");
    public static final Code OTHER_DIALECT = error("other-dialect", "this PL/0 has no {0}", "本 PL/0 不支持{0}");
    public static final Code INCOMPLETE_ASSIGNMENT =
            error("incomplete-assignment", "this array element needs ':=' and a value", "数组元素之后缺少 ':=' 和表达式");
    public static final Code MISSING_SEMICOLON =
            warning("missing-semicolon", "a ';' is missing after '{0}'", "'{0}' 之后缺少分号 ';'");
    public static final Code MISSING_PERIOD = warning("missing-period", "the final '.' is missing", "程序末尾缺少句号 '.'");
    public static final Code TEXT_AFTER_PROGRAM =
            warning("text-after-program", "text after the final '.' is ignored", "程序结束符 '.' 之后的内容被忽略");
    public static final Code SPLIT_OPERATOR =
            error("split-operator", "'{0}' is written without a space", "'{0}' 中间不能有空格");
    public static final Code MISSING_COMPARISON =
            error("missing-comparison", "this condition compares nothing", "条件中缺少关系运算符");
    public static final Code CHAINED_COMPARISON = error("chained-comparison", "comparisons do not chain", "关系运算符不能连用");

    // Declarations
    public static final Code DUPLICATE_NAME =
            error("duplicate-name", "'{0}' is already declared in this block", "标识符 '{0}' 在本分程序中重复说明");
    public static final Code NAMES_DIFFER_IN_CASE =
            warning("names-differ-in-case", "'{0}' and '{1}' differ only in case", "'{0}' 与 '{1}' 仅大小写不同");
    public static final Code UNKNOWN_TYPE = error("unknown-type", "there is no type '{0}'", "不支持类型 '{0}'");
    public static final Code NOT_A_CONSTANT =
            error("not-a-constant", "'{0}' is {1}, but a constant is needed here", "'{0}' 是{1}，而此处应为常量");
    public static final Code EMPTY_RANGE = error("empty-range", "the array '{0}' has no elements", "数组 '{0}' 没有元素");
    public static final Code PROCEDURE_WITH_TYPE =
            error("procedure-with-type", "the procedure '{0}' cannot have a result type", "过程 '{0}' 不能有返回值类型");

    // Uses of names
    public static final Code UNDECLARED_NAME = error("undeclared-name", "'{0}' is not declared", "标识符 '{0}' 未说明");
    public static final Code AMBIGUOUS_NAME =
            error("ambiguous-name", "'{0}' could mean '{1}' or '{2}'", "无法确定 '{0}' 指 '{1}' 还是 '{2}'");
    public static final Code INNER_NAME_HIDES_SPELLING = warning(
            "inner-name-hides-spelling",
            "'{0}' here means the inner '{1}', not the outer '{0}'",
            "此处的 '{0}' 指内层的 '{1}'，而不是外层的 '{0}'");
    public static final Code NOT_A_VARIABLE =
            error("not-a-variable", "'{0}' is {1} and cannot be given a value", "'{0}' 是{1}，不能对它赋值");
    public static final Code NOT_A_ROUTINE =
            error("not-a-routine", "'{0}' is {1} and cannot be called", "'{0}' 是{1}，不能调用");
    public static final Code NOT_AN_ARRAY = error("not-an-array", "'{0}' is {1}, not an array", "'{0}' 是{1}，不是数组");
    public static final Code PROCEDURE_AS_VALUE =
            error("procedure-as-value", "'{0}' is a procedure and has no value", "'{0}' 是过程，没有值");
    public static final Code MISSING_INDEX =
            error("missing-index", "'{0}' is an array and needs an index", "数组 '{0}' 缺少下标");
    public static final Code WRONG_INDEX_COUNT = error(
            "wrong-index-count",
            "the number of indexes of '{0}' must be {1}, not {2}",
            "数组 '{0}' 应有 {1} 个下标，此处有 {2} 个");
    public static final Code WRONG_ARGUMENT_COUNT = error(
            "wrong-argument-count",
            "the number of arguments of '{0}' must be {1}, not {2}",
            "'{0}' 应有 {1} 个实参，此处有 {2} 个");
    public static final Code VARIABLE_NEEDED =
            error("variable-needed", "{0} needs a variable or an array element", "{0}要求变量或数组元素");
    public static final Code RETURN_VALUE_OUTSIDE_FUNCTION =
            error("return-value-outside-function", "only a function returns a value", "只有函数才能返回值");
    public static final Code FORWARD_NOT_DECLARED = error(
            "forward-not-declared",
            "'{0}' is declared 'forward', but its real declaration does not follow in this block",
            "'{0}' 有超前说明，但本分程序中随后没有它的正式说明");
    public static final Code FORWARD_DIFFERS =
            error("forward-differs", "the heading of '{0}' differs from its forward declaration", "'{0}' 的首部与其超前说明不一致");

    // Statements
    public static final Code OUTSIDE_LOOP =
            error("outside-loop", "'{0}' must stand in the body of a loop of its own routine", "'{0}' 必须位于本过程的某个循环体内");
    public static final Code NOT_A_SIMPLE_STATEMENT = error(
            "not-a-simple-statement",
            "only an assignment or a call can stand in the brackets of 'for'",
            "'for' 的括号内只能写赋值语句或调用");
    public static final Code ZERO_STEP = error("zero-step", "the step of 'for' cannot be 0", "'for' 的步长不能为 0");
    public static final Code NEGATIVE_STEP = error(
            "negative-step",
            "'downto' takes a positive step; a negative one goes with 'to'",
            "'downto' 的步长须为正数；负的步长应与 'to' 连用");
    public static final Code EMPTY_LABEL = error("empty-label", "this range of labels is empty", "此标号范围为空");
    public static final Code DUPLICATE_LABEL =
            warning("duplicate-label", "an earlier label already has the value {0}", "值 {0} 已出现在前面的标号中");
    public static final Code MISPLACED_WIDTH =
            error("misplaced-width", "a width can only follow an item of an output statement", "域宽只能跟在输出语句的数据项之后");

    // Types
    public static final Code TYPE_MISMATCH =
            error("type-mismatch", "this is {0}, but {1} is needed here", "此处需要{1}，而这里是{0}");
    public static final Code CONDITION_AS_NUMBER =
            error("condition-as-number", "a condition or other boolean cannot be used as {0}", "条件等布尔值不能用作{0}");
    public static final Code MISPLACED_STRING = error("misplaced-string", "a string can only be printed", "字符串只能用于输出");
    public static final Code INTEGER_NEEDED =
            error("integer-needed", "{0} needs an integer, but this is {1}", "{0}要求整数，而这里是{1}");
    public static final Code ARGUMENT_TYPE = error(
            "argument-type",
            "the parameter '{0}' needs a variable that is {1}, but this is {2}",
            "形参 '{0}' 要求类型为{1}的变量，而这里是{2}");
    public static final Code UNORDERED_TYPE = error(
            "unordered-type",
            "booleans have no order, and are compared only with '=' and '<>'",
            "布尔值没有大小，只能用 '=' 和 '<>' 比较");
    public static final Code UNREADABLE_TYPE = error("unreadable-type", "a boolean cannot be read", "不能读入布尔值");
    public static final Code FRACTION_LOST = warning(
            "fraction-lost",
            "this result is an integer, so its fraction is lost before it becomes a real",
            "此结果是整数，在转换为实数之前小数部分已被舍去");

    // What other courses read differently
    public static final Code HASH_COMMENT = warning(
            "hash-comment", "this '#' starts a comment, which runs to the end of the line", "此处的 '#' 是注释的开头，注释延续到行尾");
    public static final Code HASH_AFTER_BOOLEAN =
            error("hash-after-boolean", "this '#' starts a comment, and compares nothing", "此处的 '#' 是注释的开头，不是关系运算符");
    public static final Code TWO_SIGNS = warning(
            "two-signs",
            "this '{0}' is two signs in an expression, and does not change '{1}'",
            "表达式中的 '{0}' 是两个正负号，不会改变 '{1}' 的值");
    public static final Code BACKSLASH_IN_STRING =
            warning("backslash-in-string", "'{0}' is read as it stands, with its backslash", "'{0}' 按原样读取，反斜杠不表示转义");
    public static final Code BLOCK_IN_BRACES =
            warning("block-in-braces", "these braces hold a comment, not statements", "花括号内是注释，不是语句");

    // Likely mistakes
    public static final Code UNUSED_NAME =
            warning("unused-name", "'{0}' is declared but never used", "标识符 '{0}' 已说明但从未使用");
    public static final Code NEVER_ASSIGNED =
            warning("never-assigned", "'{0}' is never given a value, so it is always 0", "变量 '{0}' 被引用但从未赋值，其值始终为 0");
    public static final Code ZERO_DIVISOR =
            warning("zero-divisor", "division by zero: the divisor is always 0", "除数恒为零");
    public static final Code GUESSED_ENCODING = warning(
            "guessed-encoding", "the file is not UTF-8, so {0} here was read as {1}", "文件不是 UTF-8 编码，此处的{0}按 {1} 读取");
    public static final Code INVALID_BYTES =
            warning("invalid-bytes", "{0} here has bytes that are not valid {1}", "此处的{0}含有不符合 {1} 编码的字节");

    // Levels
    public static final Code NOT_CLASSIC = error(
            "not-classic",
            "{0} is not classic PL/0; {--std extended} accepts it",
            "经典 PL/0 不支持此写法：{0}；使用 {--std extended} 即可接受");

    // Teaching machines
    public static final Code NOT_ON_STACK_MACHINE =
            error("not-on-stack-machine", "the stack machine has no instructions for {0}", "栈式虚拟机的指令无法表示{0}");
    public static final Code BAD_LISTING = error("bad-listing", "this listing cannot be run: {0}", "无法运行此目标代码清单：{0}");
    public static final Code JUMPS_RENUMBERED = warning(
            "jumps-renumbered",
            "the jumps make sense only if the first instruction is number {0}, so they are read that way",
            "只有把第一条指令的地址看作 {0}，各转移指令才说得通，因此按此方式读取");
    public static final Code OPERATIONS_RENUMBERED = warning(
            "operations-renumbered",
            "'{0}' is not operation {1} on this machine, so the names are believed and the numbers ignored",
            "在此虚拟机上 '{0}' 的编号不是 {1}，因此以名称为准，忽略编号");
    public static final Code OTHER_MACHINE = error(
            "other-machine",
            "this listing does not fit {0} ({1}). It fits these courses: {2}",
            "此目标代码清单不适用于{0}（{1}）。它适用于以下课程：{2}");
    public static final Code DOUBTFUL_LISTING = warning(
            "doubtful-listing",
            "this listing does not fit {0}, so its results may be wrong: {1}",
            "此目标代码清单不适用于{0}，运行结果可能有误：{1}");
    public static final Code NOT_ON_COURSE_MACHINE = error(
            "not-on-course-machine",
            "this needs '{1}', which the machine of the course {0} lacks",
            "此处需要 '{1}'，而课程 {0} 的虚拟机没有它");

    // Limits
    public static final Code NUMBER_TOO_LARGE =
            error("number-too-large", "{0} does not fit in a {1}-bit integer", "数 {0} 超出 {1} 位整数的范围");
    public static final Code REAL_TOO_LARGE = error("real-too-large", "{0} is too large for a real", "数 {0} 超出实数的范围");
    public static final Code NAME_TOO_LONG =
            error("name-too-long", "this name is longer than {0} bytes", "标识符长度超过 {0} 字节");
    public static final Code STRING_TOO_LONG =
            error("string-too-long", "this string is longer than {0} bytes", "字符串长度超过 {0} 字节");
    public static final Code TEXTBOOK_NUMBER_TOO_LONG =
            error("textbook-number-too-long", "the number {0} has more than {1} digits", "数 {0} 超过 {1} 位");
    public static final Code TEXTBOOK_NAME_TOO_LONG =
            error("textbook-name-too-long", "the name '{0}' has more than {1} characters", "标识符 '{0}' 超过 {1} 个字符");
    public static final Code TEXTBOOK_NESTED_TOO_DEEPLY = error(
            "textbook-nested-too-deeply", "the procedure '{0}' is nested more than {1} deep", "过程 '{0}' 的嵌套超过 {1} 层");
    public static final Code TOO_MANY_PARAMETERS =
            error("too-many-parameters", "'{0}' has more than {1} parameters", "'{0}' 的形参超过 {1} 个");
    public static final Code TOO_MANY_DIMENSIONS =
            error("too-many-dimensions", "'{0}' has more than {1} dimensions", "数组 '{0}' 的维数超过 {1}");
    public static final Code NESTED_TOO_DEEPLY =
            error("nested-too-deeply", "the program is nested too deeply here", "此处嵌套层次过深");

    private final String id;
    private final Severity severity;
    private final Text text;
    private final @Nullable Text help;

    private Code(String id, Severity severity, Text text, @Nullable Text help) {
        this.id = id;
        this.severity = severity;
        this.text = text;
        this.help = help;
    }

    public static Code error(String id, String english, String chinese) {
        return new Code(id, Severity.ERROR, new Text(english, chinese), null);
    }

    public static Code warning(String id, String english, String chinese) {
        return new Code(id, Severity.WARNING, new Text(english, chinese), null);
    }

    /** This code with help that suits every report of it. */
    public Code withHelp(Text advice) {
        return new Code(id, severity, text, advice);
    }

    public @Nullable Text help() {
        return help;
    }

    /** The stable name, such as {@code undeclared-name}. */
    public String id() {
        return id;
    }

    public Severity severity() {
        return severity;
    }

    @Override
    public Text text() {
        return text;
    }

    @Override
    public String toString() {
        return id;
    }
}
