package pl0.theory.regex;

import pl0.source.Code;
import pl0.source.Text;

/** What pl0 says of a Flex file: its mistakes, and where pl0 does not do what Flex's scanner would. */
public final class FlexProblem {
    public static final Code MALFORMED = Code.error("malformed-flex", "{0}", "{0}");
    public static final Code LEFT_OUT = Code.warning("flex-left-out", "'{0}' is left out: {1}", "未处理 '{0}'：{1}");
    public static final Code NAMED = Code.warning(
                    "flex-named",
                    "pl0 chose names where an action returns no single token: {0}",
                    "动作没有返回唯一的单词，名字由 pl0 选定：{0}")
            .withHelp(new Text("an action with 'return NAME;' names its rule", "在动作中写 'return 名字;' 即可为规则命名"));
    public static final Code SKIPPED = Code.warning(
                    "flex-skipped", "this action returns no token, so its matches are skipped", "这个动作不返回单词，所以它匹配的文本被跳过")
            .withHelp(new Text("to list them, end it with 'return NAME;'", "若要列出，请在动作末尾写 'return 名字;'"));
    public static final Code NO_SHORTHAND = Code.warning(
                    "flex-letter", "'{0}' is no class in Flex, and is read as a letter", "'{0}' 在 Flex 中不是字符类，按普通字母处理")
            .withHelp(new Text("write [0-9], [[:alnum:]_] or [[:space:]]", "请写 [0-9]、[[:alnum:]_] 或 [[:space:]]"));
    public static final Code NESTING = Code.warning(
            "flex-nesting",
            "'{0}' is read as the depth of nested comments: the start condition ends when all are closed",
            "'{0}' 按注释的嵌套层数处理：各层都闭合后才退出开始条件");
    public static final Code UNMATCHED = Code.warning(
            "flex-unmatched",
            "no rule matches at the character '{0}' ({1}); Flex copies it to the output, and makes no token",
            "没有规则能从字符 '{0}'（{1}）开始匹配；Flex 把它原样输出，不产生单词");

    // Mistakes
    public static final Text NO_SECTION =
            new Text("a Flex file needs a line '%%' before its rules", "Flex 文件的规则之前须有一行 '%%'");
    public static final Text NO_RULES =
            new Text("no rule follows '%%'; the first rule must not be indented", "'%%' 之后没有规则；第一条规则不能缩进");
    public static final Text NO_DEFINITION = new Text(
            "this line is no definition, which is a name and a pattern; C code goes between '%{' and '%}'",
            "这一行不是定义（名字加模式）；C 代码须写在 '%{' 和 '%}' 之间");
    public static final Text UNCLOSED = new Text("this '{0}' is never closed", "此处的 '{0}' 没有闭合");
    public static final Text UNDEFINED = new Text("'{0}' has no definition", "'{0}' 没有定义");
    public static final Text CIRCULAR = new Text("the definition of '{0}' uses itself", "'{0}' 的定义引用了自身");
    public static final Text UNDECLARED =
            new Text("the start condition '{0}' is not declared with %s or %x", "开始条件 '{0}' 没有用 %s 或 %x 声明");
    public static final Text SPACE_ENDS = new Text(
            "a space ends a Flex pattern, and this one is not complete; write \" \" for a space",
            "Flex 的模式到空格为止，而这个模式还不完整；空格请写成 \" \"");
    public static final Text INNER_CONTEXT = new Text(
            "'{0}' marks context, which cannot stand here; the character itself is \"{0}\"",
            "'{0}' 表示上下文，不能写在这里；字符本身请写成 \"{0}\"");
    public static final Text BRACE = new Text(
            "this '{' starts no count and no name; an action needs a space before it, and the brace itself is \"{\"",
            "此处的 '{' 既不是重复次数也不是名字；动作之前须有空格，花括号本身请写成 \"{\"");
    public static final Text NO_NEXT_ACTION =
            new Text("'|' stands for the next rule's action, but no rule follows", "'|' 表示使用下一条规则的动作，但后面没有规则");
    public static final Text TOO_MANY_CONDITIONS = new Text("there are more than {0} start conditions", "开始条件超过 {0} 个");

    // What is left out, and what pl0 does in its place
    public static final Text CONTEXT = new Text(
            "only trailing context of a fixed row of characters is read, so this rule is not used",
            "只支持由固定个数的字符组成的尾部上下文，所以不使用这条规则");
    public static final Text MOVES_INPUT = new Text(
            "pl0 runs no C, so the token is what the pattern matches and the next starts right after it",
            "pl0 不执行 C 代码，所以单词就是模式匹配的文本，下一个单词紧随其后");
    public static final Text STOPS = new Text("pl0 goes on to the end of the text", "pl0 会继续分析到文本末尾");
    public static final Text CONDITIONAL = new Text(
            "pl0 runs no C, so this rule always goes to the start condition {0}", "pl0 不执行 C 代码，所以这条规则总是转到开始条件 {0}");
    public static final Text ALWAYS_LISTED =
            new Text("pl0 runs no C, so every match of this rule is listed", "pl0 不执行 C 代码，所以这条规则的每次匹配都会列出");
    public static final Text OUTSIDE_ACTION =
            new Text("pl0 runs no C, so only actions change the start condition", "pl0 不执行 C 代码，所以只有动作能改变开始条件");
    public static final Text AFTER_BAR = new Text(
            "to Flex, '|' after a space means the next rule's action; write alternatives without spaces",
            "在 Flex 中，空格后的 '|' 表示使用下一条规则的动作；“或”的两边不能有空格");
    public static final Text INDENTED = new Text("to Flex, an indented line here is C code", "Flex 把此处缩进的行当作 C 代码");
    public static final Text END_TOKEN = new Text("the end of the text is not listed as a token", "文本的末尾不作为单词列出");
    public static final Text BYTES = new Text(
            "pl0 reads characters and not bytes, so this is the character with that code",
            "pl0 按字符而不是字节读取，所以它表示具有该编码的字符");
    public static final Text DIRECTIVE = new Text("pl0 reads the file as if it were not there", "pl0 按没有它的情况读取文件");

    private FlexProblem() {}
}
