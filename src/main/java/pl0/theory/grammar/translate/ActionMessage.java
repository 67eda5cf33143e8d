package pl0.theory.grammar.translate;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pl0.source.Language;
import pl0.source.Notice;
import pl0.source.Phrase;
import pl0.source.Source;
import pl0.source.Span;
import pl0.theory.grammar.parse.Mistake;

/** What can be wrong with an action, and the words around it. Users see an error's name as its id: never rename one. */
enum ActionMessage implements Phrase {
    NO_ACTIONS("no rule of this grammar has an action, so there is nothing to translate", "文法的产生式都没有语义动作，无从翻译"),
    ACTION_SYNTAX("expected {0} in this action, but found {1}", "语义动作中此处应为 {0}，却遇到 {1}"),
    ACTION_TOO_DEEP("this expression has more than {0} operators and brackets", "该表达式的运算符和括号超过 {0} 个"),
    UNKNOWN_SYMBOL("the rule {0} has no symbol '{1}'", "产生式 {0} 中没有符号 '{1}'"),
    AMBIGUOUS_SYMBOL("'{0}' stands more than once on the right; write {0}1 or {0}2", "'{0}' 在右部出现多次；请写作 {0}1 或 {0}2"),
    UNKNOWN_NAME("'{0}' has not been given a value in this action", "'{0}' 在本语义动作中尚未赋值"),
    UNKNOWN_FUNCTION("there is no function '{0}'; there are {1}", "没有函数 '{0}'；可用的有 {1}"),
    WRONG_ARGUMENTS("'{0}' is called as {1}", "'{0}' 的调用形式是 {1}"),
    NO_VALUE("'{0}' gives no value", "'{0}' 没有返回值"),
    TERMINAL_ASSIGNED("'{0}' is a terminal, whose attributes cannot be set", "'{0}' 是终结符，不能给它的属性赋值"),
    UNKNOWN_ATTRIBUTE("no action sets the attribute '{0}' of {1}", "没有任何语义动作给 {1} 的属性 '{0}' 赋值"),
    UNSET_ATTRIBUTE("'{0}' has no value at this point", "此时 '{0}' 还没有值"),
    NOT_A_NUMBER("'{0}' is not a number", "'{0}' 不是数"),
    NOT_A_LIST("'{0}' is not a list from makelist or merge", "'{0}' 不是由 makelist 或 merge 得到的链"),
    NO_SUCH_QUADRUPLE("there is no quadruple {0} to patch", "要回填的四元式 {0} 不存在"),
    DIVISION_BY_ZERO("division by zero", "除数为零（division by zero）"),
    OVERFLOW("overflow: this value is too large", "溢出（overflow）：该值过大"),

    A_STATEMENT("a statement", "语句"),
    A_VALUE("a value", "值"),
    AN_ATTRIBUTE("an attribute's name", "属性名"),
    ITS_END("its end", "动作末尾"),
    DID_YOU_MEAN("did you mean '{0}'?", "是否想写 '{0}'？"),
    QUOTE_TEXT(
            "text needs quotes, as in '{0}'; an attribute is written like E.place", "文本需加引号，如 '{0}'；属性写作 E.place 的形式"),
    SET_BY_RULE("the action of {0} does not set it", "产生式 {0} 的语义动作没有给它赋值"),
    NOT_PARSED_YET(
            "this statement runs before that symbol is parsed; put it after the statements that set inherited attributes",
            "该语句在分析此符号之前执行；请把它放到给继承属性赋值的语句之后"),
    SEE_EXAMPLE(
            "'pl0 grammar source expression' shows a grammar with actions",
            "'pl0 grammar source expression' 给出带语义动作的文法示例");

    private final String english;
    private final String chinese;

    ActionMessage(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Mistake at(Source source, Span span, @Nullable Phrase advice, Object... arguments) {
        return new Mistake(new Notice(source, span, id(), with(arguments), advice));
    }
}
