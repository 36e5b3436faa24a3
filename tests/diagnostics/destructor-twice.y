%destructor { } 'a' <*>
%destructor { } 'a' <*>
%printer { } 'a' 3
%%
s: 'b';
