// flags: -Dlr.type=ielr -Dparse.lac=ful -Dnothing
%define lr.type lalr
%%
s: 'a';
