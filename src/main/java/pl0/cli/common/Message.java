package pl0.cli.common;

import pl0.source.Language;
import pl0.source.Phrase;

/** What the command line says about files and usage, in English and Chinese. */
public enum Message implements Phrase {
    // Files
    CANNOT_READ("cannot read '{0}': {1}", "无法读取 '{0}'：{1}"),
    CANNOT_WRITE("cannot write to '{0}': {1}", "无法写入 '{0}'：{1}"),
    STREAM_FAILED("standard input or output failed: {0}", "标准输入或标准输出出错：{0}"),
    NO_SOURCES("the directory '{0}' has no .pl0 files", "目录 '{0}' 中没有 .pl0 文件"),
    SEVERAL_SOURCES("the directory '{0}' has {1} .pl0 files; name one of them", "目录 '{0}' 中有 {1} 个 .pl0 文件，请指定其中一个"),
    SAME_CLASS("'{0}' and '{1}' both give the class {2}; rename one of them", "'{0}' 和 '{1}' 都会生成类 {2}，请重命名其中一个"),

    // Why a file cannot be used
    NO_SUCH_FILE("no such file or directory", "文件或目录不存在"),
    PERMISSION_DENIED("permission denied", "没有权限"),
    DENIED_OR_OPEN("permission denied, or another program has it open", "没有权限，或者它正被其他程序占用"),
    NOT_A_DIRECTORY("it is not a directory", "它不是目录"),
    IS_A_DIRECTORY("it is a directory", "它是目录"),
    IS_AN_INPUT("it is an input of this command", "它是本命令的输入文件"),
    FOREIGN_FORMAT(
            "pl0 does not write that format; use .svg for a picture, or .csv, .md, .json, .dot or .txt",
            "pl0 不能生成这种格式；图片请用 .svg，其他可用 .csv、.md、.json、.dot 或 .txt"),
    FILE_IN_PATH("a part of the path is not a directory", "路径中有一部分不是目录"),
    READ_ONLY("the file system is read-only", "文件系统是只读的"),
    DISK_FULL("no space is left on the disk", "磁盘空间不足"),
    INVALID_PATH("the name is not valid on this system or in this locale", "该名称在当前系统或区域设置下无效"),
    OUT_OF_MEMORY(
            "out of memory; give Java more, as with PL0_JAVA_OPTS=-Xmx4g", "内存不足；请给 Java 更多内存，例如 PL0_JAVA_OPTS=-Xmx4g"),

    // After a file's diagnostics
    MORE_ERRORS("{0}: more errors, not shown: {1}", "{0}：另有 {1} 个错误未显示"),
    MORE_WARNINGS("{0}: more warnings, not shown: {1}", "{0}：另有 {1} 个警告未显示"),
    WARNINGS_ARE_ERRORS("{0}: warnings are errors with -Werror", "{0}：使用 -Werror 时，警告视为错误"),

    // Usage
    SEE_HELP("{0} (see '{1} --help')", "{0}（参见 '{1} --help'）"),
    DID_YOU_MEAN("{0}; did you mean '{1}'?", "{0}；是否想写 '{1}'？"),
    UNKNOWN_COMMAND("there is no command '{0}'", "没有命令 '{0}'"),
    UNKNOWN_OPTION("there is no option '{0}'", "没有选项 '{0}'"),
    EXTRA_ARGUMENT("the argument '{0}' is one too many", "多余的参数 '{0}'"),
    MISSING_ARGUMENT("{0} is missing", "缺少 {0}"),
    MISSING_VALUE("{0} needs a value: {1}", "选项 {0} 缺少取值：{1}"),
    INVALID_VALUE("{0} takes {1}, not '{2}'", "选项 {0} 的取值应为 {1}，而不是 '{2}'"),
    TAKES_NO_VALUE("{0} takes no value", "选项 {0} 不带取值"),
    NEEDS_AN_INTERPRETER(
            "{0} needs an interpreter: use --engine quads, pcode or stack",
            "{0} 只能用于解释执行：请使用 --engine quads、pcode 或 stack"),
    LISTING_OF_OTHER_ENGINE("the listing '{0}' runs only with --engine {1}", "目标代码清单 '{0}' 只能用 --engine {1} 运行"),
    UNKNOWN_ENCODING("there is no encoding '{0}'", "没有编码 '{0}'"),

    // The page
    SERVING("open this address in a browser; Ctrl+C stops the server", "请在浏览器中打开上面的地址；按 Ctrl+C 停止服务"),
    PORT_IN_USE(
            "port {0} is in use; choose another with --port, or any free one with --port 0",
            "端口 {0} 已被占用；请用 --port 另选一个，或用 --port 0 自动选择空闲端口"),
    CANNOT_LISTEN(
            "cannot listen on port {0}: {1}; choose another with --port, or any free one with --port 0",
            "无法监听端口 {0}：{1}；请用 --port 另选一个，或用 --port 0 自动选择空闲端口"),

    TOO_MANY_STEPS(
            "stopped after {0} steps, the limit of --max-steps (is there an endless loop?)",
            "已执行 {0} 步，达到 --max-steps 的上限，程序被终止（是否存在死循环？）"),

    BUG("this is a bug in pl0; please report it with your input and the text below", "这是 pl0 自身的缺陷；请附上输入和以下内容报告此问题");

    private final String english;
    private final String chinese;

    Message(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }

    /** Text that must be shown in full, such as a path: a plain argument is shortened when long. */
    public static Phrase whole(String text) {
        return language -> text.replaceAll("\\p{Cc}", "\uFFFD");
    }
}
