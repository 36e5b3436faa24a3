/* flags: -l */
%%
a ;
