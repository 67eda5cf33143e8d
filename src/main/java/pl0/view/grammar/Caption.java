package pl0.view.grammar;

import pl0.source.Language;
import pl0.view.Title;

/** The headings of the views of a grammar's rules, sets and LL(1) table. A constant's name is its key in JSON. */
enum Caption implements Title {
    GRAMMAR("Grammar", "文法"),
    READING("How the file was read", "文件的读法"),
    PROBLEMS("Useless symbols, cycles and left recursion", "无用符号、回路和左递归"),
    CLASSES("Classes", "文法类"),
    SETS("FIRST and FOLLOW", "FIRST 集和 FOLLOW 集"),
    SELECT("SELECT", "SELECT 集"),
    FIRST("FIRST", "FIRST 集"),
    FOLLOW("FOLLOW", "FOLLOW 集"),
    NULLABLE_ROUNDS("Nullable, round by round", "逐轮求可空的非终结符"),
    FIRST_ROUNDS("FIRST, round by round", "逐轮求 FIRST 集"),
    FOLLOW_ROUNDS("FOLLOW, round by round", "逐轮求 FOLLOW 集"),
    TABLE("LL(1) table", "LL(1) 预测分析表"),
    CONFLICTS("Conflicts", "冲突"),
    NUMBER("no.", "编号"),
    RULE("rule", "产生式"),
    NONTERMINAL("nonterminal", "非终结符"),
    NULLABLE("nullable", "可空"),
    ROUND("round", "轮次"),
    ADDED("added", "加入"),
    FROM("from", "来源"),
    SET("the set now", "当前集合"),
    CLASS("class", "文法类"),
    MEMBER("in it", "是否属于"),
    STATES("states", "状态数"),
    REASON("reason", "原因"),
    FACT("fact", "结论");

    private final String english;
    private final String chinese;

    Caption(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }
}
