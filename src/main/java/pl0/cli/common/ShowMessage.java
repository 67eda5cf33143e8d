package pl0.cli.common;

import pl0.source.Text;

/** What {@code show} and {@code eval} say about their arguments. */
public final class ShowMessage {
    public static final Text UNKNOWN_STAGE =
            new Text("there is no stage '{0}'; the stages are {1}", "没有阶段 '{0}'；可选：{1}");
    public static final Text UNSUITED_FLAG =
            new Text("{0} does not apply to '{1}', only to {2}", "选项 {0} 不适用于 '{1}'，只适用于 {2}");
    public static final Text NEEDS_QUADS = new Text("{0} applies only with --quads", "选项 {0} 只能与 --quads 一起使用");
    public static final Text NOT_A_BINDING = new Text(
            "'{0}' is not of the form NAME=VALUE; an expression with spaces or '*' needs quotes",
            "'{0}' 不是 NAME=VALUE 的形式；含空格或 '*' 的表达式需要加引号");
    public static final Text BOUND_TWICE = new Text("'{0}' is given a value twice", "'{0}' 被赋值了两次");

    private ShowMessage() {}
}
