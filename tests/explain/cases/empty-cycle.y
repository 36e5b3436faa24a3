/* Empty rules can pile up without end before the token in conflict. */
%define lr.type canonical-lr
%%
s : t 'b' | t s s | %empty ;
t : 'a' 'c' s t | 'a' s 'c' 'c' | %empty ;
