package pl0.source;

import static pl0.source.Severity.ERROR;
import static pl0.source.Severity.WARNING;

import java.util.Locale;

/** Every compile-time message, in English and Chinese. Users see a constant's name as its {@link #id}: never rename one. */
public enum Code implements Phrase {
    // Words
    EMPTY_FILE(ERROR, "the file holds no program", "文件中没有程序"),
    ILLEGAL_CHARACTER(ERROR, "the character '{0}' ({1}) is not part of the language", "非法字符 '{0}'（{1}）"),
    UNCLOSED_COMMENT(ERROR, "this comment is never closed", "注释没有结束"),
    UNCLOSED_STRING(ERROR, "this string is not closed on its line", "字符串没有在本行结束"),
    REAL_NUMBER(ERROR, "'{0}' is a real number, but PL/0 has only integers", "'{0}' 是实数，而 PL/0 只有整数"),
    MALFORMED_NUMBER(ERROR, "'{0}' is neither a number nor a name", "'{0}' 既不是数，也不是标识符"),
    FULL_WIDTH_PUNCTUATION(WARNING, "the full-width '{0}' is read as '{1}'", "全角符号 '{0}' 按 '{1}' 处理"),

    // Syntax
    UNEXPECTED_TOKEN(ERROR, "expected {0}, but found {1}", "此处应为{0}，却遇到{1}"),
    MISSING_TOKEN(ERROR, "a '{0}' is missing after '{1}'", "'{1}' 之后缺少 '{0}'"),
    MISSING_PART(ERROR, "{0} is missing {1}", "{1}缺少{0}"),
    MISSING_BEGIN(ERROR, "a 'begin' is missing before {0}", "在{0} 之前缺少 'begin'"),
    MISSING_END(ERROR, "an '{0}' is missing before {1}", "在{1} 之前缺少 '{0}'"),
    SURPLUS_CLOSER(ERROR, "this '{0}' closes nothing", "多余的 '{0}'，没有与之配对的符号"),
    UNCLOSED_OPENER(ERROR, "this '{0}' is never closed", "此处的 '{0}' 没有配对的结束符号"),
    STRAY_TOKEN(ERROR, "{0} does not belong here", "此处不应出现{0}"),
    SWAPPED_TOKENS(ERROR, "{0} and {1} are in the wrong order", "此处{0} 与{1} 的顺序颠倒了"),
    WRONG_ASSIGNMENT_SIGN(ERROR, "an assignment is written '{0}', not '{1}'", "赋值号是 '{0}'，而不是 '{1}'"),
    WRONG_COMPARISON_SIGN(ERROR, "this comparison is written '{0}', not '{1}'", "关系运算符应写作 '{0}'，而不是 '{1}'"),
    MISSPELT_KEYWORD(ERROR, "'{0}' is not a keyword", "'{0}' 不是关键字"),
    RESERVED_WORD(ERROR, "'{0}' is reserved and cannot be a name", "'{0}' 是保留字，不能用作标识符"),
    MALFORMED_NAME(ERROR, "'{0}' cannot be a name", "'{0}' 不是合法的标识符"),
    ELSE_WITHOUT_IF(ERROR, "this 'else' belongs to no 'if'", "此处的 'else' 没有对应的 'if'"),
    MISPLACED_DECLARATION(ERROR, "a '{0}' declaration cannot stand among statements", "'{0}' 说明不能出现在语句之间"),
    OTHER_DIALECT(ERROR, "this PL/0 has no {0}", "本 PL/0 不支持{0}"),
    INCOMPLETE_ASSIGNMENT(ERROR, "this array element needs ':=' and a value", "数组元素之后缺少 ':=' 和表达式"),
    MISSING_SEMICOLON(WARNING, "a ';' is missing after '{0}'", "'{0}' 之后缺少分号 ';'"),
    MISSING_PERIOD(WARNING, "the final '.' is missing", "程序末尾缺少句号 '.'"),
    TEXT_AFTER_PROGRAM(WARNING, "text after the final '.' is ignored", "程序结束符 '.' 之后的内容被忽略"),
    SPLIT_OPERATOR(ERROR, "'{0}' is written without a space", "'{0}' 中间不能有空格"),
    MISSING_COMPARISON(ERROR, "this condition compares nothing", "条件中缺少关系运算符"),
    CHAINED_COMPARISON(ERROR, "comparisons do not chain", "关系运算符不能连用"),
    CONDITION_AS_NUMBER(ERROR, "a condition cannot be used as a number", "条件不能用作算术表达式"),

    // Declarations
    DUPLICATE_NAME(ERROR, "'{0}' is already declared in this block", "标识符 '{0}' 在本分程序中重复说明"),
    NAMES_DIFFER_IN_CASE(WARNING, "'{0}' and '{1}' differ only in case", "'{0}' 与 '{1}' 仅大小写不同"),
    UNKNOWN_TYPE(ERROR, "there is no type '{0}'", "不支持类型 '{0}'"),
    NOT_A_CONSTANT(ERROR, "'{0}' is {1}, but a constant is needed here", "'{0}' 是{1}，而此处应为常量"),
    EMPTY_RANGE(ERROR, "the array '{0}' has no elements", "数组 '{0}' 没有元素"),
    PROCEDURE_WITH_TYPE(ERROR, "the procedure '{0}' cannot have a result type", "过程 '{0}' 不能有返回值类型"),

    // Uses of names
    UNDECLARED_NAME(ERROR, "'{0}' is not declared", "标识符 '{0}' 未说明"),
    AMBIGUOUS_NAME(ERROR, "'{0}' could mean '{1}' or '{2}'", "无法确定 '{0}' 指 '{1}' 还是 '{2}'"),
    INNER_NAME_HIDES_SPELLING(
            WARNING, "'{0}' here means the inner '{1}', not the outer '{0}'", "此处的 '{0}' 指内层的 '{1}'，而不是外层的 '{0}'"),
    NOT_A_VARIABLE(ERROR, "'{0}' is {1} and cannot be given a value", "'{0}' 是{1}，不能对它赋值"),
    NOT_A_ROUTINE(ERROR, "'{0}' is {1} and cannot be called", "'{0}' 是{1}，不能调用"),
    NOT_AN_ARRAY(ERROR, "'{0}' is {1}, not an array", "'{0}' 是{1}，不是数组"),
    PROCEDURE_AS_VALUE(ERROR, "'{0}' is a procedure and has no value", "'{0}' 是过程，没有值"),
    MISSING_INDEX(ERROR, "'{0}' is an array and needs an index", "数组 '{0}' 缺少下标"),
    WRONG_INDEX_COUNT(ERROR, "the number of indexes of '{0}' must be {1}, not {2}", "数组 '{0}' 应有 {1} 个下标，此处有 {2} 个"),
    WRONG_ARGUMENT_COUNT(ERROR, "the number of arguments of '{0}' must be {1}, not {2}", "'{0}' 应有 {1} 个实参，此处有 {2} 个"),
    VARIABLE_NEEDED(ERROR, "{0} needs a variable or an array element", "{0}要求变量或数组元素"),
    MISPLACED_STRING(ERROR, "a string can only be printed", "字符串只能用于输出"),
    RETURN_VALUE_OUTSIDE_FUNCTION(ERROR, "only a function returns a value", "只有函数才能返回值"),

    // Likely mistakes
    UNUSED_NAME(WARNING, "'{0}' is declared but never used", "标识符 '{0}' 已说明但从未使用"),
    NEVER_ASSIGNED(WARNING, "'{0}' is never given a value, so it is always 0", "变量 '{0}' 被引用但从未赋值，其值始终为 0"),
    ZERO_DIVISOR(WARNING, "division by zero: the divisor is always 0", "除数恒为零"),
    GUESSED_ENCODING(WARNING, "the file is not UTF-8, so {0} here was read as {1}", "文件不是 UTF-8 编码，此处的{0}按 {1} 读取"),
    INVALID_BYTES(WARNING, "{0} here has bytes that are not valid {1}", "此处的{0}含有不符合 {1} 编码的字节"),

    // Levels
    NOT_CLASSIC(
            ERROR, "{0} is not classic PL/0; --std extended accepts it", "经典 PL/0 不支持此写法：{0}；使用 --std extended 即可接受"),

    // Teaching machines
    NOT_ON_STACK_MACHINE(ERROR, "the stack machine has no instructions for {0}", "栈式虚拟机的指令无法表示{0}"),
    BAD_LISTING(ERROR, "this listing cannot be run: {0}", "无法运行此目标代码清单：{0}"),
    JUMPS_RENUMBERED(
            WARNING,
            "the jumps make sense only if the first instruction is number {0}, so they are read that way",
            "只有把第一条指令的地址看作 {0}，各转移指令才说得通，因此按此方式读取"),

    // Limits
    NUMBER_TOO_LARGE(ERROR, "{0} does not fit in a {1}-bit integer", "数 {0} 超出 {1} 位整数的范围"),
    NAME_TOO_LONG(ERROR, "this name is longer than {0} bytes", "标识符长度超过 {0} 字节"),
    STRING_TOO_LONG(ERROR, "this string is longer than {0} bytes", "字符串长度超过 {0} 字节"),
    TEXTBOOK_NUMBER_TOO_LONG(ERROR, "the number {0} has more than {1} digits", "数 {0} 超过 {1} 位"),
    TEXTBOOK_NAME_TOO_LONG(ERROR, "the name '{0}' has more than {1} characters", "标识符 '{0}' 超过 {1} 个字符"),
    TEXTBOOK_NESTED_TOO_DEEPLY(ERROR, "the procedure '{0}' is nested more than {1} deep", "过程 '{0}' 的嵌套超过 {1} 层"),
    TOO_MANY_PARAMETERS(ERROR, "'{0}' has more than {1} parameters", "'{0}' 的形参超过 {1} 个"),
    TOO_MANY_DIMENSIONS(ERROR, "'{0}' has more than {1} dimensions", "数组 '{0}' 的维数超过 {1}"),
    NESTED_TOO_DEEPLY(ERROR, "the program is nested too deeply here", "此处嵌套层次过深");

    private final Severity severity;
    private final String english;
    private final String chinese;

    Code(Severity severity, String english, String chinese) {
        this.severity = severity;
        this.english = english;
        this.chinese = chinese;
    }

    /** The stable name, such as {@code undeclared-name}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Severity severity() {
        return severity;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }
}
