%language "rust"
%regex RAW "[^;]+" in(raw) pop
%%
command: "say" { yy.push_mode(yy::mode::RAW) } RAW ';' | "tell" { yy.mode = yy::mode::RAW } RAW ';';
