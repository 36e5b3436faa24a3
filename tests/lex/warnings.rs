//! Across the options, no compiler finds anything in a scanner, and users' CI finds nothing that flex's escapes.

use std::collections::BTreeSet;
use std::process::Command;

use fastrand::Rng;

use crate::patterns::roll;
use support::checkers::{COMPILERS, STRICT, checkers, warnings};
use support::seeds::{keep, seeds};
use support::{Folder, xyacc_path};

/// Each goes with all the others.
const OPTIONS: [&str; 15] = [
    "array",
    "yylineno",
    "stack",
    "debug",
    "prefix=\"my\"",
    "nodefault",
    "noyywrap",
    "nounput noinput",
    "never-interactive",
    "read",
    "nounistd",
    "posix-compat",
    "stdinit",
    "main",
    "noyyalloc noyyrealloc noyyfree",
];
const KINDS: [&str; 5] = ["", "reentrant", "c++", "reentrant bison-bridge bison-locations", "bison-bridge"];

/// Each brings in another part of the runtime.
const RULES: [&str; 9] = [
    "if|else|while|return|switch|case|default|a_very_long_keyword_indeed return 1;\n[a-z_]+ return 2;",
    "[ \\t\\n]+ ;",
    "[0-9]+(\".\"[0-9]+)? { yyless(1); BEGIN(OTHER); }",
    "^#.*$ yy_set_bol(1);",
    "[A-Z]+/\" \"*:+ return 3;",
    "\"@\"+ { if (yyleng > 2) REJECT; }",
    "\\\"[^\"]*\\\" yymore();",
    "<OTHER><<EOF>> { BEGIN(INITIAL); return 0; }",
    "\"%\" |\n\"&\" return 4;",
];

/// What programs define for themselves, in the forms that they give it.
const MACROS: [&str; 7] = [
    "#define YY_USER_ACTION (void) yyleng;",
    "#define YY_USER_INIT { BEGIN(OTHER); }",
    "#define YY_INPUT(place, count, most) { count = YY_NULL; }",
    "#define YY_FATAL_ERROR(message) { abort(); }",
    "#define ECHO { }",
    "#define yyterminate() { return 0; }",
    "#define __attribute__(ignored)",
];

/// Its own code draws no warning.
fn lex_file(kind: &str, rng: &mut Rng) -> String {
    let is_allowed = |option: &&str| kind != "c++" || !["array", "read", "stdinit"].contains(option);
    let options = Vec::from_iter(OPTIONS.into_iter().filter(is_allowed).filter(|_| roll(rng, 3))).join(" ");
    let rules = Vec::from_iter(RULES.into_iter().filter(|_| rng.bool())).join("\n");
    // flex's `main` passes no value.
    let options = if kind.contains("bison") { options.replace("main", "") } else { options };
    let macros = Vec::from_iter(MACROS.into_iter().filter(|_| roll(rng, 3))).join("\n");
    format!(
        "%option {kind} {options}\n%x OTHER\n%{{\ntypedef int YYSTYPE, YYLTYPE;\n{macros}\n%}}\n%%\n{rules}\n<*>.|\\n return 5;\n"
    )
}

/// Runs `check` in a folder with `scanner.l` and `ours.c`, and says whether they are C++.
fn check_each(default: std::ops::Range<u64>, check: impl Fn(&Folder, bool) -> Vec<String>) {
    let mut faults = Vec::new();
    for seed in seeds(default) {
        let (folder, kind) = (Folder::new(), KINDS[seed as usize % KINDS.len()]);
        folder.write("scanner.l", lex_file(kind, &mut Rng::with_seed(seed)));
        folder.run(Command::new(xyacc_path()).args(["--lex", "-o", "ours.c", "scanner.l"]), "").succeeded();
        for fault in check(&folder, kind == "c++") {
            keep(seed, &folder);
            faults.push(format!("seed {seed}, {fault}"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
#[ignore = "needs gcc, clang, tcc and MinGW"]
fn no_compiler_warns() {
    check_each(0..10, |folder, is_cxx| {
        let compilers = COMPILERS.iter().filter(|compiler| !is_cxx || compiler.contains("c++"));
        let faults = compilers.filter_map(|compiler| {
            let words = Vec::from_iter(compiler.split(' '));
            let run = folder.run(Command::new(words[0]).args(&words[1..]).args(STRICT).args(["-c", "ours.c"]), "");
            (run.status != Some(0)).then(|| format!("{compiler}: {}", run.stderr))
        });
        faults.collect()
    });
}

#[test]
#[ignore = "needs flex, gcc and clang"]
fn compilers_and_the_analyzer_give_no_warning_that_flexs_scanner_escapes() {
    check_each(10..15, |folder, is_cxx| {
        // What flex writes for these options may not compile.
        let options = ["stdinit", "main", "nounistd"];
        folder.write("scanner.l", options.iter().fold(folder.read("scanner.l"), |text, it| text.replace(it, "")));
        folder.run(Command::new("flex").args(["-o", "flex.c", "scanner.l"]), "").succeeded();
        let checkers = checkers().map(|it| if is_cxx { it.replace("--analyze", "--analyze -x c++") } else { it });
        let mut faults = Vec::new();
        for checker in checkers.iter().filter(|checker| !is_cxx || checker.contains("-x c++")) {
            let (output, ours) = warnings(folder, checker, "ours.c");
            let excused =
                if checker.contains("analyze") { BTreeSet::new() } else { warnings(folder, checker, "flex.c").1 };
            let places = ours
                .difference(&excused)
                .flat_map(|name| output.lines().filter(move |line| line.ends_with(name)).take(3));
            faults.extend(places.map(|place| format!("{}: {place}", &checker[..14])));
        }
        faults
    });
}

#[test]
#[ignore = "needs gcc and clang"]
fn gccs_analyzer_finds_nothing_and_no_semicolon_is_stray() {
    check_each(15..20, |folder, is_cxx| {
        let checkers = ["clang -fsyntax-only -xc++ -Wextra-semi-stmt", "gcc -c -O2 -fanalyzer"];
        // The analyzer is for C alone.
        let found = checkers[..if is_cxx { 1 } else { 2 }].iter().map(|checker| warnings(folder, checker, "ours.c"));
        found.filter(|(_, names)| !names.is_empty()).map(|(output, _)| output).collect()
    });
}
