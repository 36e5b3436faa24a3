%regex NAME r"[a-z]+[0-9]"
%regex HEX r"[0-9a-f]{2,}"
%skip r"[^a-z0-9]"
%%
s: NAME HEX '+';
