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
