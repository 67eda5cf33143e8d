NAME = [a-z]+
IF   = if
%skip SPACE = \s+
