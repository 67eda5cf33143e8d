# A small language.
%helper letter = [A-Za-z]
%helper digit  = [0-9]

%skip       SPACE  = \s+
%keyword    IF     = if
%identifier NAME   = {letter} ({letter} | {digit})*
%constant   NUMBER = {digit}+ (\. {digit}+)?
%operator   RELOP  = "<" | "<=" | "="
