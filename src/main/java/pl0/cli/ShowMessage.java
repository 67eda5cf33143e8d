package pl0.cli;

import pl0.source.Language;
import pl0.source.Phrase;

/** What {@code show} and {@code eval} say about their arguments. */
enum ShowMessage implements Phrase {
    UNKNOWN_STAGE("there is no stage '{0}'; the stages are {1}", "没有阶段 '{0}'；可选：{1}"),
    UNSUITED_FLAG("{0} does not apply to '{1}', only to {2}", "选项 {0} 不适用于 '{1}'，只适用于 {2}"),
    NEEDS_QUADS("{0} applies only with --quads", "选项 {0} 只能与 --quads 一起使用"),
    NOT_A_BINDING(
            "'{0}' is not of the form NAME=VALUE; an expression with spaces or '*' needs quotes",
            "'{0}' 不是 NAME=VALUE 的形式；含空格或 '*' 的表达式需要加引号"),
    BOUND_TWICE("'{0}' is given a value twice", "'{0}' 被赋值了两次");

    private final String english;
    private final String chinese;

    ShowMessage(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }
}
