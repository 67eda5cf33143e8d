/* C11 without _Atomic, with typedef names as tokens of their own. Its only conflict is the dangling else. */

%token NAME TYPE_NAME INTEGER REAL CHARACTER STRING
%token ARROW INCREMENT DECREMENT SHL SHR LE GE EQ NE AND OR DOTS
%token MUL_TO DIV_TO MOD_TO ADD_TO SUB_TO SHL_TO SHR_TO AND_TO XOR_TO OR_TO
%token TYPEDEF EXTERN STATIC AUTO REGISTER INLINE CONST RESTRICT VOLATILE
%token VOID CHAR SHORT INT LONG FLOAT DOUBLE SIGNED UNSIGNED BOOL COMPLEX STRUCT UNION ENUM
%token CASE DEFAULT IF ELSE SWITCH WHILE DO FOR GOTO CONTINUE BREAK RETURN SIZEOF
%token ALIGNAS ALIGNOF GENERIC NORETURN STATIC_ASSERT THREAD_LOCAL

%%

unit : external | unit external ;
external : function | declaration ;
function : specifiers declarator block | specifiers declarator old_parameters block ;
old_parameters : declaration | old_parameters declaration ;

declaration : specifiers ';' | specifiers definitions ';' | assertion ;
assertion : STATIC_ASSERT '(' conditional ',' STRING ')' ';' ;
specifiers : storage | storage specifiers | type | type specifiers | qualifier | qualifier specifiers
    | manner | manner specifiers | alignment | alignment specifiers ;
definitions : definition | definitions ',' definition ;
definition : declarator | declarator '=' initializer ;
storage : TYPEDEF | EXTERN | STATIC | THREAD_LOCAL | AUTO | REGISTER ;
type : VOID | CHAR | SHORT | INT | LONG | FLOAT | DOUBLE | SIGNED | UNSIGNED | BOOL | COMPLEX
    | record | enumeration | TYPE_NAME ;
qualifier : CONST | RESTRICT | VOLATILE ;
manner : INLINE | NORETURN ;
alignment : ALIGNAS '(' type_name ')' | ALIGNAS '(' conditional ')' ;

record : record_kind '{' members '}' | record_kind NAME '{' members '}' | record_kind NAME ;
record_kind : STRUCT | UNION ;
members : member | members member ;
member : type_words ';' | type_words fields ';' | assertion ;
type_words : type | type type_words | qualifier | qualifier type_words ;
fields : field | fields ',' field ;
field : declarator | ':' conditional | declarator ':' conditional ;
enumeration : ENUM '{' enumerators '}' | ENUM '{' enumerators ',' '}'
    | ENUM NAME '{' enumerators '}' | ENUM NAME '{' enumerators ',' '}' | ENUM NAME ;
enumerators : enumerator | enumerators ',' enumerator ;
enumerator : NAME | NAME '=' conditional ;

declarator : direct | pointer direct ;
direct : NAME | '(' declarator ')'
    | direct '[' ']' | direct '[' '*' ']' | direct '[' assignment ']'
    | direct '[' qualifiers ']' | direct '[' qualifiers '*' ']' | direct '[' qualifiers assignment ']'
    | direct '[' STATIC assignment ']' | direct '[' STATIC qualifiers assignment ']'
    | direct '[' qualifiers STATIC assignment ']'
    | direct '(' ')' | direct '(' signature ')' | direct '(' names ')' ;
pointer : '*' | '*' qualifiers | '*' pointer | '*' qualifiers pointer ;
qualifiers : qualifier | qualifiers qualifier ;
signature : parameters | parameters ',' DOTS ;
parameters : parameter | parameters ',' parameter ;
parameter : specifiers | specifiers declarator | specifiers abstract ;
names : NAME | names ',' NAME ;
type_name : type_words | type_words abstract ;
abstract : pointer | nameless | pointer nameless ;
nameless : '(' abstract ')'
    | '[' ']' | '[' '*' ']' | '[' assignment ']' | '[' qualifiers ']' | '[' qualifiers assignment ']'
    | '[' STATIC assignment ']' | '[' STATIC qualifiers assignment ']' | '[' qualifiers STATIC assignment ']'
    | nameless '[' ']' | nameless '[' '*' ']' | nameless '[' assignment ']'
    | nameless '[' qualifiers ']' | nameless '[' qualifiers assignment ']' | nameless '[' STATIC assignment ']'
    | nameless '[' STATIC qualifiers assignment ']' | nameless '[' qualifiers STATIC assignment ']'
    | '(' ')' | '(' signature ')' | nameless '(' ')' | nameless '(' signature ')' ;

initializer : assignment | '{' initializers '}' | '{' initializers ',' '}' ;
initializers : initializer | designators '=' initializer
    | initializers ',' initializer | initializers ',' designators '=' initializer ;
designators : designator | designators designator ;
designator : '[' conditional ']' | '.' NAME ;

statement : labelled | block | simple | selection | loop | jump ;
labelled : NAME ':' statement | CASE conditional ':' statement | DEFAULT ':' statement ;
block : '{' '}' | '{' block_items '}' ;
block_items : block_item | block_items block_item ;
block_item : declaration | statement ;
simple : ';' | expression ';' ;
selection : IF '(' expression ')' statement | IF '(' expression ')' statement ELSE statement
    | SWITCH '(' expression ')' statement ;
loop : WHILE '(' expression ')' statement | DO statement WHILE '(' expression ')' ';'
    | FOR '(' simple simple ')' statement | FOR '(' simple simple expression ')' statement
    | FOR '(' declaration simple ')' statement | FOR '(' declaration simple expression ')' statement ;
jump : GOTO NAME ';' | CONTINUE ';' | BREAK ';' | RETURN ';' | RETURN expression ';' ;

expression : assignment | expression ',' assignment ;
assignment : conditional | unary becomes assignment ;
becomes : '=' | MUL_TO | DIV_TO | MOD_TO | ADD_TO | SUB_TO | SHL_TO | SHR_TO | AND_TO | XOR_TO | OR_TO ;
conditional : disjunction | disjunction '?' expression ':' conditional ;
disjunction : conjunction | disjunction OR conjunction ;
conjunction : bit_or | conjunction AND bit_or ;
bit_or : bit_xor | bit_or '|' bit_xor ;
bit_xor : bit_and | bit_xor '^' bit_and ;
bit_and : equality | bit_and '&' equality ;
equality : relation | equality EQ relation | equality NE relation ;
relation : shift | relation '<' shift | relation '>' shift | relation LE shift | relation GE shift ;
shift : sum | shift SHL sum | shift SHR sum ;
sum : product | sum '+' product | sum '-' product ;
product : cast | product '*' cast | product '/' cast | product '%' cast ;
cast : unary | '(' type_name ')' cast ;
unary : postfix | INCREMENT unary | DECREMENT unary | sign cast
    | SIZEOF unary | SIZEOF '(' type_name ')' | ALIGNOF '(' type_name ')' ;
sign : '&' | '*' | '+' | '-' | '~' | '!' ;
postfix : primary | postfix '[' expression ']' | postfix '(' ')' | postfix '(' arguments ')'
    | postfix '.' NAME | postfix ARROW NAME | postfix INCREMENT | postfix DECREMENT
    | '(' type_name ')' '{' initializers '}' | '(' type_name ')' '{' initializers ',' '}' ;
arguments : assignment | arguments ',' assignment ;
primary : NAME | constant | strings | '(' expression ')' | generic ;
constant : INTEGER | REAL | CHARACTER ;
strings : STRING | strings STRING ;
generic : GENERIC '(' assignment ',' associations ')' ;
associations : association | associations ',' association ;
association : type_name ':' assignment | DEFAULT ':' assignment ;
