//! What `yyfits` tells a scanner of the user's own, against the prefixes that a naive parser finds viable.

use fastrand::Rng;
use support::Folder;
use support::grammars::{TOKENS, seeds};
use support::naive::survey;

use crate::completion::followers;
use crate::splits::{flags, random_rules};

const HEAD: &str = "%define lr.lookahead nested %contextual 'a' 'b' 'c'\n";
const INTERFACES: [&str; 2] = [
    "%code { #define FORMALS void\n#define FITS yyfits\n}",
    "%define api.pure full %lex-param { yypstate *yyps }
    %code { #define FORMALS YYSTYPE *value, yypstate *parser\n#define FITS(token) yyfits(parser, token)\n}",
];

/// Prints, for each line, the tokens that fit each time that the parser asks for one.
const PROGRAM: &str = r#"%code {
#include <stdio.h>
static char line[256], *at;
static void yyerror(const char *message) { (void)message; }
static int yylex(FORMALS) {
  printf("%s%s%s%s,", FITS(0) ? "EOF" : "", FITS('a') ? "a" : "", FITS('b') ? "b" : "", FITS('c') ? "c" : "");
  return *at == '\n' ? 0 : *at++;
}
};
%%
int main(void) {
  for (; (at = fgets(line, sizeof line, stdin)); puts("")) yyparse();
  return 0;
}
"#;

#[test]
fn a_token_fits_if_it_keeps_the_prefix_viable() {
    let mut compared = 0;
    for seed in seeds(16) {
        let random = &mut Rng::with_seed(seed);
        let rules = random_rules(random, HEAD);
        let text = [HEAD, INTERFACES[seed as usize / 8 % 2], &rules.text(|_| String::new()), PROGRAM].concat();
        let verdicts = survey(&rules, TOKENS, 4, random);
        let lines = Vec::from_iter(verdicts.iter().flat_map(|verdict| verdict.input.iter().chain(b"\n")).copied());
        let output = Folder::new().build(&text, &flags(seed)).execute("parser", lines).succeeded().stdout;
        assert_eq!(output.lines().count(), verdicts.len());
        for (verdict, line) in verdicts.iter().zip(output.lines()) {
            for (length, found) in (0..=verdict.viable).zip(line.split_terminator(',')) {
                let Some(expected) = followers(&verdicts, &verdict.input[..length]) else { continue };
                assert_eq!(found, expected, "seed {seed}: `{}` after {length}\n{text}", verdict.input.escape_ascii());
                compared += 1;
            }
        }
    }
    assert!(compared > 500, "{compared}");
}
