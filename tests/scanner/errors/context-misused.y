%regex A "a"
%regex B "b"
%implied A
%implied B
%indent A I D '('
%indent A I I
%%
s: A B;
