package pl0.view.program;

import pl0.source.Text;
import pl0.view.Title;

/** The headings and terms of the views. A column's key in JSON is its constant's name: never rename one. */
public enum Heading implements Title {
    // Columns
    NUMBER(new Text("no.", "序号")),
    LINE(new Text("line", "行")),
    COLUMN(new Text("column", "列")),
    KIND(new Text("kind", "类别")),
    TEXT(new Text("text", "单词")),
    ENTRY(new Text("entry", "表项")),
    NAME(new Text("name", "名字")),
    COUNT(new Text("count", "出现次数")),
    SCOPE(new Text("scope", "作用域")),
    LEVEL(new Text("level", "层次")),
    ADDRESS(new Text("address", "地址")),
    VALUE(new Text("value", "值")),
    BOUNDS(new Text("bounds", "下标范围")),
    CAPTORS(new Text("captured by", "被内层引用")),
    OP(new Text("op", "运算符")),
    ARG1(new Text("arg1", "运算对象1")),
    ARG2(new Text("arg2", "运算对象2")),
    RESULT(new Text("result", "结果")),
    CODE(new Text("three-address code", "三地址代码")),
    NODE(new Text("node", "结点")),
    LABEL(new Text("label", "标记")),
    CHILDREN(new Text("children", "子结点")),
    VARIABLES(new Text("held by", "附加标识符")),
    OFFSET(new Text("offset", "偏移")),
    INSTRUCTION(new Text("instruction", "指令")),
    OPERAND(new Text("operand", "操作数")),
    NOTE(new Text("note", "说明")),
    WORDS(new Text("words", "机器字")),
    TYPE(new Text("type", "类型")),

    // Symbols
    MAIN_BLOCK(new Text("main block", "主程序")),
    CONSTANT(new Text("constant", "常量")),
    VARIABLE(new Text("variable", "变量")),
    ARRAY(new Text("array", "数组")),
    PARAMETER(new Text("parameter", "值形参")),
    VAR_PARAMETER(new Text("var parameter", "变量形参")),
    FUNCTION_RESULT(new Text("result", "函数值")),
    PROCEDURE(new Text("procedure", "过程")),
    FUNCTION(new Text("function", "函数")),

    // P-code
    RETURN(new Text("return", "返回")),
    NEGATE(new Text("negate", "取负")),
    END_LINE(new Text("end the line", "换行")),

    // Flow graphs and classes
    ENTRY_BLOCK(new Text("ENTRY", "入口")),
    EXIT_BLOCK(new Text("EXIT", "出口")),
    TRUE(new Text("true", "真")),
    FALSE(new Text("false", "假")),
    CLASS(new Text("class {0}", "类 {0}")),
    FRAME_CLASS(new Text("class {0}: a frame of captured variables", "类 {0}：存放被内层引用变量的帧"));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Text text;

    Heading(Text text) {
        this.text = text;
    }

    @Override
    public Text text() {
        return text;
    }
}
