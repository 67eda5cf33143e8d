# The tokens of C. The longest match wins, and of equally long ones the first rule.

%helper digit    = [0-9]
%helper hex      = [0-9A-Fa-f]
%helper letter   = [A-Za-z_]
%helper size     = l | L | ll | LL
%helper suffix   = [uU] {size}? | {size} [uU]?
%helper exponent = [eE] [+-]? {digit}+
%helper prefix   = L | u | U | u8
%helper escape   = \\ (. | \n)
%helper inside   = ([^*] | \*+ [^*/])*

%skip space        = [\s\p{Z}]+ | \\ \n
%skip comment      = "/*" {inside} \*+ "/" | "//" (. | \\ \n)*
%skip preprocessor = "#" ([^\n/"] | \\ \n | \" ([^"\\\n] | {escape})* \"? | "/" [^*\n] | "/*" {inside} \*+ "/")*

%keyword keyword = auto | break | case | char | const | continue | default | do | double | else | enum | extern
    | float | for | goto | if | inline | int | long | register | restrict | return | short | signed | sizeof
    | static | struct | switch | typedef | union | unsigned | void | volatile | while
    | _Alignas | _Alignof | _Atomic | _Bool | _Complex | _Generic | _Imaginary | _Noreturn
    | _Static_assert | _Thread_local

%identifier identifier = {letter} ({letter} | {digit})*

%constant integer = ([1-9] {digit}* | 0 [0-7]* | 0 [xX] {hex}+ | 0 [bB] [01]+) {suffix}?
%constant real    = (({digit}+ \. {digit}* | \. {digit}+) {exponent}? | {digit}+ {exponent}) [fFlL]?
    | 0 [xX] ({hex}+ \.? {hex}* | \. {hex}+) [pP] [+-]? {digit}+ [fFlL]?
%char character   = {prefix}? \' ([^'\\\n] | {escape})+ \'
%string string    = {prefix}? \" ([^"\\\n] | {escape})* \"

%operator operator = [-+*/%&|^<>=!] "="? | "++" | "--" | "&&" | "||" | ("<<" | ">>") "="? | "->" | [~?:.]
%delimiter delimiter = [()\[\]{},;] | "..."

%error malformed_number   = \.? {digit} ({digit} | {letter} | \. | [eEpP] [+-])*
%error unclosed_comment   = "/*" {inside} \**
%error unclosed_string    = {prefix}? \" ([^"\\\n] | {escape})*
%error unclosed_character = {prefix}? \' ([^'\\\n] | {escape})*
%error empty_character    = {prefix}? \' \'
