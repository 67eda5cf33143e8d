package pl0.web.call;

import pl0.source.Text;

/** What is wrong with a request's values, or too large in its answer, in English and Chinese. */
final class CallMessage {
    static final Text MISSING = new Text("'{0}' is missing.", "缺少 '{0}'。");
    static final Text WRONG_VALUE = new Text("'{0}' must be {1}.", "'{0}' 应为{1}。");
    static final Text A_STRING = new Text("a string", "字符串");
    static final Text A_TRUTH = new Text("true or false", "布尔值");
    static final Text AN_INTEGER = new Text("an integer from {0} to {1}", "介于 {0} 和 {1} 之间的整数");
    static final Text ONE_OF = new Text("one of {0}", "下列之一：{0}");
    static final Text AN_OBJECT = new Text("an object", "对象");
    static final Text AN_ARRAY = new Text("an array of at most {0} elements", "至多有 {0} 个元素的数组");
    static final Text BASE_64 = new Text("bytes in Base64", "用 Base64 编码的字节");
    static final Text LONG_TEXT = new Text(
            "A text of {0} characters is too large for the page (at most {1}). The command line takes larger ones.",
            "文本有 {0} 个字符，超出页面的上限 {1}。更大的文本请使用命令行处理。");
    static final Text UNDRAWN = new Text(
            "This is too large to draw. Show a part of it, or save it as text.", "内容过大，无法绘制。请只显示其中一部分，或保存为文本。");
    static final Text CUT = new Text(
            "Only the first {0} of {1} rows are shown. A saved file has them all.", "共 {1} 行，只显示前 {0} 行。保存的文件包含全部内容。");
    static final Text A_PART = new Text("This is only a part of the result. {0}", "这只是结果的一部分。{0}");
    static final Text A_PART_OF_TOO_MUCH = new Text(
            "This is only a part, since the whole is too large for the page to save in this format. {0}",
            "完整结果过大，页面无法以这种格式保存，这只是其中一部分。{0}");
    static final Text LARGE_FILE =
            new Text("This is too large for the page to save. Use the command line.", "内容过大，页面无法保存。请使用命令行。");
    static final Text NO_SUCH_VIEW = new Text("There is no such result to save.", "没有可保存的结果。");
    static final Text UNSUITED_FORMAT = new Text("This result cannot be saved as {0}.", "该结果不能保存为 {0} 格式。");

    private CallMessage() {}
}
