package pl0.theory.grammar.read;

import static pl0.source.Severity.ERROR;
import static pl0.source.Severity.WARNING;

import java.util.Locale;
import pl0.source.Language;
import pl0.source.Phrase;
import pl0.source.Severity;

/** The errors and warnings about a grammar file. Users see a constant's name as its {@link #id}: never rename one. */
enum Problem implements Phrase {
    NO_RULES(
            ERROR,
            "the file holds no rule",
            "文件中没有产生式",
            "a rule looks like this: E -> E + T | T",
            "产生式的写法如：E -> E + T | T"),
    MISSING_ARROW(
            ERROR,
            "this line has no arrow and continues no rule",
            "此行没有箭头，也不是上一条产生式的延续",
            "start a further alternative with '|', and a comment with '//'",
            "另一个候选式请以 '|' 开头，注释请以 '//' 开头"),
    BAD_LEFT_SIDE(
            ERROR,
            "the left side of a rule must be one nonterminal",
            "产生式的左部必须是一个非终结符",
            "only context-free grammars are read; write a name with spaces as <rest of sum>",
            "只能读入上下文无关文法；含空格的名字请写成 <rest of sum>"),
    UNCLOSED_TEXT(
            ERROR,
            "this {0} is never closed",
            "此处的 {0} 没有配对的结束符号",
            "if it is a terminal, put it in quotes",
            "如果它是终结符，请加上引号"),
    UNMATCHED_BRACKET(
            ERROR,
            "this '{0}' is read as EBNF, but has no partner",
            "此处的 '{0}' 按 EBNF 处理，但没有与之配对的括号",
            "if it is a terminal, put it in quotes or use --notation bnf",
            "如果它是终结符，请加上引号或使用 --notation bnf"),
    EMPTY_BRACKETS(
            ERROR,
            "these brackets are read as EBNF, but hold nothing",
            "这对括号按 EBNF 处理，但其中没有内容",
            "if they are terminals, put them in quotes or use --notation bnf",
            "如果它们是终结符，请加上引号或使用 --notation bnf"),
    MISPLACED_ACTION(
            ERROR,
            "an action must stand at the end of an alternative, outside brackets",
            "语义动作必须位于候选式的末尾，且不能在括号内",
            "to act earlier, give the action to a new nonterminal with an empty rule",
            "如需提前执行，请引入只有空产生式的新非终结符，把动作交给它"),
    BAD_DECLARATION(
            ERROR,
            "the declaration '{0}' is unknown or incomplete",
            "声明 '{0}' 无法识别或不完整",
            "examples: %start S, %left + -, %prec UMINUS, %prefer shift",
            "例如：%start S、%left + -、%prec UMINUS、%prefer shift"),
    BAD_YACC(
            ERROR,
            "'{0}' does not belong here in a Yacc rule",
            "Yacc 规则中此处不应出现 '{0}'",
            "a Yacc rule looks like this: expr : expr '+' term | term ;",
            "Yacc 规则的写法如：expr : expr '+' term | term ;"),
    UNKNOWN_START(
            ERROR,
            "the start symbol '{0}' has no rule",
            "开始符号 '{0}' 没有产生式",
            "name one of the left sides, such as '{1}'",
            "请指定某条产生式的左部，例如 '{1}'"),
    GRAMMAR_TOO_LARGE(
            ERROR,
            "the grammar passes the limit of {0} {1}",
            "文法超出上限：{0} {1}",
            "split the grammar, and study its parts",
            "请把文法拆开，分别分析"),
    UNREADABLE_CHARACTER(
            ERROR,
            "the character {0} cannot be part of a grammar",
            "文法中不能出现字符 {0}",
            "type it again, or name the file's encoding with --encoding",
            "请重新输入该字符，或用 --encoding 指定文件的编码"),

    NO_RULE_FOR_NAME(
            WARNING,
            "'{0}' has no rule, so it is a terminal",
            "'{0}' 没有产生式，按终结符处理",
            "if that is meant, put it in quotes",
            "如果本意如此，请给它加上引号"),
    DUPLICATE_RULE(
            WARNING,
            "'{0}' already has this alternative, which counts once",
            "'{0}' 已有相同的候选式，只计一次",
            "a bar that is a terminal is written '|', with the quotes",
            "作为终结符的竖线应写成带引号的 '|'"),
    JOINED_SYMBOLS(
            WARNING,
            "'{0}' is read as one terminal",
            "'{0}' 按一个终结符处理",
            "if it is several symbols, put spaces between them or use --symbols letters",
            "如果它是多个符号，请用空格隔开或使用 --symbols letters"),
    JOINED_LINE(
            WARNING,
            "this line is read as more of the alternative above it",
            "此行按上一个候选式的延续处理",
            "if it is a further alternative, start it with '|'",
            "如果它是另一个候选式，请以 '|' 开头"),
    LOOKS_LIKE_EBNF(
            WARNING,
            "this '{0}' is read as a terminal",
            "此处的 '{0}' 按终结符处理",
            "if it is EBNF, use --notation ebnf; if not, put it in quotes",
            "如果它是 EBNF 记号，请使用 --notation ebnf；否则请加上引号"),
    LOOKS_LIKE_TERMINAL(
            WARNING,
            "this '//' starts a comment",
            "此处的 '//' 是注释的开始",
            "if it is a terminal, put it in quotes",
            "如果它是终结符，请加上引号");

    private final Severity severity;
    private final String english;
    private final String chinese;
    private final String englishHelp;
    private final String chineseHelp;

    Problem(Severity severity, String english, String chinese, String englishHelp, String chineseHelp) {
        this.severity = severity;
        this.english = english;
        this.chinese = chinese;
        this.englishHelp = englishHelp;
        this.chineseHelp = chineseHelp;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Severity severity() {
        return severity;
    }

    /** It takes the same arguments as the message. */
    Phrase help() {
        return language -> language == Language.ZH ? chineseHelp : englishHelp;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }
}
