package pl0.web.grammar;

import pl0.source.Language;
import pl0.source.Phrase;
import pl0.source.Text;

/** The comment above an {@link Example}, in lines that fit the editor. */
final class Lesson {
    static final Text LL1 = new Text("The next terminal always\npicks the rule.", "只看下一个终结符，\n就能选定产生式。");
    static final Text LEFT_RECURSIVE =
            new Text("Left recursion suits LR. For\nLL(1) it must be removed.", "左递归适合 LR 分析；\n用于 LL(1) 则须先消除。");
    static final Text AMBIGUOUS =
            new Text("Which if has the else? A shift\ngives it to the nearest.", "else 与哪个 if 配对？\n移进使它与最近的 if 配对。");
    static final Text LALR1 = new Text(
            "FOLLOW(R) holds =, but no =\nfollows an R that is all of S.", "FOLLOW(R) 含有 =，但构成\n整个 S 的 R 之后不会有 =。");
    static final Text LR1 = new Text(
            "LALR(1) merges the states after\nx, and forgets p or q.", "LALR(1) 合并了 x 之后的两个\n状态，便分不清前面是 p 还是 q。");

    private Lesson() {}

    static String above(Phrase lesson, String rules, Language language) {
        return lesson.in(language).replaceAll("(?m)^", "// ") + "\n" + rules;
    }
}
