//! On random specs and inputs, xyacc's scanners give the tokens, spans and errors that logos gives.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::ops::Range;
use std::process::Command;

use xyacc_bootstrap::syntax::Dialect;
use xyacc_generator::grammar::Grammar;
use xyacc_generator::options::{Flags, Options};
use xyacc_generator::scanner::Scanner;

use crate::oracle;
use crate::random::Spec;
use support::Folder;

const INPUTS: usize = 24;
/// How many ways `deliveries.c` has.
const DELIVERIES: usize = 5;

#[test]
fn random_scanners_agree_with_logos() {
    agree_with_logos(0..12, &[&[], &["-U__SSE2__"]]);
}

/// `XYACC_SEEDS=1000..2000` tries others.
#[test]
#[ignore = "needs the sanitizers"]
fn random_scanners_agree_with_logos_under_the_sanitizers() {
    let seeds = std::env::var("XYACC_SEEDS").unwrap_or("100..120".into());
    let (first, end) = seeds.split_once("..").expect("FIRST..END");
    let flags = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all", "-Wall", "-Wextra", "-Werror"];
    agree_with_logos(first.parse().unwrap()..end.parse().unwrap(), &[&flags]);
}

/// The specs take turns with the sets of compiler flags.
fn agree_with_logos(seeds: Range<u64>, flag_sets: &[&[&str]]) {
    let folder = Folder::new();
    let specs: Vec<Spec> = seeds.map(Spec::random).collect();
    let (good, faulty): (Vec<_>, Vec<_>) = specs.iter().partition(|spec| build(&grammar(spec)).is_some());
    assert!(!faulty.is_empty() && good.len() > faulty.len(), "{} good specs, {} faulty", good.len(), faulty.len());
    assert_eq!(oracle::refused(&folder, &faulty), faulty.iter().map(|spec| spec.seed).collect::<BTreeSet<_>>());
    oracle::build(&folder, &good);
    for (spec, flags) in good.into_iter().zip(flag_sets.iter().cycle()) {
        compare(&folder, spec, flags);
    }
}

fn compare(folder: &Folder, spec: &Spec, flags: &[&str]) {
    let random = &mut fastrand::Rng::with_seed(spec.seed);
    let inputs: Vec<Vec<u8>> = (0..INPUTS).map(|_| spec.input(random)).collect();
    let framed = inputs.iter().flat_map(|input| [&(input.len() as u32).to_le_bytes(), &input[..]].concat());
    let framed: Vec<u8> = framed.collect();
    let mut logos = Command::new(folder.path("oracle"));
    logos.arg(spec.seed.to_string()).arg(if spec.bytes { "bytes" } else { "utf8" });
    let expected = folder.run(&mut logos, &framed).succeeded().stdout;

    let text = grammar(spec);
    folder.write("spec.y", format!("{text}%%\n{}", include_str!("deliveries.c")));
    folder.xyacc(&["-o", "spec.c", "spec.y"]).succeeded();
    folder.compile("spec", &[flags, &["spec.c"]].concat());
    let found = folder.execute("spec", &framed).succeeded().stdout;
    let found: Vec<&str> = found.lines().collect();
    assert_eq!((expected.lines().count(), found.len()), (INPUTS, INPUTS * DELIVERIES));

    let (grammar, scanner) = build(&text).unwrap();
    for ((input, expected), found) in inputs.iter().zip(expected.lines()).zip(found.chunks(DELIVERIES)) {
        let case = format!("seed {}, input \"{}\"\n{text}", spec.seed, input.escape_ascii());
        let lexemes = scanner.scan(input).map(|lexeme| {
            let number = grammar.tokens[lexeme.token].info.identifier.as_ref().and_then(|name| name.strip_prefix('T'));
            format!("{}:{}:{} ", number.unwrap_or("-1"), lexeme.span.start, lexeme.span.end)
        });
        assert_eq!(lexemes.collect::<String>(), expected, "the generator's own matcher, {case}");
        let places = places(input, spec.bytes, expected);
        let located = expected.split_whitespace().map(|token| {
            let offsets: Vec<usize> = token.split(':').skip(1).map(|offset| offset.parse().unwrap()).collect();
            format!("{token}@{}-{} ", places[offsets[0]], places[offsets[1]])
        });
        let located = located.collect::<String>() + "= 0";
        for (delivery, found) in found.iter().enumerate() {
            assert_eq!(*found, located, "delivery {delivery}, {case}");
        }
    }
}

/// The line and column at each offset. A byte that goes on with a character takes no column.
fn places(input: &[u8], bytes: bool, tokens: &str) -> Vec<String> {
    let mark = if !bytes && input.starts_with("\u{FEFF}".as_bytes()) { 3 } else { 0 };
    let (mut line, mut column) = (1, 1);
    let mut places = vec!["1.1".to_string(); mark + 1];
    for (offset, &byte) in input.iter().enumerate().skip(mark) {
        match byte {
            b'\n' => (line, column) = (line + 1, 1),
            0x80..0xC0 if !bytes && !tokens.contains(&format!("-1:{offset}:")) => {}
            _ => column += 1,
        }
        places.push(format!("{line}.{column}"));
    }
    places
}

pub fn build(text: &str) -> Option<(Grammar, Scanner)> {
    let syntax = xyacc_bootstrap::parse(text, Dialect::C).into_result().expect(text);
    let diagnostics = &mut Vec::new();
    let options = Options::resolve(&syntax, &Flags::default(), diagnostics);
    let grammar = Grammar::check(&syntax, &options, diagnostics).expect(text);
    let scanner = Scanner::build(&syntax, &grammar, &options, diagnostics)?;
    Some((grammar, scanner))
}

/// Takes any tokens, and shows each.
fn grammar(spec: &Spec) -> String {
    let mut text = String::from(
        "%define api.pure full\n%define api.push-pull both\n%locations
%code {
#define YYSCAN_BUFFER_SIZE buffer_size
static size_t buffer_size;
static void show(yyscanner *, int, const YYLTYPE *);
static void yyerror(const YYLTYPE *, yyscanner *, const char *);
}\n",
    );
    text += if spec.bytes { "%define api.scanner bytes\n" } else { "" };
    writeln!(text, "%subpattern part r\"{}\"", spec.subpattern()).unwrap();
    let mut rules = String::from("%%\nall: %empty | all token;\ntoken: YYUNDEF { show(yyscan, -1, &@1); }\n");
    for (index, rule) in spec.rules.iter().enumerate() {
        match (rule.is_skip, rule.is_literal) {
            (true, _) => write!(text, "%skip r\"{}\"", rule.text()),
            (_, true) => write!(text, "%token T{index} \"{}\"", rule.text()),
            _ => write!(text, "%regex T{index} r\"{}\"", rule.text()),
        }
        .unwrap();
        text.extend(rule.priority.map(|priority| format!(" priority = {priority}")));
        text += if rule.ignores_case { " ignore(case)\n" } else { "\n" };
        rules.extend((!rule.is_skip).then(|| format!("  | T{index} {{ show(yyscan, {index}, &@1); }}\n")));
    }
    text + &rules + "  ;\n"
}
