package pl0.view.program;

import pl0.source.Language;
import pl0.view.Title;

/** The headings and terms of the views. A column's key in JSON is its constant's name: never rename one. */
public enum Heading implements Title {
    // Columns
    NUMBER("no.", "序号"),
    LINE("line", "行"),
    COLUMN("column", "列"),
    KIND("kind", "类别"),
    TEXT("text", "单词"),
    ENTRY("entry", "表项"),
    NAME("name", "名字"),
    COUNT("count", "出现次数"),
    SCOPE("scope", "作用域"),
    LEVEL("level", "层次"),
    ADDRESS("address", "地址"),
    VALUE("value", "值"),
    BOUNDS("bounds", "下标范围"),
    CAPTORS("captured by", "被内层引用"),
    OP("op", "运算符"),
    ARG1("arg1", "运算对象1"),
    ARG2("arg2", "运算对象2"),
    RESULT("result", "结果"),
    CODE("three-address code", "三地址代码"),
    NODE("node", "结点"),
    LABEL("label", "标记"),
    CHILDREN("children", "子结点"),
    VARIABLES("held by", "附加标识符"),
    OFFSET("offset", "偏移"),
    INSTRUCTION("instruction", "指令"),
    OPERAND("operand", "操作数"),
    NOTE("note", "说明"),
    WORDS("words", "机器字"),
    TYPE("type", "类型"),

    // Symbols
    MAIN_BLOCK("main block", "主程序"),
    CONSTANT("constant", "常量"),
    VARIABLE("variable", "变量"),
    ARRAY("array", "数组"),
    PARAMETER("parameter", "值形参"),
    VAR_PARAMETER("var parameter", "变量形参"),
    FUNCTION_RESULT("result", "函数值"),
    PROCEDURE("procedure", "过程"),
    FUNCTION("function", "函数"),

    // P-code
    RETURN("return", "返回"),
    NEGATE("negate", "取负"),
    END_LINE("end the line", "换行"),

    // Flow graphs and classes
    ENTRY_BLOCK("ENTRY", "入口"),
    EXIT_BLOCK("EXIT", "出口"),
    TRUE("true", "真"),
    FALSE("false", "假"),
    CLASS("class {0}", "类 {0}"),
    FRAME_CLASS("class {0}: a frame of captured variables", "类 {0}：存放被内层引用变量的帧");

    private final String english;
    private final String chinese;

    Heading(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }
}
