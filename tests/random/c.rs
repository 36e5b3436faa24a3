//! Generated C parsers against the naive parser.

use fastrand::Rng;

use support::Folder;
use support::driver::{Built, Parse};
use support::grammars::{Rules, TOKENS, seeds};
use support::naive::{Verdict, survey};

const PROLOGUE: &str = r#"%locations
%{
#include <stdio.h>
static char line[256];
static int tokens_read, reductions, tree[4096];
static int yylex(void);
static void yyerror(const char *message);
%}
"#;

/// For each line it prints a `Parse`. A token's value and column are its index.
const EPILOGUE: &str = r#"%%
static int yylex(void) {
  yylval = yylloc.first_column = tokens_read++;
  return line[yylval] == '\n' ? 0 : line[yylval];
}
static void yyerror(const char *message) { printf("Error(%d)\n", yylloc.first_column); }
int main(void) {
  int i;
  while (fgets(line, sizeof line, stdin)) {
    tokens_read = reductions = 0;
    if (yyparse()) continue;
    printf("Tree([");
    for (i = 0; i < reductions; i++) printf(i ? ", %d" : "%d", tree[i]);
    printf("])\n");
  }
  return 0;
}
"#;

/// Each action notes its rule, if the values of its tokens are right.
pub fn program(rules: &Rules) -> String {
    program_with(rules, |_| String::new())
}

pub fn program_with(rules: &Rules, directives: impl Fn(usize) -> String) -> String {
    let body = rules.text(|rule| {
        let tokens = (1..).zip(&rules.0[rule].1).filter(|(_, symbol)| TOKENS.contains(symbol));
        let checks: String = tokens.map(|(position, token)| format!(" && line[${position}] == {token}")).collect();
        format!("{} {{ tree[reductions++] = 1{checks} ? {rule} : -1; }}", directives(rule))
    });
    [PROLOGUE, &body, EPILOGUE].concat()
}

/// Checks `count` grammars that `wanted` picks among those with no conflict left under `settings`.
fn check(count: u64, settings: &str, wanted: impl Fn(&Built) -> bool) {
    for seed in seeds(count) {
        let random = &mut Rng::with_seed(seed);
        let (text, built, verdicts) = loop {
            let rules = Rules::random(random, TOKENS);
            let text = program(&rules);
            let built = Built::new(&text, settings);
            if rules.0.len() >= 5 && built.is_free_of_conflicts() && wanted(&built) {
                break (text, built, survey(&rules, TOKENS, 5, random));
            }
        };
        let style = ["-Dparse.style=tables", "-Dparse.style=code"][seed as usize % 2];
        let input: Vec<u8> = verdicts.iter().flat_map(|verdict| verdict.input.iter().chain(b"\n")).copied().collect();
        let output =
            Folder::new().build(&text, &[style, &format!("-D{settings}")]).execute("parser", input).succeeded();
        assert_eq!(output.stdout.lines().count(), verdicts.len(), "{text}");
        for (Verdict { input, mut trees, viable }, line) in verdicts.into_iter().zip(output.stdout.lines()) {
            // Where a fork can report an error early, the tests of the automata say how often.
            let expected = match trees.pop() {
                Some(tree) => Parse::Tree(tree),
                None if built.decisions.lookahead.forks.is_empty() => Parse::Error(viable),
                None => built.parse(&input),
            };
            assert_eq!(line, format!("{expected:?}"), "`{}` with {style}\n{text}", input.escape_ascii());
        }
    }
}

#[test]
fn lalr_parsers_give_the_naive_parsers_trees_and_errors() {
    check(16, "lr.lookahead=1", |_| true);
}

#[test]
fn parsers_that_look_ahead_give_the_naive_parsers_trees() {
    check(8, "lr.lookahead=unbounded", |built| !built.decisions.lookahead.forks.is_empty());
}

#[test]
fn parsers_that_look_unboundedly_far_give_the_naive_parsers_trees() {
    check(4, "lr.lookahead=unbounded", |built| !built.decisions.lookahead.checkpoints().is_empty());
}
