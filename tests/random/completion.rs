//! What a tree says could stand at an offset, against the prefixes that a naive parser finds viable.

use std::fmt::Write;

use fastrand::Rng;
use support::Folder;
use support::driver::Built;
use support::grammars::{TOKENS, seeds};
use support::naive::{Verdict, survey};
use xyacc_bootstrap::syntax::Dialect;
use xyacc_generator::ids::TokenId;
use xyacc_generator::interpreter::{Actions, Interpreter, Sentence};
use xyacc_generator::scanner::Scanner;

use crate::splits::random_rules;

const HEAD: &str = r##"%define lr.lookahead nested %define api.tree.completion %define api.tree
%skip " " %skip NOTE "#" %token 'a' 'b' 'c'
"##;

/// Prints, for each line, the tokens that could stand before each token and at the end.
const C_MAIN: &str = r#"%code { static void yyerror(const char *message) { (void)message; } };
%%
#include <string.h>
int main(void) {
  char line[256];
  while (fgets(line, sizeof line, stdin)) {
    size_t offset, length = strlen(line) - 1;
    yytree *tree;
    yyscan_buffer(line, length);
    yyparse();
    tree = yytree_take();
    for (offset = 0; offset <= length; offset += 3) {
      yykind_t kinds[4];
      int at, count = yytree_expected(tree, offset, kinds, 4);
      for (at = 0; at < count; at++) printf("%s", yykind_name(kinds[at]));
      printf(",");
    }
    printf("\n");
    yytree_free(tree);
  }
  return yylex_destroy();
}
"#;

/// None if the survey has not gone on from `prefix`.
pub fn followers(verdicts: &[Verdict], prefix: &[u8]) -> Option<String> {
    let own = verdicts.iter().find(|it| it.input == prefix && it.viable == prefix.len() && prefix.len() < 4)?;
    let fits =
        |&&token: &&u8| verdicts.iter().any(|it| it.input[..it.viable].starts_with(&[prefix, &[token]].concat()));
    let end = if own.trees.is_empty() { "" } else { "EOF" };
    Some(end.chars().chain(TOKENS.iter().filter(fits).map(|&token| token as char)).collect())
}

#[test]
fn completion_lists_the_tokens_that_keep_a_prefix_viable() {
    let mut compared = 0;
    for seed in seeds(12) {
        let random = &mut Rng::with_seed(seed);
        let rules = random_rules(random, "%define lr.lookahead nested\n");
        let body = rules.text(|_| String::new());
        let built = Built::new(&format!("{HEAD}{body}"), "");
        let verdicts = survey(&rules, TOKENS, 4, random);
        // An automaton may find an error early, and then the tree lacks the tokens before it.
        let is_whole = |it: &&Verdict| !it.trees.is_empty() || built.decisions.lookahead.finite_forks() == 0;
        let cases = Vec::from_iter(verdicts.iter().filter(is_whole));
        let spaced = |it: &&Verdict| String::from_iter(it.input.iter().map(|&token| format!("{}# ", token as char)));
        let texts = Vec::from_iter(cases.iter().map(spaced));
        let folder = Folder::new();
        folder.build(&format!("{HEAD}{body}{C_MAIN}"), &[]);
        let output = folder.execute("parser", texts.join("\n") + "\n").succeeded().stdout;
        let syntax = xyacc_bootstrap::parse(&format!("{HEAD}{body}"), Dialect::default()).into_result().unwrap();
        let scanner = Scanner::build(&syntax, &built.grammar, &built.options, &mut Vec::new());
        let mut interpreter = Interpreter::new(&built.grammar, &built.automaton, &built.decisions, &built.options);
        interpreter.actions = Actions::ignored(scanner.as_ref());
        for ((verdict, text), line) in cases.iter().zip(&texts).zip(output.lines()) {
            let (tokens, scanned, _) = interpreter.scan(text.as_bytes());
            let sentence = Sentence { start: 0, tokens };
            let tree = interpreter.parse_scanned(&sentence, &scanned, None).syntax_tree.unwrap();
            let mut in_rust = String::new();
            for offset in (0..=text.len()).step_by(3) {
                let name = |kind: u16| built.grammar.leaf_name(TokenId(kind.into()));
                write!(in_rust, "{},", String::from_iter(tree.expected(offset).unwrap().into_iter().map(name)))
                    .unwrap();
            }
            assert_eq!(line, in_rust, "seed {seed}: `{text}`\n{body}");
            for (length, found) in (0..=verdict.viable).zip(line.split(',')) {
                let Some(expected) = followers(&verdicts, &verdict.input[..length]) else { continue };
                assert_eq!(found, expected, "seed {seed}: `{text}` after {length}\n{body}");
                compared += 1;
            }
        }
    }
    assert!(compared > 500, "{compared}");
}
