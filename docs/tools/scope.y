%token NAME NUM
%%
item : { enter(); } NAME '=' NUM
     | NAME '(' ')'
     ;
