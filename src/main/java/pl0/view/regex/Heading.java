package pl0.view.regex;

import pl0.source.Language;
import pl0.view.Title;

/** The titles and column headings of the two labs. A column's key in JSON is the constant's name, in small letters. */
public enum Heading implements Title {
    ENFA("ε-NFA", "ε-NFA 状态"),
    NFA("NFA", "NFA 状态"),
    DFA("DFA", "DFA 状态"),
    MIN("minimal", "最小 DFA 状态"),
    ENFA_TITLE("Thompson's ε-NFA", "Thompson 构造法得到的 ε-NFA"),
    NFA_TITLE("The NFA without ε", "消除 ε 弧后的 NFA"),
    DFA_TITLE("The DFA of the subset construction", "子集法得到的 DFA"),
    MIN_TITLE("The minimal DFA", "最小化的 DFA"),
    ROUNDS("The rounds of the partition", "状态划分的过程"),
    PATH("The word {0}", "符号串 {0}"),
    EQUALS("Comparison", "等价性"),
    STATE("state", "状态"),
    CLOSURE("ε-closure", "ε-闭包"),
    SET("set", "状态子集"),
    MERGES("merges", "合并的状态"),
    ROUND("round", "轮次"),
    GROUPS("groups", "划分"),
    STEP("step", "步骤"),
    READ("read", "读入"),

    LEXER("The lexer's DFA", "词法分析器的 DFA"),
    EDGES("edges", "转换"),
    TOKENS("Tokens", "单词序列"),
    IDENTIFIERS("Identifiers", "标识符表"),
    CONSTANTS("Constants", "常数表"),
    NUMBER("no.", "序号"),
    LINE("line", "行"),
    COLUMN("column", "列"),
    RULE("rule", "规则"),
    TEXT("text", "单词"),
    ENTRY("entry", "表项"),
    COUNT("count", "出现次数");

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
