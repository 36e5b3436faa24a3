/* A token whose value some code can read is inserted only if `%insert` makes it. */
%define parse.repair
%token READ INHERITED FREED BELOW MADE UNREAD BANNED
%destructor { free($$); } FREED
%insert { $$ = 1; } MADE
%no-insert BANNED
%%
s: 'r' READ { use($2); } | 'i' heir { use($2); } | 'f' FREED { } | 'b' BELOW peeker
 | 'm' MADE { use($2); } | 'u' replacer { use($2); } | 'n' BANNED;
heir: INHERITED;
peeker: %empty { use($0); };
replacer: UNREAD { $$ = 0; };
%%
--- input
r
i
f
b
m
u
n
--- output
(s 'm' MADE)
(s 'u' (replacer UNREAD))
--- errors
input:1:2: error: syntax error, unexpected end of file, expecting READ
input:2:2: error: syntax error, unexpected end of file, expecting INHERITED
input:3:2: error: syntax error, unexpected end of file, expecting FREED
input:4:2: error: syntax error, unexpected end of file, expecting BELOW
input:5:2: error: syntax error, missing MADE before end of file
input:6:2: error: syntax error, missing UNREAD before end of file
input:7:2: error: syntax error, unexpected end of file, expecting BANNED
