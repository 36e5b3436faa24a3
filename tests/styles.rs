//! A grammar too large to be all code: `auto` mixes code with tables, and rows inherit from others.

use std::process::Command;

use support::Folder;

const KEYWORDS: usize = 240;

/// Reads token codes, a sentence a line, and prints each action with the number of tokens read.
const PROGRAM: &str = r#"%{
#include <stdio.h>
static int tokens, last;
static int yylex(void) { tokens++; return scanf("%d", &last) == 1 ? last : (last = 0); }
static void yyerror(const char *message) { printf("[%s]", message); }
static int note(int rule, int value) { printf(" %d:%d@%d", rule, value, tokens); return (rule + value * 7) % 1000; }
int yyparse(void);
int main(void) {
  while (!feof(stdin)) {
    last = 1;
    printf(" = %d\n", yyparse());
    while (last && scanf("%d", &last) == 1) continue;
  }
  return 0;
}
%}
%define parse.error verbose
"#;

/// Any keyword may be a name, and each starts two statements.
fn grammar() -> String {
    let keywords: Vec<_> = (0..KEYWORDS).map(|number| format!("K{number}")).collect();
    let statements = keywords.iter().enumerate().map(|(number, keyword)| {
        format!("| {keyword} sum {{ $$ = note({number}, $2); }} | {keyword} '=' name {{ $$ = note(-{number}, $3); }}\n")
    });
    format!(
        "{PROGRAM}%token {}\n%%\n\
         list: %empty {{ $$ = 0; }} | list statement ';' {{ $$ = note(1000, $1 + $2); }};\n\
         sum: product | sum '+' product {{ $$ = note(1001, $1 + $3); }};\n\
         product: atom | product '*' atom {{ $$ = note(1002, $1 + $3); }};\n\
         atom: name | '(' sum ')' {{ $$ = note(1003, $2); }};\n\
         name: keyword {{ $$ = note(1004, 0); }};\n\
         keyword: {};\n\
         statement: error {{ $$ = note(1005, 0); }}\n{}",
        keywords.join(" "),
        keywords.join(" | "),
        String::from_iter(statements)
    )
}

/// Statements with now and then a wrong token, some of them codes that no token has.
fn input() -> String {
    let mut random = fastrand::Rng::with_seed(5);
    let mut codes = String::new();
    for _ in 0..400 {
        let shape = ["k=k;", "kk;kk+k*k;", "k(k+k)*(k);k=k;"][random.usize(..3)];
        for symbol in shape.bytes() {
            let code = match symbol {
                _ if random.u8(..20) == 0 => [1, 40, 59, 61, 256, 257, 258, 99_999][random.usize(..8)],
                b'k' => 258 + random.usize(..KEYWORDS),
                _ => symbol.into(),
            };
            codes += &format!("{code} ");
        }
        codes += "0\n";
    }
    codes
}

fn behaviour(style: &str) -> (String, String) {
    let folder = Folder::new();
    folder.build(&grammar(), &[&format!("-Dparse.style={style}")]);
    (folder.execute("parser", input()).succeeded().stdout, folder.read("parser.c"))
}

#[test]
fn every_style_runs_the_same_actions_at_the_same_moments() {
    let [(tables, tables_text), (auto, auto_text), (code, code_text)] = ["tables", "auto", "code"].map(behaviour);
    assert!(tables.matches("[syntax error").count() > 50 && tables.matches(" 1003:").count() > 50);
    assert_eq!(auto, tables);
    assert_eq!(code, tables);

    let blocks = [&tables_text, &auto_text, &code_text].map(|text| text.matches("\nyyswitch_").count());
    assert!(0 == blocks[0] && blocks[0] < blocks[1] && blocks[1] < blocks[2], "{blocks:?}");
    assert!(auto_text.contains("yylr_action_parent"));
}

#[test]
#[ignore = "needs bison"]
fn a_mix_of_code_and_tables_does_what_bisons_parser_does() {
    let folder = Folder::new();
    folder.write("parser.y", grammar()).run(Command::new("bison").args(["-o", "parser.c", "parser.y"]), "").succeeded();
    folder.compile("parser", &["parser.c"]);
    assert_eq!(behaviour("auto").0, folder.execute("parser", input()).succeeded().stdout);
}

#[test]
fn an_action_may_break_or_jump_into_another_rules_action() {
    let rules = r#"%%
        list: %empty { $$ = 0; } | list item { $$ = note(0, $2); };
        item: 'a' 'b' { $$ = 1; goto shared; } | 'c' other { $$ = $2; if ($2) break; $$ = -1; };
        other: 'd' { $$ = 2; shared: $$ += 10; };"#;
    for style in ["-Dparse.style=tables", "-Dparse.style=code"] {
        let run = Folder::new().build(&format!("{PROGRAM}{rules}"), &[style]).execute("parser", "97 98 99 100 0");
        assert_eq!(run.succeeded().stdout, " 0:11@2 0:12@4 = 0\n");
    }
}

/// Code tests for room as it reads a token, and these tokens are never read.
#[test]
fn tokens_that_an_action_makes_up_cannot_overrun_the_stack() {
    for token in ["'a'", "YYUNDEF"] {
        let rules = format!(
            "%code {{\n#define YYINITDEPTH 4\n#define YYMAXDEPTH 9\n}}\n%%\n\
             list: item list {{ $$ = 0; }} | item '.' {{ $$ = 0; }};\n\
             item: 'a' {{ yychar = {token}; note(1, 0); }} | YYUNDEF {{ yychar = YYUNDEF; note(1, 0); }};"
        );
        for style in ["-Dparse.style=tables", "-Dparse.style=code"] {
            let run = Folder::new().build(&format!("{PROGRAM}{rules}"), &[style]).execute("parser", "97 0");
            assert_eq!(run.succeeded().stdout, format!("{}[memory exhausted] = 2\n", " 1:0@1".repeat(7)));
        }
    }
}
