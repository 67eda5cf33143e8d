package pl0.web.grammar;

import pl0.source.Language;
import pl0.source.Text;
import pl0.theory.grammar.lr.Method;
import pl0.theory.grammar.read.BundledGrammars;
import pl0.web.call.Fields;

/** The grammars in the menu: some that each make one point, and the bundled ones. As a phrase, one is its title. */
enum Example implements Text.Holder {
    LL1(new Text("LL(1): nested lists", "LL(1)：广义表"), Method.LL1, "(a, (a), ())"),
    LEFT_RECURSIVE(new Text("Left-recursive: sums and products", "左递归：加法与乘法"), Method.SLR1, "id + id * id"),
    AMBIGUOUS(new Text("Ambiguous: the dangling else", "二义性：悬空 else"), Method.SLR1, "if c then if c then a else a"),
    LALR1(new Text("LALR(1), but not SLR(1)", "是 LALR(1)，但不是 SLR(1)"), Method.LALR1, "* id = id"),
    LR1(new Text("LR(1), but not LALR(1)", "是 LR(1)，但不是 LALR(1)"), Method.LR1, "q x u"),
    EXPRESSION(new Text("Expressions, with actions", "表达式（带语义动作）"), Method.SLR1, "(a + b) * 3"),
    ASSIGNMENT(new Text("Assignments, with actions", "赋值语句（带语义动作）"), Method.SLR1, "x = a * (b + c)"),
    PL0(new Text("PL/0", "PL/0 语言"), Method.LL1, "var x; begin x := 1; write(x) end."),
    C_SUBSET(new Text("A subset of C", "C 语言的子集"), Method.LL1, "int main() { return 0; }");

    @SuppressWarnings("ImmutableEnumChecker")
    private final Text text;

    private final Method method;
    private final String sentence;

    Example(Text text, Method method, String sentence) {
        this.text = text;
        this.method = method;
        this.sentence = sentence;
    }

    /** That of its file. */
    String stem() {
        return Fields.word(this).replace('_', '-');
    }

    String grammar(Language language) {
        return switch (this) {
            case LL1 -> Lesson.above(Lesson.LL1, """
                S  -> a | ( L )
                L  -> S L' | ε
                L' -> , S L' | ε
                """, language);
            case LEFT_RECURSIVE -> Lesson.above(Lesson.LEFT_RECURSIVE, """
                E -> E + T | T
                T -> T * F | F
                F -> ( E ) | id
                """, language);
            case AMBIGUOUS -> Lesson.above(Lesson.AMBIGUOUS, """
                S -> if c then S
                   | if c then S else S
                   | a
                """, language);
            case LALR1 -> Lesson.above(Lesson.LALR1, """
                S -> L = R | R
                L -> * R | id
                R -> L
                """, language);
            case LR1 -> Lesson.above(Lesson.LR1, """
                S -> p A u | p B v
                   | q B u | q A v
                A -> x
                B -> x
                """, language);
            case EXPRESSION, ASSIGNMENT, PL0, C_SUBSET ->
                BundledGrammars.named(stem()).orElseThrow().text();
        };
    }

    Method method() {
        return method;
    }

    String sentence() {
        return sentence;
    }

    SentenceForm form() {
        return this == PL0 ? SentenceForm.PL0 : this == C_SUBSET ? SentenceForm.C : SentenceForm.TERMINALS;
    }

    @Override
    public Text text() {
        return text;
    }
}
