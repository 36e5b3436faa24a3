// unlike Bison: it passes the last word in silence
%parse-param { struct job *job, int depth }
%lex-param { job->scanner } { void * } { scanner }
%%
s: 'a';
