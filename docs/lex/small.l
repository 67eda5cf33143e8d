%option noyywrap caseless
%x COMMENT
DIGIT [[:digit:]]
%%
if                  { return IF; }
[a-z]+              { yylval.name = strdup(yytext); return NAME; }
{DIGIT}+            return NUMBER;
[-+]                return yytext[0];
"/*"                BEGIN(COMMENT);
<COMMENT>"*/"       BEGIN(INITIAL);
<COMMENT>.|\n       ;
<COMMENT><<EOF>>    { yyerror("unclosed comment"); }
[ \t\n]+            ;
