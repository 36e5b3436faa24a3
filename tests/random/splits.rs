//! `lr.lookahead nested` and GLR, on grammars with any conflicts, against every reading of each input.

use fastrand::Rng;
use xyacc_generator::decisions::Outcome;
use xyacc_generator::ids::TokenId;
use xyacc_generator::interpreter::{Ending, Event, Interpreter, Sentence};
use xyacc_generator::options::LrType;

use crate::c::program_with;
use crate::readings::{Readings, Weight};
use support::Folder;
use support::driver::{Built, Parse};
use support::grammars::{Rules, TOKENS, seeds};
use support::naive::{Verdict, survey};

const NESTED: &str = "%define lr.lookahead nested\n";
const TYPES: [&str; 4] = ["lalr", "canonical-lr", "slr", "canonical-lr"];

/// A grammar with no cycle, and with a conflict that only a run decides.
pub fn random_rules(random: &mut Rng, head: &str) -> Rules {
    loop {
        let rules = Rules::random(random, TOKENS);
        let text = rules.text(|_| String::new());
        if Built::new(&text, "").grammar.refuse_cycles().is_empty()
            && !Built::new(&format!("{head}{text}"), "").is_free_of_conflicts()
        {
            return rules;
        }
    }
}

/// Every other grammar has a `%dprec` on some rules.
fn random_ranks(random: &mut Rng, seed: u64, rules: &Rules) -> Vec<u32> {
    let highest = [0, 1, 0, 3, 0, 30][seed as usize / 4 % 6];
    rules.0.iter().map(|_| random.u32(..=highest)).collect()
}

fn dprec(rank: u32) -> String {
    if rank > 0 { format!("%dprec {rank}") } else { String::new() }
}

/// Of the readings that the ranks keep, the first in yacc's order, or else the first token that none can take.
fn expected(rules: &Rules, ranks: &[u32], verdict: &Verdict) -> Option<Parse> {
    if verdict.trees.is_empty() {
        return Some(Parse::Error(verdict.viable));
    }
    let mut readings = Readings::new(rules, &verdict.input);
    readings.ranks = ranks;
    let first = readings.all()?.into_iter().min().expect("a sentence has a reading");
    Some(Parse::Tree(first.into_iter().flatten().collect()))
}

/// A tie may rule out the rival that outranks another reading, and that one wins if it comes earlier in yacc's order.
fn wins_after_tie(rules: &Rules, ranks: &[u32], input: &[u8], is_found: impl Fn(Parse) -> bool) -> bool {
    let mut readings = Readings::new(rules, input);
    let all = readings.all();
    readings.ranks = ranks;
    let first = readings.all().filter(|kept| kept.len() > 1).and_then(|kept| kept.into_iter().min());
    // As in `expected`, readings that are too many to list decide nothing.
    let Some(all) = all else { return first.is_some() };
    let mut earlier = all.into_iter().filter(|moves| Some(moves) < first.as_ref());
    earlier.any(|moves| is_found(Parse::Tree(moves.into_iter().flatten().collect())))
}

#[test]
fn nested_takes_the_first_reading_or_fails_where_the_last_does() {
    let (mut proofs, mut ambiguities) = (0, 0);
    for seed in seeds(240) {
        let random = &mut Rng::with_seed(seed);
        let rules = random_rules(random, NESTED);
        let ranks = random_ranks(random, seed, &rules);
        let body = rules.text(|rule| dprec(ranks[rule]));
        let text = format!("{NESTED}%define lr.type {}\n{body}", TYPES[seed as usize % 4]);
        let Built { grammar, automaton, decisions, options } = &Built::new(&text, "");
        let interpreter = Interpreter::new(grammar, automaton, decisions, options);
        proofs += decisions.conflicts.iter().filter(|conflict| conflict.outcome == Outcome::DefaultSurvives).count();
        let token = |&byte: &u8| grammar.tokens.ids().find(|&token| grammar.tokens[token].character == Some(byte));
        let verdicts = survey(&rules, TOKENS, 4, random);
        for verdict in &verdicts {
            let Some(expected) = expected(&rules, &ranks, verdict) else { continue };
            ambiguities += usize::from(verdict.trees.len() > 1);
            let tokens = verdict.input.iter().map(|byte| token(byte).unwrap_or(TokenId::UNDEFINED)).collect();
            let mut reduced = Vec::new();
            let parse = interpreter.parse(&Sentence { start: 0, tokens }, |step| {
                reduced.extend(if let Event::Reduce(rule) = step.event { rule.checked_sub(1) } else { None });
            });
            let case = format!("seed {seed}: `{}`\n{text}", verdict.input.escape_ascii());
            match (parse.ending, &parse.faults[..]) {
                (Ending::Accepted(_), []) => {
                    let found = Parse::Tree(reduced);
                    if found != expected && !wins_after_tie(&rules, &ranks, &verdict.input, |it| it == found) {
                        panic!("{found:?} is not {expected:?} in {case}");
                    }
                }
                // An automaton may find an error early.
                (Ending::Aborted, [fault]) if decisions.lookahead.finite_forks() > 0 => {
                    assert!(matches!(expected, Parse::Error(at) if fault.position <= at), "{case}");
                }
                (Ending::Aborted, [fault]) => {
                    assert_eq!(Parse::Error(fault.position), expected, "{case}");
                    // The other constructions may reduce on the wrong token before they split.
                    for byte in TOKENS.iter().filter(|_| options.lr.kind == LrType::Canonical) {
                        let longer = [&verdict.input[..fault.position], &[*byte]].concat();
                        let is_wrong = |it: &Verdict| it.viable == fault.position && it.input.starts_with(&longer);
                        let is_listed = token(byte).is_some_and(|token| fault.expected.contains(&token));
                        assert_ne!(is_listed, verdicts.iter().any(is_wrong), "`{}` after {case}", *byte as char);
                    }
                }
                _ => panic!("{case}"),
            }
        }
    }
    assert!(proofs > 0 && ambiguities > 500, "{proofs} {ambiguities}");
}

fn lines(verdicts: &[Verdict]) -> Vec<u8> {
    verdicts.iter().flat_map(|verdict| verdict.input.iter().chain(b"\n")).copied().collect()
}

/// Each mix of style, interface and LAC in turn.
pub fn flags(seed: u64) -> [&'static str; 3] {
    let pick = |bit: u64, flags: [&'static str; 2]| flags[(seed >> bit & 1) as usize];
    [
        pick(0, ["-Dparse.style=tables", "-Dparse.style=code"]),
        pick(1, ["-Dapi.push-pull=pull", "-Dapi.push-pull=both"]),
        pick(2, ["-Dparse.lac=none", "-Dparse.lac=full"]),
    ]
}

#[test]
fn so_do_c_parsers() {
    for seed in seeds(24) {
        let random = &mut Rng::with_seed(seed);
        let rules = random_rules(random, NESTED);
        let ranks = random_ranks(random, seed, &rules);
        let text = format!("{NESTED}{}", program_with(&rules, |rule| dprec(ranks[rule])));
        let verdicts = survey(&rules, TOKENS, 4, random);
        let may_be_early = Built::new(&text, "").decisions.lookahead.finite_forks() > 0;
        let output = Folder::new().build(&text, &flags(seed)).execute("parser", lines(&verdicts)).succeeded().stdout;
        assert_eq!(output.lines().count(), verdicts.len(), "seed {seed}\n{text}");
        for (verdict, line) in verdicts.iter().zip(output.lines()) {
            let is_excused = may_be_early && verdict.trees.is_empty() && line.starts_with("Error")
                || wins_after_tie(&rules, &ranks, &verdict.input, |it| format!("{it:?}") == line);
            if let Some(expected) = expected(&rules, &ranks, verdict).filter(|_| !is_excused) {
                assert_eq!(line, format!("{expected:?}"), "seed {seed}: `{}`\n{text}", verdict.input.escape_ascii());
            }
        }
    }
}

/// Each line is parsed whole, and then again with each of its first actions made to fail. Every value must be
/// taken by an action, or else be destroyed once.
const OWNERS: &str = r#"%glr-parser %locations %define api.pure %define api.value.immutable
%destructor { destroyed[$$]++; } <>
%{
#include <stdio.h>
#include <string.h>
#define ROOM 100000
static char line[256], is_taken[ROOM], destroyed[ROOM];
static unsigned numbers[ROOM], result;
static int tokens_read, values, actions, failing;
static int make(unsigned number) {
  is_taken[values] = destroyed[values] = 0, numbers[values] = number;
  return values++;
}
static unsigned take(int value) { return is_taken[value] = 1, numbers[value]; }
static int add(int first, int second) { return make(take(first) + take(second)); }
#define RULE(into, number) \
  do { \
    unsigned product = (number); \
    if (++actions != failing) into = make(product); else if (failing % 2) YYERROR; else YYABORT; \
  } while (0)
%}
%code {
static int yylex(YYSTYPE *value, YYLTYPE *at) {
  at->first_column = tokens_read++;
  if (line[at->first_column] == '\n') return 0;
  *value = make(tokens_read);
  return line[at->first_column];
}
static void yyerror(YYLTYPE *at, const char *message) {
  if (!failing) printf(strcmp(message, "syntax error") ? "%s" : "%s %d", message, at->first_column);
}
}
%start top
"#;

const MAIN: &str = r#"top: S { result = take($1); $$ = make(0); };
%%
int main(void) {
  while (fgets(line, sizeof line, stdin)) {
    for (failing = 0; failing < 12; failing++) {
      tokens_read = values = actions = 0;
      if (!yyparse() && !failing) printf("%u", result);
      while (values--)
        if (is_taken[values] + destroyed[values] != 1) printf(" fault at %d with action %d", values, failing);
    }
    printf("\n");
  }
  return 0;
}
"#;

/// Most grammars merge all, and the others rank some rules or leave them to be ambiguous.
pub fn random_weights(random: &mut Rng, count: usize) -> Vec<Weight> {
    let (ranks, merges) =
        [(0..=0, 0), (0..=0, 0), (1..=3, 0), (1..=9, 9), (0..=2, 2), (0..=0, 99)][random.usize(..6)].clone();
    (0..count).map(|_| (random.u32(ranks.clone()), random.u32(..9) >= merges)).collect()
}

#[test]
fn glr_parsers_rank_and_merge_the_readings_and_lose_no_value() {
    for seed in seeds(24) {
        let random = &mut Rng::with_seed(seed);
        let rules = random_rules(random, "");
        let weights = random_weights(random, rules.0.len());
        let body = rules.text(|rule| {
            let factors: String = (1..=rules.0[rule].1.len()).map(|at| format!(" * take(${at})")).collect();
            let rank = dprec(weights[rule].0);
            let merge = if weights[rule].1 { "%merge <add>" } else { "" };
            format!("{rank} {merge} {{ RULE($$, {}u{factors}); }}", 2 * rule + 1)
        });
        let text = [OWNERS, "%token 'a' 'b' 'c'\n", body.trim_start_matches("%start S\n"), MAIN].concat();
        let verdicts = survey(&rules, TOKENS, 4, random);
        let output = Folder::new().build(&text, &flags(seed)).execute("parser", lines(&verdicts)).succeeded().stdout;
        assert_eq!(output.lines().count(), verdicts.len(), "seed {seed}\n{text}");
        for (verdict, line) in verdicts.iter().zip(output.lines()) {
            let expected = match Readings::new(&rules, &verdict.input).value(&weights) {
                Some(value) => value.to_string(),
                // What comes before the wrong token is reduced first.
                None if !verdict.trees.is_empty() || line == "syntax is ambiguous" => "syntax is ambiguous".into(),
                None => format!("syntax error {}", verdict.viable),
            };
            assert_eq!(line, expected, "seed {seed}: `{}`\n{body}", verdict.input.escape_ascii());
        }
    }
}

#[test]
fn the_interpreter_finds_the_same_ambiguities() {
    for seed in seeds(150) {
        let random = &mut Rng::with_seed(seed);
        let rules = random_rules(random, "");
        let weights = random_weights(random, rules.0.len());
        let body = rules.text(|rule| match weights[rule] {
            (0, merges) => if merges { "%merge <f>" } else { "" }.into(),
            (rank, merges) => format!("%dprec {rank} {}", if merges { "%merge <f>" } else { "" }),
        });
        let Built { grammar, automaton, decisions, options } = &Built::new(&format!("%glr-parser\n{body}"), "");
        let interpreter = Interpreter::new(grammar, automaton, decisions, options);
        let token = |&byte: &u8| grammar.tokens.ids().find(|&token| grammar.tokens[token].character == Some(byte));
        for verdict in survey(&rules, TOKENS, 4, random) {
            let tokens = verdict.input.iter().map(|byte| token(byte).unwrap_or(TokenId::UNDEFINED)).collect();
            let parse = interpreter.parse(&Sentence { start: 0, tokens }, |_| {});
            let has_value = Readings::new(&rules, &verdict.input).value(&weights).is_some();
            let is_right = match parse.ending {
                Ending::Accepted(_) => has_value,
                Ending::Ambiguous(..) => !has_value,
                Ending::Aborted => verdict.trees.is_empty() && parse.faults[0].position == verdict.viable,
                _ => false,
            };
            assert!(is_right, "seed {seed}: `{}`\n{body}", verdict.input.escape_ascii());
        }
    }
}
