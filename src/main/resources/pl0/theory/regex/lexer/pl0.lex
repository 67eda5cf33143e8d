# The tokens of PL/0. The longest match wins, and of equally long ones the first rule.

%helper letter = [\p{L}_]
%helper digit  = [0-9]
%helper power  = [eE] [+\-]? {digit}+
%helper name   = {letter} ({letter} | [\p{Nd}\p{M}])*
%helper single = \' ([^'\n] | \'\')*
%helper double = \" ([^"\n] | \"\")*
%helper braces = "{" [^}]*
%helper parens = "(*" ([^*] | \*+ [^*)])*
%helper starry = "/*" ([^*] | \*+ [^*/])*

%ignore-case

%skip space   = [\s\p{Z}]+
%skip comment = {braces} "}" | {parens} \*+ ")" | {starry} \*+ "/" | "//" .*

%keyword keyword = const | var | procedure | call | begin | end | if | then | else | while | do | odd
    | program | function | array | of | read | readln | write | writeln | print
    | repeat | until | for | to | downto | return | div | mod | not
    | by | step | int | forward | in | out | case | cend | elif | elsif
%keyword and = and | "&&"
%keyword or  = or | "||"

%identifier ident = {name}
%constant number  = {digit}+
# The forms '2.' and '.25' are left out: only a parser can tell whether their dot ends the program.
%constant real    = {digit}+ \. {digit}+ {power}? | {digit}+ {power}
%string string    = {single} \' | {double} \"

%operator plus         = "+"
%operator minus        = "-"
%operator times        = "*"
%operator slash        = "/"
%operator percent      = "%"
%operator becomes      = [:：] "="
%operator plusBecomes  = "+="
%operator minusBecomes = "-="
%operator timesBecomes = "*="
%operator slashBecomes = "/="
%operator equal        = "=" | "=="
%operator notEqual     = "#" | "<>" | "!="
%operator lessThan     = "<"
%operator lessEqual    = "<="
%operator greaterThan  = ">"
%operator greaterEqual = ">="
%operator question     = "?"
%operator exclamation  = "!"

# Chinese keyboards type the full-width twins.
%delimiter lParen    = [(（]
%delimiter rParen    = [)）]
%delimiter lBracket  = "["
%delimiter rBracket  = "]"
%delimiter comma     = [,，]
%delimiter semicolon = [;；]
%delimiter colon     = [:：]
%delimiter period    = [.．]
%delimiter dots      = [.．]{2}

# No rule takes '2x' for one bad token, because '3do' is a number and a keyword.
%error unclosed_string  = {single} | {double}
%error unclosed_comment = {braces} | ({parens} | {starry}) \**
