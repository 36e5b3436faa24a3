%%
s: ('a'? 'b'?)+ | 'c' maybe* | 'd' separated_list(',', 'e' | 'f'?);
maybe: %empty | 'm';
