package pl0.theory.regex;

import pl0.source.Code;

/** What can be wrong with a regex, a rule file or a lexer's input. */
public final class Problem {
    // Errors in a regex
    public static final Code UNCLOSED_OPENER = Code.error(
                    "unclosed-opener", "this '{0}' is never closed", "此处的 '{0}' 没有闭合")
            .withHelp(Wording.ESCAPE_IT);
    public static final Code SURPLUS_CLOSER = Code.error(
                    "surplus-closer", "this '{0}' closes nothing", "多余的 '{0}'，没有与之配对的左括号")
            .withHelp(Wording.ESCAPE_IT);
    public static final Code MISSING_OPERAND = Code.error("missing-operand", "'{0}' has no operand", "'{0}' 缺少运算对象")
            .withHelp(Wording.ESCAPE_IT);
    public static final Code MALFORMED_COUNT = Code.error(
                    "malformed-count", "'{0}' is no count of repetitions", "'{0}' 不是合法的重复次数")
            .withHelp(Wording.COUNTS);
    public static final Code REVERSED_RANGE =
            Code.error("reversed-range", "the range '{0}' runs backwards", "范围 '{0}' 的下界大于上界");
    public static final Code UNKNOWN_ESCAPE = Code.error(
                    "unknown-escape", "there is no escape or class '{0}'", "没有转义或字符类 '{0}'")
            .withHelp(Wording.ESCAPES);
    public static final Code BACK_REFERENCE = Code.error(
                    "back-reference", "the back-reference '{0}' is not regular", "反向引用 '{0}' 不是正规的（正则的）")
            .withHelp(Wording.NO_MEMORY);
    public static final Code LOOK_AROUND = Code.error(
                    "look-around", "the look-around '{0}' is not regular", "环视 '{0}' 不是正规的（正则的）")
            .withHelp(Wording.NO_PEEKING);
    public static final Code UNSUPPORTED_GROUP = Code.error(
                    "unsupported-group", "a group cannot start with '{0}'", "分组不能以 '{0}' 开头")
            .withHelp(Wording.GROUPS);
    public static final Code MISPLACED_ANCHOR = Code.error(
                    "misplaced-anchor", "the anchor '{0}' has no meaning here", "锚点 '{0}' 在此处没有意义")
            .withHelp(Wording.ANCHORS);
    public static final Code NESTED_TOO_DEEPLY =
            Code.error("nested-too-deeply", "brackets are nested more than {0} deep", "括号的嵌套超过 {0} 层");
    public static final Code TOO_LARGE = Code.error("too-large", "too large: {0}", "规模过大：{0}");

    // Errors in a rule file
    public static final Code MALFORMED_RULE =
            Code.error("malformed-rule", "this line is no rule", "这一行不是规则").withHelp(Wording.RULES);
    public static final Code UNKNOWN_MARK =
            Code.error("unknown-mark", "there is no mark '{0}'", "没有标记 '{0}'").withHelp(Wording.MARKS);
    public static final Code CONFLICTING_MARKS =
            Code.error("conflicting-marks", "the mark '{0}' contradicts the one before it", "标记 '{0}' 与前面的标记矛盾");
    public static final Code UNDEFINED_NAME =
            Code.error("undefined-name", "'{0}' is not defined above this line", "'{0}' 没有在本行之前定义");
    public static final Code DUPLICATE_HELPER =
            Code.error("duplicate-helper", "'{0}' is already defined", "'{0}' 已经定义过");
    public static final Code LAZY_QUANTIFIER = Code.error(
                    "lazy-quantifier",
                    "'{0}' cannot be lazy: a lexer takes the longest match",
                    "不支持非贪婪的 '{0}'：词法分析器总是取最长匹配")
            .withHelp(Wording.NOT_LAZY);
    public static final Code NO_RULES = Code.error("no-rules", "the file has no rule for a token", "文件中没有单词的规则")
            .withHelp(Wording.RULES);

    // Errors in a lexer's input
    public static final Code ILLEGAL_CHARACTER = Code.error(
            "illegal-character", "no rule matches at the character '{0}' ({1})", "非法字符 '{0}'（{1}）：没有规则能从这里匹配");
    public static final Code ERROR_TOKEN = Code.error("error-token", "{0}", "{0}");

    // Warnings
    public static final Code LOOK_ALIKE =
            Code.warning("look-alike", "'{0}' is read as {1}", "'{0}' 按{1}处理").withHelp(Wording.ESCAPE_IT);
    public static final Code PLAIN_LETTER = Code.warning("plain-letter", "'{0}' is read as a letter", "'{0}' 按普通字母处理")
            .withHelp(Wording.EMPTIES);
    public static final Code NEEDLESS_ANCHOR = Code.warning(
                    "needless-anchor",
                    "'{0}' is ignored, since a word always matches as a whole",
                    "已忽略 '{0}'，因为总是匹配整个符号串")
            .withHelp(Wording.ESCAPE_IT);
    public static final Code STACKED_QUANTIFIER = Code.warning(
                    "stacked-quantifier",
                    "'{0}' is read as two operators, not as a lazy or possessive one",
                    "'{0}' 按两个运算符处理，而不是非贪婪或占有量词")
            .withHelp(Wording.STACKED);
    public static final Code DOUBTFUL_RULE = Code.warning("doubtful-rule", "'{0}' is read as {1}", "'{0}' 按{1}处理")
            .withHelp(Wording.QUOTING);
    public static final Code NO_REGEX = Code.warning(
                    "no-regex",
                    "no regex follows '{0}', so the rule matches the text '{0}'",
                    "'{0}' 后面没有正规式，所以这条规则匹配文本 '{0}'")
            .withHelp(Wording.ARROW_ITSELF);
    public static final Code NAMES_A_FILE = Code.warning(
                    "names-a-file", "'{0}' is read as a regex, not as the file of that name", "'{0}' 按正规式处理，而不是同名的文件")
            .withHelp(Wording.FROM_A_FILE);
    public static final Code MATCHES_EMPTY = Code.warning(
            "matches-empty",
            "the rule '{0}' matches the empty word, which is never a token",
            "规则 '{0}' 能匹配空串，而空串不会成为单词");
    public static final Code NEVER_WINS =
            Code.warning("never-wins", "the rule '{0}' can never win: {1}", "规则 '{0}' 永远不会被选中：{1}");

    private Problem() {}
}
