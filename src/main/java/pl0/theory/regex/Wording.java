package pl0.theory.regex;

import pl0.source.Text;

/** The help that goes with a {@link Problem}, and the parts of its text that vary. */
public final class Wording {
    // Help
    public static final Text ESCAPE_IT =
            new Text("for the character itself, put '\\' before it", "若要表示该字符本身，请在前面加 '\\'");
    public static final Text COUNTS = new Text(
            "write {n}, {n,} or {n,m}; a closure is (r)*, and the brace itself is '\\{'",
            "请写成 {n}、{n,} 或 {n,m}；闭包写作 (r)*，花括号本身写作 '\\{'");
    public static final Text ESCAPES = new Text(
            "there are \\d \\w \\s \\D \\W \\S \\n \\t \\r \\f \\v \\xHH \\x{H...} \\p{L}, and '\\' before any sign",
            "可用 \\d \\w \\s \\D \\W \\S \\n \\t \\r \\f \\v \\xHH \\x{H...} \\p{L}，或在符号前加 '\\'");
    public static final Text NO_MEMORY =
            new Text("a finite automaton cannot remember the text that a group matched", "有穷自动机无法记住分组匹配到的文本");
    public static final Text NO_PEEKING = new Text(
            "a regular expression has only union, concatenation and closure; describe the whole word with them",
            "正规式只有或、连接和闭包三种运算；请用它们描述整个符号串");
    public static final Text GROUPS = new Text(
            "there are no flags; write [Aa] for both cases, or %ignore-case in a rule file",
            "不支持标志；大小写均可请写 [Aa]，或在规则文件中使用 %ignore-case");
    public static final Text ANCHORS = new Text(
            "a word matches as a whole; the characters themselves are '\\^' and '\\$'",
            "总是匹配整个符号串；字符本身写作 '\\^' 和 '\\$'");
    public static final Text EMPTIES = new Text(
            "the empty word is 'ε' and the empty language '∅'; for the letter, put it in [ ]",
            "空串写作 'ε'，空集写作 '∅'；若确指该字母，请放在 [ ] 中");
    public static final Text STACKED = new Text(
            "if you mean both, write brackets, as in (a+)?; if not, drop the second", "若确指两个运算，请加括号，如 (a+)?；否则请删去第二个");
    public static final Text RULES =
            new Text("a rule is a name and a regex, as in: NUMBER = [0-9]+", "规则由名字和正规式组成，例如：NUMBER = [0-9]+");
    public static final Text MARKS = new Text(
            "the marks are %helper %skip %error %keyword %identifier %constant %char %string %operator %delimiter %ignore-case",
            "可用的标记有 %helper %skip %error %keyword %identifier %constant %char %string %operator %delimiter %ignore-case");
    public static final Text NOT_LAZY = new Text(
            "say what cannot stand inside, as in: \"/*\" ([^*] | \\*+[^*/])* \\*+ \"/\"",
            "请写明中间不能出现的内容，例如：\"/*\" ([^*] | \\*+[^*/])* \\*+ \"/\"");
    public static final Text QUOTING = new Text(
            "write \"text\" for exact text, \\\" or \\' for a quote, {name} for a definition, | between words, and a comment on a line of its own",
            "原样的文本写作 \"text\"，引号写作 \\\" 或 \\'，引用定义写作 {name}，单词之间用 |，注释须单独成行");
    public static final Text ARROW_ITSELF = new Text(
            "write the regex after it; if you mean this text, put it in double quotes", "请在后面写出正规式；若确指该文本，请加上双引号");
    public static final Text FROM_A_FILE = new Text(
            "{pl0 regex - < FILE} reads a regex from a file, and {pl0 lex} reads a file of rules",
            "从文件读取正规式请用 {pl0 regex - < FILE}；规则文件请用 {pl0 lex}");

    // How something is read
    public static final Text AS_OPERATOR = new Text("the operator '{0}'", "运算符 '{0}' ");
    public static final Text AS_CONCATENATION = new Text("concatenation", "连接运算");
    public static final Text AS_LETTERS = new Text("letters, not as the rule of that name", "普通字母（而不是同名的规则）");
    public static final Text AS_ONE_WORD = new Text("one word, since spaces are ignored", "一个单词（空格被忽略）");
    public static final Text AS_REGEX = new Text("a part of the regex", "正规式的一部分");
    public static final Text AS_TEXT = new Text("exact text, without its quotes", "原样的文本（不含引号）");

    // Why a rule never wins
    public static final Text BEATEN = new Text(
            "whatever it matches goes to an earlier rule, such as '{0}' on line {1}",
            "它能匹配的串都被前面的规则取走，例如第 {1} 行的 '{0}'");
    public static final Text MATCHES_NOTHING = new Text("it matches no text", "它不匹配任何文本");

    public static final Text ERROR_RULE = new Text("'{0}' matches the error rule '{1}'", "'{0}' 匹配了错误规则 '{1}'");

    // Limits
    public static final Text NFA_STATES = new Text("the NFA has more than {0} states", "NFA 的状态超过 {0} 个");
    public static final Text DFA_STATES = new Text("the DFA has more than {0} states", "DFA 的状态超过 {0} 个");
    public static final Text TOO_DEEP = new Text("operators are nested more than {0} deep", "运算符的嵌套超过 {0} 层");
    public static final Text TOO_LONG = new Text("the text has more than {0} characters", "文本超过 {0} 个字符");
    public static final Text TOO_MANY_TOKENS = new Text("the text has more than {0} tokens", "文本中的单词超过 {0} 个");
    public static final Text TOO_MUCH_BACKING_UP =
            new Text("the rules make the lexer read far ahead and back up too often", "这些规则使词法分析器超前搜索和回退得过多");
    public static final Text TOO_MUCH_WORK = new Text(
            "the automaton's tables and sets of states need more work than the limit allows", "自动机的表和状态集所需的计算量超过上限");

    private Wording() {}
}
