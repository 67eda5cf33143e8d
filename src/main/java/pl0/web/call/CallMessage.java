package pl0.web.call;

import pl0.source.Language;
import pl0.source.Phrase;

/** What is wrong with a request's values, or too large in its answer, in English and Chinese. */
enum CallMessage implements Phrase {
    MISSING("'{0}' is missing.", "缺少 '{0}'。"),
    WRONG_VALUE("'{0}' must be {1}.", "'{0}' 应为{1}。"),
    A_STRING("a string", "字符串"),
    A_TRUTH("true or false", "布尔值"),
    AN_INTEGER("an integer from {0} to {1}", "介于 {0} 和 {1} 之间的整数"),
    ONE_OF("one of {0}", "下列之一：{0}"),
    AN_OBJECT("an object", "对象"),
    AN_ARRAY("an array of at most {0} elements", "至多有 {0} 个元素的数组"),
    BASE_64("bytes in Base64", "用 Base64 编码的字节"),
    LONG_TEXT(
            "A text of {0} characters is too large for the page (at most {1}). The command line takes larger ones.",
            "文本有 {0} 个字符，超出页面的上限 {1}。更大的文本请使用命令行处理。"),
    UNDRAWN("This is too large to draw. Show a part of it, or save it as text.", "内容过大，无法绘制。请只显示其中一部分，或保存为文本。"),
    CUT("Only the first {0} of {1} rows are shown. A saved file has them all.", "共 {1} 行，只显示前 {0} 行。保存的文件包含全部内容。"),
    NO_SUCH_VIEW("There is no such result to save.", "没有可保存的结果。"),
    UNSUITED_FORMAT("This result cannot be saved as {0}.", "该结果不能保存为 {0} 格式。");

    private final String english;
    private final String chinese;

    CallMessage(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }
}
