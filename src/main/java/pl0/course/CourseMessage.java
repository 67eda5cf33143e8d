package pl0.course;

import java.util.Collection;
import org.jspecify.annotations.Nullable;
import pl0.source.Code;
import pl0.source.Phrase;
import pl0.source.Spelling;
import pl0.source.Text;

/** What can be wrong with a course file. */
final class CourseMessage {
    static final Code NO_ASSIGNMENT =
            Code.error("course-syntax", "a line of a course file is 'key = value'", "课程文件的每一行应写作 '键 = 值'");
    static final Code NO_VALUE = Code.error("course-syntax", "'{0}' has no value", "'{0}' 缺少取值")
            .withHelp(new Text("an empty text is written \"\"", "空文本写作 \"\""));
    static final Code UNCLOSED_QUOTE = Code.error("course-syntax", "this quote is not closed on its line", "引号没有在本行结束");
    static final Code TEXT_AFTER_QUOTE = Code.error("course-syntax", "text follows the closing quote", "结束引号之后还有内容")
            .withHelp(new Text("a quote inside the value is written \\\"", "值中的引号写作 \\\""));
    static final Code NEEDS_QUOTES = Code.error(
            "course-syntax",
            "a value with '{0}' must stand in plain quotes, \"...\"",
            "含有 '{0}' 的值必须写在英文双引号 \"...\" 中");
    static final Code UNKNOWN_ESCAPE = Code.error("course-syntax", "there is no escape '{0}'", "没有转义序列 '{0}'")
            .withHelp(new Text("the escapes are \\n, \\t, \\\" and \\\\", "可用的转义序列有 \\n、\\t、\\\" 和 \\\\"));

    static final Code UNKNOWN_KEY = Code.error("course-key", "there is no key '{0}'", "没有键 '{0}'");
    static final Code REPEATED_KEY = Code.error("course-key", "'{0}' is already set on line {1}", "'{0}' 已在第 {1} 行设置")
            .withHelp(new Text("remove one of the two lines", "请删去其中一行"));
    static final Code NEEDS_KEY = Code.error("course-key", "'{0}' needs '{1}' to be set too", "设置 '{0}' 时还必须设置 '{1}'");

    static final Code UNKNOWN_COURSE = Code.error("course-value", "there is no bundled course '{0}'", "没有内置课程 '{0}'");
    static final Code BAD_CHOICE = Code.error("course-value", "'{0}' cannot be '{1}'", "'{0}' 的取值不能是 '{1}'");
    static final Code BAD_NUMBER =
            Code.error("course-value", "'{0}' is not a number from {1} to {2}", "'{0}' 不是 {1} 到 {2} 之间的整数");
    static final Code UNCLOSED_FIELD = Code.error("course-value", "this field is never closed", "此字段缺少右花括号")
            .withHelp(new Text("a brace that is to be printed is written twice", "要输出左花括号，请连写两个"));
    static final Code UNKNOWN_FIELD = Code.error("course-value", "'{0}' has no field '{1}'", "'{0}' 没有字段 '{1}'");
    static final Code MISSING_FIELD = Code.error("course-value", "'{0}' must hold the field {1}", "'{0}' 必须含有字段 {1}");
    static final Code FIELD_NEEDS_NUMBERS =
            Code.error("course-value", "the field '{0}' needs a list '{1}' with numbers", "字段 '{0}' 需要带编号的列表 '{1}'");
    static final Code UNKNOWN_ENTRY = Code.error("course-value", "'{0}' cannot list '{1}'", "'{0}' 中不能列出 '{1}'");
    static final Code BAD_ENTRY = Code.error(
                    "course-value", "'{0}' is neither a number nor an entry", "'{0}' 既不是编号，也不是列表项")
            .withHelp(new Text(
                    "entries are words, as 'neq' or 'neq:ne', with spaces between them",
                    "列表项是形如 'neq' 或 'neq:ne' 的单词，彼此用空格分隔"));
    static final Code LONG_VALUE =
            Code.error("course-value", "a value may have at most {0} characters", "取值至多含 {0} 个字符");
    static final Code REPEATED_ENTRY = Code.error("course-value", "'{0}' is listed twice", "'{0}' 列出了两次");
    static final Code REPEATED_NUMBER =
            Code.error("course-value", "'{0}' and '{1}' both have the number {2}", "'{0}' 和 '{1}' 的编号都是 {2}");
    static final Code UNUSED_NUMBER = Code.error("course-value", "no entry follows the number {0}", "编号 {0} 之后没有列表项");
    static final Code UNNUMBERED_ENTRY = Code.error("course-value", "'{0}' has no number", "'{0}' 没有编号")
            .withHelp(new Text("start the list with its first number, such as 0", "请在列表开头写出第一个编号，例如 0"));

    static final Text DID_YOU_MEAN = new Text("did you mean '{0}'?", "是否想写 '{0}'？");
    private static final Text CHOOSE_FROM = new Text("choose from: {0}", "可选的有：{0}");

    private CourseMessage() {}

    /** The word that was probably meant, or else all that there are. */
    static Phrase suggestion(String typed, Collection<String> words) {
        String meant = nearest(typed, words);
        Phrase all = language -> String.join(", ", words);
        return meant != null ? DID_YOU_MEAN.with(meant) : CHOOSE_FROM.with(all);
    }

    /** Of words that are equally near, one with the same letters is the likeliest: {@code nqe} is {@code neq}. */
    static @Nullable String nearest(String typed, Collection<String> words) {
        String nearest = null;
        int fewest = Integer.MAX_VALUE;
        for (String word : words) {
            int slips = Spelling.slips(typed, word);
            if (slips < fewest
                    || (nearest != null
                            && slips == fewest
                            && word.chars().sum() == typed.chars().sum())) {
                nearest = word;
                fewest = slips;
            }
        }
        return nearest;
    }
}
