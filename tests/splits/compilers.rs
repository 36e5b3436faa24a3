//! Seeded mixes of options give code that no compiler warns of.

use std::process::Command;

use fastrand::Rng;

use support::Folder;

const WARNINGS: &str = "-Wall -Wextra -pedantic -Wconversion -Wshadow -Wcast-qual -Wundef -Wswitch-default -Werror";
const C: [&str; 3] = [
    "gcc -std=c89 -O2 -c",
    "clang -fsyntax-only -Wunreachable-code -Wextra-semi-stmt -Wimplicit-fallthrough",
    "g++ -xc++ -fsyntax-only -Wold-style-cast -Wuseless-cast",
];
const CXX: [&str; 2] = [
    "g++ -xc++ -std=c++98 -fsyntax-only -Wold-style-cast -Wuseless-cast",
    "clang++ -xc++ -fsyntax-only -Wunreachable-code -Wextra-semi-stmt -Wold-style-cast",
];
const SETTINGS: [&str; 6] = [
    "%define parse.repair zeroed",
    "%define parse.lac full",
    "%define parse.trace",
    "%define parse.error verbose",
    "%define parse.style tables",
    "%destructor { (void)$$; } <*>",
];

fn grammar(random: &mut Rng, is_cxx: bool) -> String {
    let (is_glr, has_variants, has_locations) = (random.u8(..3) > 0, is_cxx && random.bool(), random.bool());
    let mut maybe = |text, is_possible: bool| if is_possible && random.bool() { text } else { "" };
    let (value, location) =
        if is_cxx { ("yy::parser::value_type", "yy::parser::location_type") } else { ("YYSTYPE", "YYLTYPE") };
    let location = if has_locations { format!("{location} *,") } else { String::new() };
    let (tag, merged) = if has_variants { ("int", "int") } else { ("n", value) };
    let lines = [
        if is_glr { "%glr-parser" } else { "%define lr.lookahead nested" },
        if is_cxx { "%language \"c++\"" } else { "%define api.pure full" },
        if has_variants { "%define api.value.type variant" } else { "%union { int n; }" },
        if has_locations { "%locations" } else { "" },
        maybe("%define api.push-pull both", !is_cxx),
        maybe("%define lr.lookahead 3", is_glr),
        &SETTINGS.map(|setting| maybe(setting, true)).join("\n"),
        &format!("%param {{int *p}} %token <{tag}> N %type <{tag}> e"),
        &format!("%code {{ int yylex({value} *, {location} int *); int f({merged}, {merged});"),
        &format!("void yyerror({location} int *, const char *); }}"),
        "%% s: e | s ';' e | error | a g '=' | b g '!' | a 'x' 'y' | b 'x' 'z'; a: 'f'; b: 'f'; g: '(' g ')' | %empty;",
        &format!("e: N {} {{ $$ = $1; }}", maybe("%?{ $1 > *p }", true)),
        &format!("| e '+' e {} {} {{ $$ = $1 + $3; }};", maybe("%merge <f>", is_glr), maybe("%dprec 1", true)),
    ];
    lines.join("\n")
}

#[test]
#[ignore = "needs gcc and clang"]
fn no_compiler_warns() {
    let folder = Folder::new();
    for seed in 0..24 {
        let is_cxx = seed % 2 == 1;
        let text = grammar(&mut Rng::with_seed(seed), is_cxx);
        folder.write("g.y", &text).xyacc(&["-o", "g.c", "g.y"]).succeeded();
        for compiler in if is_cxx { &CXX[..] } else { &C } {
            let mut words = compiler.split(' ').chain(WARNINGS.split(' ')).chain(["g.c"]);
            let run = folder.run(Command::new(words.next().unwrap()).args(words), "");
            assert!(run.status == Some(0), "{compiler}\n{text}\n{}", run.stderr);
        }
    }
}
