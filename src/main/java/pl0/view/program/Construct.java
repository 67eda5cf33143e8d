package pl0.view.program;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl0.source.Language;
import pl0.source.Phrase;

/** What the nodes of the two syntax trees are called. Most are rules of the grammar, under the same name. */
enum Construct implements Phrase {
    PROGRAM("program", "程序"),
    HEADING("heading", "程序首部"),
    BLOCK("block", "分程序"),
    CONSTANTS("constants", "常量说明"),
    CONSTANT("constant", "常量定义"),
    VARIABLES("variables", "变量说明"),
    DIMENSIONS("dimensions", "数组维界"),
    RANGE("range", "下标范围"),
    TYPE("type", "类型"),
    ROUTINE("routine", "过程说明"),
    FORMALS("formals", "形参表"),
    STATEMENT("statement", "语句"),
    CONDITION("condition", "条件"),
    CONJUNCT("conjunct", "逻辑项"),
    NEGATION("negation", "逻辑因子"),
    EXPRESSION("expression", "表达式"),
    TERM("term", "项"),
    FACTOR("factor", "因子"),
    NAME("name", "标识符"),
    NUMBER("number", "无符号整数"),
    STRING("string", "字符串"),
    EMPTY("empty", "空语句");

    private static final Map<String, Construct> BY_RULE =
            Arrays.stream(values()).collect(Collectors.toMap(construct -> construct.english, construct -> construct));

    private final String english;
    private final String chinese;

    Construct(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }

    /** Null for a rule that only helps the parser, such as a list of expressions. */
    static @Nullable Construct ofRule(String name) {
        return BY_RULE.get(name);
    }
}
