package pl0.theory.grammar.read;

import pl0.source.Text;

/** What the reader says where a file could be read in several ways: what it chose, and how to choose otherwise. */
public enum Choice implements Text.Holder {
    ENCODING(new Text(
            "the file is not UTF-8 and is read as {0}; {--encoding} names another encoding",
            "文件不是 UTF-8 编码，按 {0} 读取；可用 {--encoding} 指定其他编码")),
    TITLE(new Text(
            "line {0} is skipped as a title; if it is a rule, give it the arrow of the others",
            "第 {0} 行按标题跳过；如果它是产生式，请使用与其他产生式相同的箭头")),
    SEVERAL_RULES(new Text(
            "line {0} is read as several rules; an arrow in quotes would be a terminal",
            "第 {0} 行按多条产生式处理；箭头加上引号则是终结符")),
    SECOND_ARROW(new Text(
            "the second arrow in line {0} is a terminal; a further rule needs its own line",
            "第 {0} 行的第二个箭头按终结符处理；另一条产生式请另起一行")),
    LINE_IS_ALTERNATIVE(new Text(
            "each line under '{0}:' is an alternative; a final ';' would make them one",
            "'{0}:' 之下的每一行是一个候选式；以 ';' 结尾则合为一个")),
    LETTERS(new Text(
            "no alternative has a space, so {0} is read as {1}; {--symbols words} keeps words whole",
            "候选式中都没有空格，因此 {0} 读作 {1}；{--symbols words} 可保持单词完整")),
    WORDS(new Text(
            "'{0}' is read as one terminal; {--symbols letters} splits it",
            "'{0}' 按一个终结符处理；{--symbols letters} 可将其拆开")),
    SPLIT(new Text("'{0}' is read as '{1}'; in quotes it would be one terminal", "'{0}' 读作 '{1}'；加上引号则是一个终结符")),
    EMPTY(new Text(
            "'{0}' is read as the empty string; with {--epsilon eps} it is a terminal",
            "'{0}' 按空串处理；使用 {--epsilon eps} 则它是终结符")),
    NOT_EMPTY(new Text(
            "'{0}' is read as a terminal; with {--epsilon '{0}'} it is the empty string",
            "'{0}' 按终结符处理；使用 {--epsilon '{0}'} 则它表示空串")),
    EMPTY_IS_TERMINAL(new Text(
            "'{0}' beside other symbols is read as a terminal; alone it is the empty string",
            "与其他符号并列的 '{0}' 按终结符处理；单独出现时表示空串")),
    EBNF(new Text(
            "EBNF is rewritten to plain rules for {0}; with {--notation bnf} its brackets are terminals",
            "EBNF 已改写为 {0} 的普通产生式；使用 {--notation bnf} 则括号是终结符")),
    BNF(new Text(
            "[ ] and { } are read as terminals; with {--notation ebnf} they are options and repetitions",
            "[ ] 和 { } 按终结符处理；使用 {--notation ebnf} 则表示可选和重复")),
    COMMAS(new Text(
            "commas only separate symbols, as in ISO EBNF; a comma in quotes is a terminal",
            "逗号只用来分隔符号（ISO EBNF）；加上引号的逗号才是终结符")),
    TERMINATOR(new Text(
            "the final '{0}' only ends a rule; in quotes it would be a terminal", "末尾的 '{0}' 只表示产生式结束；加上引号则是终结符")),
    FINAL_SEMICOLON(new Text(
            "the final ';' in line {0} is read as a terminal; it only ends a rule where every rule ends with one",
            "第 {0} 行末尾的 ';' 按终结符处理；只有每条产生式都以它结尾时，它才表示产生式结束")),
    LAST_LINE(new Text(
            "the last line, '{0}', is skipped as the end of the grammar; a terminal belongs on the line of its rule",
            "最后一行 '{0}' 按文法的结束标志跳过；如果它是终结符，请与所在的产生式写在同一行")),
    DOUBLE_BAR(
            new Text("'||' is read as a terminal; '| |' would be an empty alternative", "'||' 按终结符处理；'| |' 才表示空的候选式")),
    RANGE(new Text(
            "'...' stands for the characters between '{0}' and '{1}'; in quotes it would be a terminal",
            "'...' 表示 '{0}' 与 '{1}' 之间的各个字符；加上引号则是终结符")),
    KEYWORD(new Text(
            "'{0}' without brackets is read as a terminal; the nonterminal is <{0}>",
            "不带尖括号的 '{0}' 按终结符处理；非终结符写作 <{0}>")),
    BRACKETED(new Text(
            "<{0}> is read as the nonterminal {0}; '<' and '>' in quotes would be terminals",
            "<{0}> 按非终结符 {0} 处理；'<' 和 '>' 加上引号则是终结符")),
    YACC(new Text(
            "the rules are read as Yacc, and code in { } is skipped; with {--notation ebnf} it is a repetition",
            "按 Yacc 规则读入，{ } 中的代码被跳过；使用 {--notation ebnf} 则表示重复")),
    END_MARKER(new Text(
            "'{0}' in the rules is an ordinary terminal, not the end marker; {--end-marker} names another marker",
            "产生式中的 '{0}' 是普通终结符，不是输入结束符；可用 {--end-marker} 另选结束符"));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Text text;

    Choice(Text text) {
        this.text = text;
    }

    @Override
    public Text text() {
        return text;
    }
}
