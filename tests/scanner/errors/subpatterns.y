%subpattern digit r"[0-9]"
%subpattern digit r"\d"
%subpattern early r"(?&late)"
%subpattern late r"x" priority = 1
%regex A r"(?&digits)+"
%regex B r"(?&early)"
%%
s: A B;
