package pl0.theory.grammar.read.tools;

import pl0.source.Code;
import pl0.source.Text;

/** The errors and warnings about Yacc and ANTLR files. */
final class ToolProblem {
    static final Code BAD_ANTLR = Code.error(
                    "bad-antlr", "'{0}' does not belong here in an ANTLR 4 grammar", "ANTLR 4 文法中此处不应出现 '{0}'")
            .withHelp(new Text(
                    "a parser rule looks like this, with its ';': sum : term ('+' term)* ;",
                    "语法规则以 ';' 结尾，写法如：sum : term ('+' term)* ;"));
    static final Code UNFINISHED_RULE = Code.error(
                    "unfinished-rule", "the file ends before '{0}' is complete", "'{0}' 尚未写完，文件就结束了")
            .withHelp(new Text("an ANTLR rule has a ':' and ends with ';'", "ANTLR 规则要有 ':'，并以 ';' 结尾"));
    static final Code NO_PARSER_RULES = Code.error(
                    "no-parser-rules", "this ANTLR grammar has no parser rule", "该 ANTLR 文法没有语法规则")
            .withHelp(new Text(
                    "a parser rule's name starts with a small letter; give the parser's file",
                    "语法规则的名字以小写字母开头；请给出语法分析器的文件"));

    static final Code UNDECLARED_SYMBOL = Code.warning(
                    "undeclared-symbol",
                    "'{0}' is no declared token and has no rule, so Yacc refuses it; here it is a terminal",
                    "'{0}' 既未声明为单词，也没有产生式，Yacc 会报错；此处按终结符处理")
            .withHelp(new Text("correct its spelling, or declare it: %token {0}", "请改正拼写，或声明它：%token {0}"));
    static final Code NO_PRECEDENCE = Code.warning(
                    "no-precedence",
                    "'{0}' has no precedence, so this %prec settles nothing",
                    "'{0}' 没有优先级，此处的 %prec 不能解决任何冲突")
            .withHelp(new Text(
                    "name it after %left, %right, %nonassoc or %precedence",
                    "请在 %left、%right、%nonassoc 或 %precedence 之后声明它"));
    static final Code TOKEN_WITH_RULE = Code.warning(
                    "token-with-rule",
                    "the token '{0}' has a rule, so Yacc refuses it; here it is a nonterminal",
                    "单词 '{0}' 有产生式，Yacc 会报错；此处按非终结符处理")
            .withHelp(new Text("declare a nonterminal with %type, or not at all", "非终结符用 %type 声明，也可以不声明"));
    static final Code UNDEFINED_RULE = Code.warning(
                    "undefined-rule", "'{0}' has no rule in this file, so it is a terminal", "'{0}' 在本文件中没有规则，按终结符处理")
            .withHelp(new Text(
                    "correct its spelling, or copy its rule here: imported files are not read",
                    "请改正拼写，或把它的规则复制过来：import 的文件不会被读入"));

    private ToolProblem() {}
}
