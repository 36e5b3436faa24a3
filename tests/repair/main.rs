//! `parse.repair` and `%recover` in C parsers. `tests/interpreter` holds which repairs are chosen.

mod advice;
mod context;
mod values;

use std::process::Command;

use support::{Folder, Run};

const STATEMENTS: &str = include_str!("statements.y");
const REPAIR: &str = "%define parse.repair\n";
const RECOVER: &str = "%recover statement\n%define parse.recover zeroed\n";
const PURE: &str = "%define api.pure full\n";
const STRICT: [&str; 4] = ["-Wall", "-Wextra", "-pedantic", "-Werror"];

const VARIANTS: [&str; 5] = [
    "%define parse.style code\n",
    "%define parse.style tables\n%define api.pure full\n%define parse.error detailed\n",
    "%define api.push-pull both\n%define parse.trace\n",
    "%define api.push-pull both\n%define api.pure full\n%define parse.lac full\n",
    "%define api.pure full\n%define lr.type canonical-lr\n%define api.prefix {yy}\n",
];

fn build(declarations: &str, flags: &[&str]) -> Folder {
    let folder = Folder::new();
    folder.write("parser.y", format!("{declarations}{STATEMENTS}")).xyacc(&["-o", "parser.c", "parser.y"]).succeeded();
    folder.compile("parser", &[&STRICT, flags, &["parser.c"]].concat());
    folder
}

/// What the parser prints, once it has freed everything.
#[track_caller]
fn parse(folder: &Folder, input: &str) -> String {
    folder.execute("parser", input).succeeded().stdout
}

fn garbage(length: usize, seed: u64) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    (0..length).filter_map(|_| random.choice(*b"abie=+!;()?")).map(char::from).collect()
}

#[test]
fn every_kind_of_parser_repairs_alike_and_runs_each_action_once() {
    let expected = [
        "8: syntax error, missing ';' before \"else\" (33 read)",
        "empty ; at 8",
        "if a b=c else d=f",
        "15: syntax error, stray '+' before name (33 read)",
        "g=h",
        "19: syntax error, stray name before '=' (33 read)",
        "j=!k",
        "25: syntax error, expected '=' instead of invalid token (33 read)",
        "m=n",
        "33: syntax error, missing ')' ';' before end of file (33 read)",
        "empty ; at 33",
        "o=!p",
    ];
    for variant in VARIANTS {
        let output = parse(&build(&format!("{REPAIR}{variant}"), &["-std=c89"]), "i(a)b=ced=f;g=+h;jl=k!;m?n;o=(p!");
        let counted = if variant.contains("pure") { "" } else { "5 errors\n" };
        assert_eq!(output, format!("{}\n{counted}status 0\n", expected.join("\n")), "{variant}");
    }
}

#[test]
fn no_default_reduction_runs_on_the_bad_token() {
    // Reducing `term: NAME` on `?` would leave no place for the `!`.
    let folder = build(&format!("{REPAIR}{PURE}"), &[]);
    assert_eq!(parse(&folder, "a=b?!;"), "4: syntax error, stray invalid token before '!' (7 read)\na=!b\nstatus 0\n");
}

#[test]
fn reading_ahead_can_be_bounded() {
    let folder = build(&format!("{REPAIR}{PURE}%define parse.repair.lookahead 2\n"), &[]);
    assert_eq!(parse(&folder, "a==b;c=d;"), "3: syntax error, stray '=' before name (4 read)\na=b\nc=d\nstatus 0\n");
}

#[test]
fn a_custom_report_gets_the_repair_as_data() {
    let folder = build(&format!("{REPAIR}{PURE}%define parse.error custom\n"), &["-DCUSTOM"]);
    let expected = "2: at name: insert '(' keep name insert ')'; expected '('\nif a b=c\n\
                    11: at '=': delete '='; expected ';' '+'\nd=!f\nstatus 0\n";
    assert_eq!(parse(&folder, "iab=c;d=f!=;"), expected);
}

#[test]
fn error_rules_take_over_where_no_repair_is_found() {
    let folder = build(&format!("{REPAIR}{PURE}{RECOVER}%define parse.repair.lookahead 4\n"), &[]);
    let expected =
        "4: syntax error, unexpected invalid token, expecting ';' or '+' (7 read)\nskipped\nc=d\nf=g\nstatus 0\n";
    assert_eq!(parse(&folder, "a=b??????;c=d;f=g;"), expected);
    // The scanner has reported this one, so it is neither repaired nor reported again.
    assert_eq!(parse(&folder, "a=#b;c=d;"), "skipped\nc=d\nstatus 0\n");
}

#[test]
fn a_skipped_phrase_has_a_zeroed_value_and_one_message() {
    let folder = build(&format!("{PURE}{RECOVER}"), &[]);
    assert_eq!(parse(&folder, "a=b+(c=d+f+g+h);j=k;"), "7: syntax error (7 read)\nskipped\nj=k\nstatus 0\n");
}

#[test]
fn a_parser_without_repair_has_none_of_its_code() {
    let source = build(PURE, &[]).read("parser.c");
    let runtime = source.split("static long live").next().unwrap();
    assert!(!["repair", "yyqueue", "yylr_verdict"].iter().any(|word| runtime.contains(word)));
}

#[test]
fn garbage_leaks_nothing_and_takes_linear_work() {
    let folder = build(&format!("{REPAIR}{PURE}{RECOVER}"), &[]);
    let counter = "#include <stdio.h>\nstatic unsigned long blocks;\nvoid __sanitizer_cov_trace_pc(void) { blocks++; }\n\
                   __attribute__((destructor)) static void tell(void) { printf(\"%lu\", blocks); }\n";
    folder.write("count.c", counter).compile("parser.o", &["-c", "-fsanitize-coverage=trace-pc", "parser.c"]);
    folder.compile("parser", &["parser.o", "count.c"]);
    let [short, long] = [10_000, 40_000].map(|length| {
        let output = parse(&folder, &garbage(length, 1));
        assert!(output.matches("syntax error").count() > 3);
        output.lines().last().unwrap().parse::<u64>().unwrap()
    });
    assert!(3 * short < long && long < 5 * short, "{short} blocks, then {long}");
}

fn fail_each_allocation(folder: &Folder) {
    let input = format!("a=((b;{}", garbage(150, 2));
    let run =
        |failing: usize| folder.run(Command::new(folder.path("parser")).arg(failing.to_string()), &input).succeeded();
    let Run { stderr, .. } = run(0);
    let allocations: usize = stderr.trim().parse().unwrap();
    assert!(allocations > 8);
    for failing in 1..=allocations.min(20) {
        let output = run(failing).stdout;
        assert!(output.contains("memory exhausted") && output.ends_with("status 2\n"), "{failing}: {output}");
    }
}

#[test]
fn a_failed_allocation_ends_the_parse_and_leaks_nothing() {
    fail_each_allocation(&build(&format!("{REPAIR}{PURE}"), &[]));
}

#[test]
#[ignore = "needs the sanitizers"]
fn the_sanitizers_find_nothing() {
    for variant in VARIANTS {
        let folder =
            build(&format!("{REPAIR}{variant}"), &["-g", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"]);
        fail_each_allocation(&folder);
        parse(&folder, &(garbage(1000, 3) + "#"));
        parse(&folder, &format!("a={}b", "(".repeat(3000)));
    }
}

#[test]
#[ignore = "needs clang, g++ and tcc"]
fn every_compiler_takes_the_code_without_a_warning() {
    let forks = "%define lr.lookahead unbounded\n%define parse.error custom\n%%\ns: a xs 'y' | b xs 'z'; a: 'w'; b: 'w'; xs: 'x' | xs 'x';";
    let bare = "%token A\n%no-insert A\n%define api.token.raw\n%%\ns: A;";
    let prototypes = "%code { int yylex(void); void yyerror(const char *); }\n";
    let reporter = "\n%%\nstatic int yyreport_syntax_error(const yypcontext_t *context) { return !context; }";
    let grammars = VARIANTS.map(|variant| format!("{variant}{STATEMENTS}"));
    for grammar in grammars.into_iter().chain([format!("{prototypes}{forks}{reporter}"), format!("{prototypes}{bare}")])
    {
        let folder = Folder::new();
        folder.write("parser.y", format!("{REPAIR}{grammar}")).xyacc(&["-o", "parser.c", "parser.y"]).succeeded();
        for compiler in ["gcc -std=c89 -O2 -Wshadow", "clang -std=c89", "g++ -x c++", "tcc"] {
            let words: Vec<&str> = compiler.split(' ').collect();
            folder.run(Command::new(words[0]).args(&words[1..]).args(STRICT).args(["-c", "parser.c"]), "").succeeded();
        }
    }
}

#[test]
fn text_that_the_built_in_scanner_cannot_match_is_repaired() {
    let grammar = r#"
%define parse.repair zeroed
%locations
%code { #include <stdio.h>
static void yyerror(const char *message) { printf("%d:%d: %s\n", yylloc.first_line, yylloc.first_column, message); } }
%token NUMBER "number"
%regex NUMBER r"[0-9]+" { $$ = atoi(yytext); }
%skip r"\s+"
%%
sums: %empty | sums sum ';' { printf("%d\n", $2); };
sum: NUMBER | sum '+' NUMBER { $$ = $1 + $3; };
%%
int main(void) { return yyparse(); }
"#;
    let expected = "1:5: syntax error, stray invalid token before \"2\"\n3\n\
                    2:5: syntax error, missing number before ';'\n4\n11\n";
    assert_eq!(parse(Folder::new().build(grammar, &[]), "1 + ? 2;\n4 + ;\n5 + 6;"), expected);
}
