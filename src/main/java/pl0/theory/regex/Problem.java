package pl0.theory.regex;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pl0.source.Language;
import pl0.source.Phrase;
import pl0.source.Severity;

/** What can be wrong with a regex, a rule file or a lexer's input. Users see a name as its {@link #id}: never rename one. */
public enum Problem implements Phrase {
    // Errors in a regex
    UNCLOSED_OPENER("this '{0}' is never closed", "此处的 '{0}' 没有闭合", Wording.ESCAPE_IT),
    SURPLUS_CLOSER("this '{0}' closes nothing", "多余的 '{0}'，没有与之配对的左括号", Wording.ESCAPE_IT),
    MISSING_OPERAND("'{0}' has no operand", "'{0}' 缺少运算对象", Wording.ESCAPE_IT),
    MALFORMED_COUNT("'{0}' is no count of repetitions", "'{0}' 不是合法的重复次数", Wording.COUNTS),
    REVERSED_RANGE("the range '{0}' runs backwards", "范围 '{0}' 的下界大于上界", null),
    UNKNOWN_ESCAPE("there is no escape or class '{0}'", "没有转义或字符类 '{0}'", Wording.ESCAPES),
    BACK_REFERENCE("the back-reference '{0}' is not regular", "反向引用 '{0}' 不是正规的（正则的）", Wording.NO_MEMORY),
    LOOK_AROUND("the look-around '{0}' is not regular", "环视 '{0}' 不是正规的（正则的）", Wording.NO_PEEKING),
    UNSUPPORTED_GROUP("a group cannot start with '{0}'", "分组不能以 '{0}' 开头", Wording.GROUPS),
    MISPLACED_ANCHOR("the anchor '{0}' has no meaning here", "锚点 '{0}' 在此处没有意义", Wording.ANCHORS),
    NESTED_TOO_DEEPLY("brackets are nested more than {0} deep", "括号的嵌套超过 {0} 层", null),
    TOO_LARGE("too large: {0}", "规模过大：{0}", null),

    // Errors in a rule file
    MALFORMED_RULE("this line is no rule", "这一行不是规则", Wording.RULES),
    UNKNOWN_MARK("there is no mark '{0}'", "没有标记 '{0}'", Wording.MARKS),
    CONFLICTING_MARKS("the mark '{0}' contradicts the one before it", "标记 '{0}' 与前面的标记矛盾", null),
    UNDEFINED_NAME("'{0}' is not defined above this line", "'{0}' 没有在本行之前定义", null),
    DUPLICATE_HELPER("'{0}' is already defined", "'{0}' 已经定义过", null),
    LAZY_QUANTIFIER(
            "'{0}' cannot be lazy: a lexer takes the longest match", "不支持非贪婪的 '{0}'：词法分析器总是取最长匹配", Wording.NOT_LAZY),
    NO_RULES("the file has no rule for a token", "文件中没有单词的规则", Wording.RULES),

    // Errors in a lexer's input
    ILLEGAL_CHARACTER("no rule matches at the character '{0}' ({1})", "非法字符 '{0}'（{1}）：没有规则能从这里匹配", null),
    ERROR_TOKEN("{0}", "{0}", null),

    // Warnings, from here on
    LOOK_ALIKE("'{0}' is read as {1}", "'{0}' 按{1}处理", Wording.ESCAPE_IT),
    PLAIN_LETTER("'{0}' is read as a letter", "'{0}' 按普通字母处理", Wording.EMPTIES),
    NEEDLESS_ANCHOR(
            "'{0}' is ignored, since a word always matches as a whole", "已忽略 '{0}'，因为总是匹配整个符号串", Wording.ESCAPE_IT),
    STACKED_QUANTIFIER(
            "'{0}' is read as two operators, not as a lazy or possessive one",
            "'{0}' 按两个运算符处理，而不是非贪婪或占有量词", Wording.STACKED),
    DOUBTFUL_RULE("'{0}' is read as {1}", "'{0}' 按{1}处理", Wording.QUOTING),
    MATCHES_EMPTY("the rule '{0}' matches the empty word, which is never a token", "规则 '{0}' 能匹配空串，而空串不会成为单词", null),
    NEVER_WINS("the rule '{0}' can never win: {1}", "规则 '{0}' 永远不会被选中：{1}", null);

    private final String english;
    private final String chinese;

    @SuppressWarnings("ImmutableEnumChecker")
    private final @Nullable Phrase help;

    Problem(String english, String chinese, @Nullable Phrase help) {
        this.english = english;
        this.chinese = chinese;
        this.help = help;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Severity severity() {
        return compareTo(LOOK_ALIKE) >= 0 ? Severity.WARNING : Severity.ERROR;
    }

    @Nullable
    Phrase help() {
        return help;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }
}
