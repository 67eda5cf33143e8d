package pl0.web.grammar;

import pl0.source.Language;
import pl0.source.Phrase;

/** The comment above an {@link Example}, in lines that fit the editor. */
enum Lesson implements Phrase {
    LL1("The next terminal always\npicks the rule.", "只看下一个终结符，\n就能选定产生式。"),
    LEFT_RECURSIVE("Left recursion suits LR. For\nLL(1) it must be removed.", "左递归适合 LR 分析；\n用于 LL(1) 则须先消除。"),
    AMBIGUOUS("Which if has the else? A shift\ngives it to the nearest.", "else 与哪个 if 配对？\n移进使它与最近的 if 配对。"),
    LALR1("FOLLOW(R) holds =, but no =\nfollows an R that is all of S.", "FOLLOW(R) 含有 =，但构成\n整个 S 的 R 之后不会有 =。"),
    LR1("LALR(1) merges the states after\nx, and forgets p or q.", "LALR(1) 合并了 x 之后的两个\n状态，便分不清前面是 p 还是 q。");

    private final String english;
    private final String chinese;

    Lesson(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    String above(String rules, Language language) {
        return in(language).replaceAll("(?m)^", "// ") + "\n" + rules;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }
}
