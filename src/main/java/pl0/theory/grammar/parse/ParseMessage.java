package pl0.theory.grammar.parse;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pl0.source.Language;
import pl0.source.Notice;
import pl0.source.Phrase;
import pl0.source.Source;
import pl0.source.Span;

/** What can be wrong with a sentence, and the words around it. Users see an error's name as its id: never rename one. */
enum ParseMessage implements Phrase {
    UNEXPECTED_TOKEN("expected {0}, but found {1}", "此处应为 {0}，却遇到 {1}"),
    UNKNOWN_TOKEN("expected {0}, but found {1}, which is no terminal of the grammar", "此处应为 {0}，却遇到 {1}，它不是文法的终结符"),
    DEAD_END("the table has no way on from here, for {0} or any other token", "分析表在此处无路可走，遇到 {0} 或其他任何单词都是如此"),
    UNSETTLED_CONFLICT("the {0} table has a conflict in {1}: {2}", "{0} 分析表的 {1} 有冲突：{2}"),
    ENDLESS_PARSE("the {0} parser would go on for ever here without reading {1}", "{0} 分析器将在此处无限循环，永远不读入 {1}"),
    NOT_A_PAIR("this is not a token pair", "这不是单词的二元式"),
    CODE_ONLY("this pair has only the code {0}, and no text", "该二元式只有种别码 {0}，没有单词本身"),

    END_OF_INPUT("the end of the input", "输入末尾"),
    OR("{0} or {1}", "{0} 或 {1}"),
    OTHERS("{0} others", "其他 {0} 种"),
    TRY_BOTTOM_UP(
            "try --method lalr1, or rewrite the grammar with 'pl0 grammar transform'",
            "可改用 --method lalr1，或用 'pl0 grammar transform' 改写文法"),
    TRY_PREFER_SHIFT("for a dangling else, use --prefer shift; otherwise {0}", "若是悬空 else，请用 --prefer shift；否则{0}"),
    SEE_CONFLICTS("see 'pl0 grammar check' for a method that suits the grammar", "可用 'pl0 grammar check' 查看哪种方法适合该文法"),
    LEFT_RECURSIVE("the grammar is left-recursive; {0}", "文法含有左递归；{0}"),
    PAIR_FORMS(
            "a pair looks like (ident,x), (14,\"x\") or <IDN,x>; give plain text with --file",
            "二元式形如 (ident,x)、(14,\"x\") 或 <IDN,x>；普通文本请用 --file"),
    WRITE_TEXT(
            "write the token's text, as in (7,\"=\"), or use the codes as the grammar's terminals",
            "请写出单词本身，如 (7,\"=\")，或在文法中用种别码作终结符"),
    READ_AS("{0} read as the terminal {1}", "{0} 按终结符 {1} 处理");

    private final String english;
    private final String chinese;

    ParseMessage(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }

    Notice at(Source source, Span span, @Nullable Phrase advice, Object... arguments) {
        return new Notice(source, span, name().toLowerCase(Locale.ROOT).replace('_', '-'), with(arguments), advice);
    }
}
