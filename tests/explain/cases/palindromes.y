%%
word : 'a' word 'a' | 'b' word 'b' | %empty ;
