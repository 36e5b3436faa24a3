/* Forks: the conflicts that later tokens decide. An automaton decides the first YYLR_FINITE_FORKS.
   The others are splits, which the recogniser decides. */

XY_FORK_TABLES

#define YYLR_FORK(action) ((action)-YYLR_FAIL - 1)
#define YYLR_CHOICES(fork) YY_CAST(unsigned, yylr_fork_choices[(fork) + 1] - yylr_fork_choices[fork])
#define YYLR_CHOICE(fork, index) YY_CAST(unsigned, yylr_choice_action[yylr_fork_choices[fork] + (index)])
#define YYLR_IS_SPLIT(action) ((action) > YYLR_FAIL + YYLR_FINITE_FORKS)
