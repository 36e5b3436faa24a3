/* unlike flex: it goes on, and takes the rule for one with no condition */
%x COMMENT
%%
<COMENT>a ;
