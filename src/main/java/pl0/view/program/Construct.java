package pl0.view.program;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl0.source.Language;
import pl0.source.Text;

/** What the nodes of the two syntax trees are called. Most are rules of the grammar, under the same name. */
enum Construct implements Text.Holder {
    PROGRAM(new Text("program", "程序")),
    HEADING(new Text("heading", "程序首部")),
    BLOCK(new Text("block", "分程序")),
    CONSTANTS(new Text("constants", "常量说明")),
    CONSTANT(new Text("constant", "常量定义")),
    VARIABLES(new Text("variables", "变量说明")),
    DIMENSIONS(new Text("dimensions", "数组维界")),
    RANGE(new Text("range", "下标范围")),
    TYPE(new Text("type", "类型")),
    ROUTINE(new Text("routine", "过程说明")),
    FORMALS(new Text("formals", "形参表")),
    STATEMENT(new Text("statement", "语句")),
    CONDITION(new Text("condition", "条件")),
    CONJUNCT(new Text("conjunct", "逻辑项")),
    NEGATION(new Text("negation", "逻辑因子")),
    EXPRESSION(new Text("expression", "表达式")),
    TERM(new Text("term", "项")),
    FACTOR(new Text("factor", "因子")),
    NAME(new Text("name", "标识符")),
    NUMBER(new Text("number", "无符号整数")),
    REAL(new Text("real", "无符号实数")),
    ARM(new Text("arm", "情况分支")),
    LABEL(new Text("label", "情况标号")),
    FORWARD(new Text("forward", "超前说明")),
    STRING(new Text("string", "字符串")),
    EMPTY(new Text("empty", "空语句"));

    private static final Map<String, Construct> BY_RULE = Arrays.stream(values())
            .collect(Collectors.toMap(construct -> construct.in(Language.EN), construct -> construct));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Text text;

    Construct(Text text) {
        this.text = text;
    }

    @Override
    public Text text() {
        return text;
    }

    /** Null for a rule that only helps the parser, such as a list of expressions. */
    static @Nullable Construct ofRule(String name) {
        return BY_RULE.get(name);
    }
}
