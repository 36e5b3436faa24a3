//! A tree holds all of its input, broken or not, and C's is the one that `--run` prints.

use std::process::Command;

use fastrand::Rng;

use crate::patterns::{Pattern, TEMPLATES, inputs};
use support::{Folder, c_compiler, xyacc_path};

/// Prints each file's tree, and stops at one whose nodes do not cover its text.
const PROGRAM: &str = include_str!("trees.c");

const LANGUAGE: &str = r##"
%skip r"\s+|#.*"
%regex NAME "[a-z]+"
%regex NUMBER "[0-9]+"
%fallback NAME "to" "let"
%left '+'
%hide statement value
%%
program: statement*;
statement: "let" NAME[name] ('=' value)?[value] ';' %node binding | block | call ';' RECOVERY
    | "for" NAME[name] value[first] "to" value[last] block[body] %node loop;
block: '{' statement*[body] mark '}';
mark: %empty;
call: NAME[callee] '(' separated_list(',', value)[argument] ')';
value: NAME | NUMBER | call | value[left] '+' value[right] %node sum;"##;

/// The language with `rule` for its statements. For odd seeds, comments are in the tree.
fn language(rule: &str, seed: u64) -> String {
    let named = "%code top { #define KEEPS_NOTES\n } %skip r\"\\s+\" %skip NOTE \"#.*\"";
    LANGUAGE.replace("RECOVERY", rule).replace(r#"%skip r"\s+|#.*""#, [r#"%skip r"\s+|#.*""#, named][seed as usize % 2])
}

const TEXT: &str =
    "# first\n let a = 1 + f ( to , 2 ) ; for let 1 to to { g ( ) ; { } let to ; } # é\n h ( a + b ) ;\n";
const WORDS: [&str; 15] = ["#\n", "let", "for", "to", "x", "7", "(", ")", "{", "}", ";", ",", "+", "?", "\u{e9}"];

fn damaged(random: &mut Rng) -> Vec<u8> {
    let mut words = Vec::from_iter(TEXT.split(' '));
    for _ in 0..random.usize(..6) {
        let at = random.usize(..words.len());
        let count = random.usize(..3).min(words.len() - at - 1);
        words
            .splice(at..at + count, Vec::from_iter((0..random.usize(..3)).map(|_| WORDS[random.usize(..WORDS.len())])));
    }
    words.truncate(random.usize(..8 * words.len()));
    words.join(" ").into()
}

const BLOCKS: &str =
    "for i 1 to n {\n  let a = f ( b , c + 1 ) ;\n  { #x\n    g ( h ( a ) #y\n    ) ;\n  }\n  let b ;\n}\n";

/// Slips that show only some tokens later, in blocks that may lie deeper than a snapshot of the stack reaches.
fn slipped(random: &mut Rng) -> Vec<u8> {
    let depth = [0, 0, 1, 40][random.usize(..4)];
    let text = ["{ ".repeat(depth), "\n".into(), BLOCKS.repeat(3), "} ".repeat(depth)].concat();
    let mut words = Vec::from_iter(text.split_inclusive([' ', '\n']).map(String::from));
    for _ in 0..random.usize(1..4) {
        let (old, new) =
            [("for", "fro"), ("let", "lte"), ("}", "} }"), ("}", ""), (")", ""), ("(", "")][random.usize(..6)];
        let word = random.choice(Vec::from_iter(words.iter_mut().filter(|word| word.trim() == old))).unwrap();
        *word = word.replace(old, new);
    }
    words.concat().into()
}

/// Gives the trees of `texts`, one after another.
fn compare(grammar: &str, texts: &[Vec<u8>], mut compiler: Command) -> String {
    let folder = Folder::new();
    folder.write("g.y", format!("%define api.tree\n{grammar}\n%%\n{PROGRAM}"));
    folder.xyacc(&["-o", "g.c", "g.y"]).succeeded();
    folder.run(compiler.args(["g.c", "-o", "g"]), "").succeeded();
    let tree_of = |text: &Vec<u8>| {
        let ours = folder.write("input", text).execute("g", "");
        assert_eq!(ours.status, Some(0), "`{}` in\n{grammar}\n{}", text.escape_ascii(), ours.stderr);
        let interpreted = folder.run(Command::new(xyacc_path()).args(["-Wnone", "--run", "input", "g.y"]), "");
        assert_eq!(ours.stdout, interpreted.stdout, "`{}` in\n{grammar}", text.escape_ascii());
        ours.stdout
    };
    texts.iter().map(tree_of).collect()
}

fn compare_on_the_language(count: usize, compiler: impl Fn() -> Command) {
    let head = "%code { static void yyerror(const char *); }";
    for (seed, (settings, rule, mark)) in (0..).zip([
        ("", "", "(ERROR"),
        ("%define parse.style tables", "| error ';'", "(ERROR"),
        ("%recover statement", "", "(ERROR"),
        ("%define parse.repair %locations", "", "(MISSING"),
        ("%define parse.repair %define parse.lac full %recover statement", "", "(MISSING"),
        (
            "%define lr.lookahead 3 %define parse.repair",
            "| label NAME ';' ';'; label: NAME; statement: NAME NAME ';' ','",
            "(MISSING",
        ),
        (
            "%define lr.lookahead nested",
            "| value '=' ';' | NAME block | label block ';'; label: NAME; statement: error ';'",
            "(ERROR",
        ),
    ]) {
        let random = &mut Rng::with_seed(seed);
        let texts = Vec::from_iter([TEXT.into(), Vec::new()].into_iter().chain((0..count).map(|_| damaged(random))));
        let trees = compare(&format!("{head} {settings}{}", language(rule, seed)), &texts, compiler());
        assert!(
            trees.contains(mark) && trees.contains(r#"name: (NAME "let") first: (NUMBER "1") "to" last: (NAME "to")"#)
        );
    }
}

fn compare_on_slips(count: usize, compiler: impl Fn() -> Command) {
    let head = "%code { #define ONLY_REPAIRS\n static void yyerror(const char *); } %define parse.repair";
    for (seed, (settings, rule)) in (0..).zip([
        ("%locations", ""),
        ("%define parse.style tables %start program block", ""),
        ("%locations %define lr.lookahead 3", "| label NAME ';' ';'; label: NAME; statement: NAME NAME ';' ','"),
        ("%locations %define lr.lookahead nested", "| value '=' ';' | NAME block | label block ';'; label: NAME"),
    ]) {
        let random = &mut Rng::with_seed(seed);
        let texts =
            Vec::from_iter((0..count).map(|index| if index % 4 > 0 { slipped(random) } else { damaged(random) }));
        let trees = compare(&format!("{head} {settings}{}", language(rule, seed)), &texts, compiler());
        assert!(trees.contains(r#"(loop (MISSING "for") (ERROR (NAME "fro"))"#), "{settings}");
    }
}

fn compare_pushed(count: usize, mut compiler: Command) {
    let head = "%define api.tree %define parse.repair %locations %define api.pure full %define api.push-pull push
        %code top {
        #include <stddef.h>
        static long allocations_left = -1;
        static void *allocate(size_t);
        #define YYMALLOC allocate
        }
        %code { static void yyerror(YYLTYPE *, yyscanner *, const char *); }";
    let (folder, random) = (Folder::new(), &mut Rng::with_seed(1));
    folder.write("g.y", format!("{head} {}\n%%\n{}", language("", 1), include_str!("pushed-trees.c")));
    folder.xyacc(&["-o", "g.c", "g.y"]).succeeded();
    folder.run(compiler.args(["g.c", "-o", "g"]), "").succeeded();
    let names = Vec::from_iter((0..count).map(|index| format!("input{index}")));
    let tree_of = |name: &String| folder.write(name, slipped(random)).xyacc(&["--run", name, "g.y"]).stdout;
    let trees = String::from_iter(names.iter().map(tree_of));
    assert!(trees.contains(r#"(loop (MISSING "for") (ERROR (NAME "fro"))"#));
    assert_eq!(folder.run(Command::new(folder.path("g")).args(&names), "").succeeded().stdout, trees);
}

#[test]
fn a_push_parser_mends_one_text_after_another_though_memory_has_run_out() {
    compare_pushed(12, c_compiler());
}

#[test]
fn a_damaged_text_has_a_whole_tree() {
    compare_on_the_language(12, c_compiler);
}

#[test]
fn a_mistake_before_the_error_is_mended_in_the_tree() {
    compare_on_slips(24, c_compiler);
}

#[test]
#[ignore = "needs clang and the sanitizers"]
fn a_damaged_text_has_a_whole_tree_under_the_sanitizers() {
    let clang = || {
        let mut clang = Command::new("clang");
        clang.args(["-fsanitize=address,undefined", "-fno-sanitize-recover=all"]);
        clang
    };
    compare_on_the_language(30, clang);
    compare_on_slips(60, clang);
    compare_pushed(30, clang());
}

#[test]
fn a_random_grammar_has_whole_trees() {
    for seed in 0..8 {
        let random = &mut Rng::with_seed(seed);
        let pattern = Pattern::start(random);
        let repair = if seed % 2 == 0 { "%define parse.repair" } else { "" };
        let head = "%code { static void yyerror(const char *); } %define lr.lookahead nested %skip \" \"";
        let grammar = format!("{head} {repair}\n{TEMPLATES}%%\nstart: {};", pattern.text(random, true));
        let spaced = |input: &Vec<u8>| input.iter().flat_map(|&token| [b' ', token]).collect();
        compare(&grammar, &Vec::from_iter(inputs(&pattern, random).iter().rev().take(12).map(spaced)), c_compiler());
    }
}
