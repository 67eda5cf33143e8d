package pl0.web;

import pl0.source.Text;

/** Why the server refuses a request, in English and Chinese. */
final class ServerMessage {
    static final Text FOREIGN = new Text(
            "Only pl0's own page may ask, at 127.0.0.1 or localhost.", "只接受 pl0 自己的页面通过 127.0.0.1 或 localhost 发出的请求。");
    static final Text NOT_FOUND = new Text("There is nothing at {0}.", "{0} 不存在。");
    static final Text WRONG_METHOD = new Text("This address takes only {0}.", "该地址只接受 {0} 请求。");
    static final Text WRONG_TYPE =
            new Text("The Content-Type must be application/json.", "Content-Type 必须是 application/json。");
    static final Text MALFORMED = new Text("The request is not a JSON object in UTF-8.", "请求不是 UTF-8 编码的 JSON 对象。");
    static final Text LARGE_REQUEST = new Text("The request is too large; the limit is {0} MB.", "请求过大，上限是 {0} MB。");
    static final Text LARGE_ANSWER = new Text(
            "The result is too large for the page (over {0} MB). Use a smaller input, or the command line.",
            "结果过大（超过 {0} MB），页面无法显示。请减小输入，或改用命令行。");
    static final Text TIME_LIMIT = new Text(
            "Stopped after {0} seconds. Use a smaller input, or the command line.", "已运行 {0} 秒，计算被终止。请减小输入，或改用命令行。");
    static final Text OUT_OF_MEMORY =
            new Text("Out of memory. Use a smaller input, or the command line.", "内存不足。请减小输入，或改用命令行。");
    static final Text TOO_DEEP = new Text("The input is nested too deeply.", "输入的嵌套层次过深。");
    static final Text BUSY =
            new Text("pl0 is busy with other requests. Try again in a moment.", "pl0 正忙于处理其他请求，请稍后再试。");
    static final Text BUG = new Text(
            "This is a bug in pl0. Please report it with your input and the text in the terminal.",
            "这是 pl0 自身的缺陷。请附上输入和终端中的内容报告此问题。");
    static final Text CANNOT_OPEN = new Text("Cannot open '{0}': {1}.", "无法打开 '{0}'：{1}。");
    static final Text UNKNOWN_ENCODING = new Text("There is no encoding '{0}'.", "没有编码 '{0}'。");

    private ServerMessage() {}
}
