package pl0.web.grammar;

import java.util.regex.Pattern;
import pl0.source.Language;
import pl0.source.Phrase;

/** Advice names flags and commands. On the page, it names the controls that stand for them. */
enum Control implements Phrase {
    WORDS("--symbols words", "the option “Symbols: Words”", "选项“符号：单词”"),
    LETTERS("--symbols letters", "the option “Symbols: Letters”", "选项“符号：字母”"),
    BNF("--notation bnf", "the option “Notation: BNF”", "选项“记法：BNF”"),
    EBNF("--notation ebnf", "the option “Notation: EBNF”", "选项“记法：EBNF”"),
    EPSILON("--epsilon '?(\\S+?)'?(?= )", "the option “Empty string: $1”", "选项“空串：$1”"),
    END_MARKER("--end-marker", "the option “End marker”", "选项“结束符”"),
    ENCODING("--encoding", "the command line's --encoding", "命令行的 --encoding "),
    ORDER("--order", "“Order”", "“顺序”"),
    METHOD("--method lalr1", "the method LALR(1)", " LALR(1) 方法"),
    PREFER_SHIFT("--prefer shift", "“Prefer shift”", "“移进优先”"),
    AROUND("--around N", "“Around state”", "“中心状态”"),
    FILE("--file", "“Terminals”", "“终结符”方式"),
    TRANSFORM("'pl0 grammar transform'", "“Transform”", "“改写”"),
    CHECK("'pl0 grammar check'", "“Classes”", "“文法类”"),
    LL1("'pl0 grammar ll1'", "its LL(1) table", "它的 LL(1) 分析表");

    private final Pattern inEnglish;
    private final Pattern inChinese;
    private final String english;
    private final String chinese;

    Control(String command, String english, String chinese) {
        this.inEnglish = Pattern.compile(command);
        this.inChinese = Pattern.compile(" ?" + command + " ?");
        this.english = english;
        this.chinese = chinese;
    }

    static Phrase named(Phrase advice) {
        return language -> named(advice.in(language), language);
    }

    static String named(String advice, Language language) {
        String text = advice;
        for (Control control : values()) {
            Pattern command = language == Language.ZH ? control.inChinese : control.inEnglish;
            text = command.matcher(text).replaceAll(control.in(language));
        }
        return text;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }
}
