DIGIT [0-9]
SPACED a /* a comment */
%%
{DIGITS} ;
{SPACED} ;
a{ return 1; }
