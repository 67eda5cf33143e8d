// The extended language, which holds the classic one.
//
// The parser does not read the lexer's tokens directly. TokenPass stands between them: it turns the words that are not
// reserved into names where they are used as such, and makes the tokens declared below. What remains can be parsed by
// looking at one token, or two for the ';' before 'else'. The dangling 'else' or 'elif' is the only ambiguity.
grammar Pl0;

options {
    caseInsensitive = true;
    contextSuperClass = ParseNode;
}

tokens {
    NEW_NAME,        // the name that a constant or variable declaration introduces
    CLOSING_WHILE,   // the 'while' that ends a 'do'
    LIST_PAREN,      // the '(' around all the items of an input or output statement
    FOR_DO,          // the 'do' after the ')' of a for (;;)
    CASE_ELSE,       // the 'else' that belongs to a 'case'
    FORWARD_BODY,    // the 'forward' that stands for a routine's block
    FINAL_SEMICOLON  // the ';' after the main block
}

// No EOF: text may follow the final '.'.
program     : heading? block FINAL_SEMICOLON? PERIOD ;
heading     : PROGRAM NAME (LEFT_PAREN (NAME (COMMA NAME)*)? RIGHT_PAREN)? SEMICOLON? ;
block       : (constants | variables | routine | forward)* statement ;

constants   : CONST (constant (COMMA constant)* SEMICOLON)+ ;
constant    : NEW_NAME (EQUAL | BECOMES) value ;
value       : sign=(PLUS | MINUS)? atom=(NUMBER | REAL | STRING | NAME) ;

variables   : (VAR | ARRAY | INT) (group SEMICOLON)+ ;
group       : variable (COMMA variable)* (COLON type)? ;
variable    : NEW_NAME (dimensions | LEFT_PAREN bounds (COMMA bounds)* RIGHT_PAREN)? ;
dimensions  : (LEFT_BRACKET range (COMMA range)* RIGHT_BRACKET)+ ;
range       : value ((COLON | DOTS) value)? ;
bounds      : value COLON value ;
type        : (ARRAY dimensions OF)* NAME ;

routine     : (PROCEDURE | FUNCTION) NAME formals? (COLON result=NAME)? SEMICOLON (block | FORWARD_BODY) SEMICOLON ;
forward     : FORWARD NAME SEMICOLON ;
formals     : LEFT_PAREN (formal (separators+=(SEMICOLON | COMMA) formal)*)? RIGHT_PAREN ;
formal      : VAR? name=NAME dimensions? (COLON type)? ;

statements  : statement (SEMICOLON statement)* ;
statement
    : reference (operator=(BECOMES | PLUS_BECOMES | MINUS_BECOMES | TIMES_BECOMES | SLASH_BECOMES) condition
                | operator=PLUS PLUS | operator=MINUS MINUS)?                   # assignmentOrCall
    | (PLUS PLUS | MINUS MINUS) reference                                       # prefixStatement
    | call                                                                      # callStatement
    | ((QUESTION | READ | IN) items | READLN items?)                            # readStatement
    | ((BANG | WRITE | PRINT | OUT) items | WRITELN items?)                     # writeStatement
    | BEGIN statements END                                                      # compoundStatement
    | IF condition THEN statement (SEMICOLON? (ELSE statement | elif))?         # ifStatement
    | CASE condition OF arm (SEMICOLON arm?)* (CASE_ELSE statements)? (END | CEND)  # caseStatement
    | WHILE condition DO statement                                              # whileStatement
    | DO statements CLOSING_WHILE condition                                     # doStatement
    | REPEAT statements UNTIL condition                                         # repeatStatement
    | FOR (counting | clauses) statement                                        # forStatement
    | RETURN condition?                                                         # returnStatement
    |                                                                           # emptyStatement
    ;
elif        : (ELIF | ELSIF) condition THEN statement (SEMICOLON? (ELSE statement | elif))? ;
arm         : label (COMMA label)* COLON statement ;
label       : value (DOTS value)? ;
counting    : NAME BECOMES expression (TO | DOWNTO) expression ((BY | STEP) value)? DO ;
clauses     : LEFT_PAREN statement SEMICOLON condition SEMICOLON statement RIGHT_PAREN FOR_DO? ;
items       : expressions | LIST_PAREN expressions? RIGHT_PAREN ;

// Conditions and expressions share one ladder, so a '(' need not be followed to its end to learn which of them it
// opens. The checker tells them apart by their types.
condition   : conjunct (OR conjunct)* ;
conjunct    : negation (AND negation)* ;
negation    : (NOT | BANG) negation | ODD expression | comparison ;
comparison  : expression ((EQUAL | DOUBLE_EQUAL | NOT_EQUAL | LESS | LESS_EQUAL | GREATER | GREATER_EQUAL) expression)* ;
expression  : term ((PLUS | MINUS) term)* ;
term        : factor ((TIMES | SLASH | DIV | PERCENT | MOD) factor)* ;
factor      : (PLUS | MINUS) factor | NUMBER | REAL | STRING | LEFT_PAREN condition RIGHT_PAREN | reference | call ;
reference   : NAME (arguments | (LEFT_BRACKET expressions RIGHT_BRACKET)+)? ;
call        : CALL NAME arguments? ;
arguments   : LEFT_PAREN expressions? RIGHT_PAREN ;
expressions : condition format? (COMMA condition format?)* ;
format      : COLON expression (COLON expression)? ;

// Reserved words
CONST : 'const' ;  VAR : 'var' ;  PROCEDURE : 'procedure' ;  CALL : 'call' ;  BEGIN : 'begin' ;  END : 'end' ;
IF : 'if' ;  THEN : 'then' ;  ELSE : 'else' ;  WHILE : 'while' ;  DO : 'do' ;  ODD : 'odd' ;

// Words that may also be names
PROGRAM : 'program' ;  FUNCTION : 'function' ;  ARRAY : 'array' ;  OF : 'of' ;
READ : 'read' ;  READLN : 'readln' ;  WRITE : 'write' ;  WRITELN : 'writeln' ;  PRINT : 'print' ;
REPEAT : 'repeat' ;  UNTIL : 'until' ;  FOR : 'for' ;  TO : 'to' ;  DOWNTO : 'downto' ;  RETURN : 'return' ;
DIV : 'div' ;  MOD : 'mod' ;  NOT : 'not' ;  AND : 'and' | '&&' ;  OR : 'or' | '||' ;
BY : 'by' ;  STEP : 'step' ;  INT : 'int' ;  FORWARD : 'forward' ;  IN : 'in' ;  OUT : 'out' ;
CASE : 'case' ;  CEND : 'cend' ;  ELIF : 'elif' ;  ELSIF : 'elsif' ;

// There is no '++' or '--', because a--b is a - (-b).
PLUS : '+' ;  MINUS : '-' ;  TIMES : '*' ;  SLASH : '/' ;  PERCENT : '%' ;
BECOMES : COLON '=' ;  PLUS_BECOMES : '+=' ;  MINUS_BECOMES : '-=' ;  TIMES_BECOMES : '*=' ;  SLASH_BECOMES : '/=' ;
EQUAL : '=' ;  DOUBLE_EQUAL : '==' ;  NOT_EQUAL : '#' | '<>' | '!=' ;
LESS : '<' ;  LESS_EQUAL : '<=' ;  GREATER : '>' ;  GREATER_EQUAL : '>=' ;
QUESTION : '?' ;  BANG : '!' ;  LEFT_BRACKET : '[' ;  RIGHT_BRACKET : ']' ;

// Each of these has a full-width twin, which Chinese keyboards type.
LEFT_PAREN : [(\uFF08] ;  RIGHT_PAREN : [)\uFF09] ;  COMMA : [,\uFF0C] ;
SEMICOLON : [;\uFF1B] ;  COLON : [:\uFF1A] ;  PERIOD : [.\uFF0E] ;  DOTS : PERIOD PERIOD ;

NAME    : LETTER (LETTER | DIGIT | MARK)* ;
NUMBER  : DIGIT+ ;
REAL    : DIGIT* '.' DIGIT+ EXPONENT? | DIGIT+ EXPONENT ;  // Lexer adds the form 2. and the comments that start with #.
STRING  : OPEN_SINGLE '\'' | OPEN_DOUBLE '"' ;
COMMENT : OPEN_BRACE '}' | '(*' PAREN_BODY '*'+ ')' | '/*' SLASH_BODY '*'+ '/' | '//' ~'\n'* ;
SPACE   : [ \t\n\f\u000B]+ -> skip ;

// Mistakes are tokens too, so the lexer never fails and never reads a stretch of text twice.
MALFORMED_NUMBER  : DIGIT+ NAME ;
UNCLOSED_STRING   : OPEN_SINGLE | OPEN_DOUBLE ;
UNCLOSED_COMMENT  : OPEN_BRACE | ('(*' PAREN_BODY | '/*' SLASH_BODY) '*'* ;
ILLEGAL_CHARACTER : . ;

// Characters shows the lexer every other letter as '_', every other space as ' ', and every accent or other digit as MARK.
fragment LETTER      : [a-z_] ;
fragment DIGIT       : [0-9] ;
fragment EXPONENT    : 'e' [+-]? DIGIT+ ;
fragment MARK        : '\u0300' ;
fragment OPEN_SINGLE : '\'' (~['\n] | '\'\'')* ;
fragment OPEN_DOUBLE : '"' (~["\n] | '""')* ;
fragment OPEN_BRACE  : '{' ~'}'* ;
fragment PAREN_BODY  : (~'*' | '*'+ ~[*)])* ;
fragment SLASH_BODY  : (~'*' | '*'+ ~[*/])* ;
