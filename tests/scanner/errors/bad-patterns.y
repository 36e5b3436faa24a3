%regex A r"[a-z"
%regex B r"a{2,1}"
%regex C r"\p{Klingon}"
%regex D r"a(?=b)"
%regex E r"(?-u:\xFF)"
%regex F r"if\b"
%regex G r"^#"
%%
s: A B C D E F G '\351';
