//! Scanners at work in programs that the tests write.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};
use std::time::Duration;

use support::Folder;

#[test]
fn a_program_answers_each_line_before_the_next_is_typed() {
    let grammar = r#"
        %code { static void yyerror(const char *message) { puts(message); } }
        %skip " +"
        %regex WORD r"\w+"
        %%
        lines: %empty | lines line '\n' { printf("%d\n", $2); fflush(stdout); yyerrok; };
        line: %empty { $$ = 0; } | line WORD { $$ = $1 + 1; } | error { $$ = -1; };
        %%
        int main(void) { return yyparse(); }"#;
    let folder = Folder::new();
    folder.build(grammar, &[]);
    // The second reads as it does where the library does not show how much has come.
    folder.write("plain.c", "#include <stdio.h>\n#undef _IO_EOF_SEEN\n#include \"parser.c\"\n");
    folder.compile("plain", &["plain.c"]);
    for program in ["parser", "plain"] {
        let mut child =
            Command::new(folder.path(program)).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let (mut keyboard, screen) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()));
        let (sender, answers) = std::sync::mpsc::channel();
        std::thread::spawn(move || screen.lines().try_for_each(|line| sender.send(line.unwrap())));
        let long = "word ".repeat(5000) + "\n";
        for (line, expected) in
            [("\n", &["0"][..]), ("a é\n", &["2"]), (&long, &["5000"]), ("?\n", &["syntax error", "-1"])]
        {
            keyboard.write_all(line.as_bytes()).unwrap();
            for expected in expected {
                assert_eq!(answers.recv_timeout(Duration::from_secs(60)).as_deref(), Ok(*expected));
            }
        }
        drop(keyboard);
        assert!(child.wait().unwrap().success());
    }
}

#[test]
fn scanners_with_different_prefixes_share_a_program() {
    let folder = Folder::new();
    for (name, purity, regex) in
        [("digits", "full", "[0-9]+"), ("words", "full", "[a-z]+"), ("signs", "false", "[-+]+")]
    {
        let grammar = format!(
            "%define api.prefix {{{name}_}}\n%define api.pure {purity}\n\
             %regex {name} \"{regex}\" {{ $$ = yyleng; }}\n%%"
        );
        folder.write("it.y", grammar).xyacc(&["-d", "-o", &format!("{name}.c"), "it.y"]).succeeded();
    }
    folder.write(
        "main.c",
        r#"#include "digits.h"
        #include "words.h"
        #include "signs.h"
        int main(void) {
          digits_scanner *first = digits_scanner_new();
          words_scanner *second = words_scanner_new();
          int one, two;
          digits_scan_buffer(first, "123", 3), words_scan_buffer(second, "ab", 2);
          if (digits_lex(&one, first) != digits || words_lex(&two, second) != words || signs_lex() != signs) return 1;
          printf("%d %d %d", one, two, signs_lval);
          return 0;
        }"#,
    );
    folder.compile("all", &["main.c", "digits.c", "words.c", "signs.c"]);
    assert_eq!(folder.execute("all", "+-+-").succeeded().stdout, "3 2 4");
}

/// More keywords than the fast path has states, some too long to look up, and some with actions.
#[test]
fn a_large_scanner_tells_every_keyword_from_its_neighbours() {
    let random = &mut fastrand::Rng::with_seed(7);
    let words: Vec<String> = (0..400)
        .map(|index| (0..random.usize(1..18)).map(|_| random.lowercase()).collect::<String>() + &format!("_{index}"))
        .collect();
    let (mut grammar, mut input, mut expected) = (String::new(), String::new(), String::new());
    for (code, word) in (1000..).zip(&words) {
        let action = if code % 10 == 0 { "{ }" } else { "" };
        grammar += &format!("%token K{code} {code}\n%regex K{code} \"{word}\" ignore(case) {action}\n");
        input += &format!("{word} {} {word}x x{word} {} ", word.to_uppercase(), word.replace('_', "\x7F"));
        expected += &format!("{code} {code} 999 999 999 ");
    }
    grammar += r#"%token NAME 999
        %regex NAME r"[a-zA-Z0-9_\x7F]+"
        %skip " "
        %%
        %%
        int main(void) { int token; while ((token = yylex()) > 0) printf("%d ", token); return 0; }"#;
    assert_eq!(Folder::new().build(&grammar, &[]).execute("parser", input).succeeded().stdout, expected);
}

#[test]
fn tokens_that_are_macros_keep_their_codes_beside_the_system_headers() {
    let grammar = include_str!("programs/header-macros.y");
    for dialect in ["-y", "--byacc"] {
        let folder = Folder::new();
        let run = folder.build(grammar, &[dialect, "-Wnone"]).execute("parser", "").succeeded();
        let first = if dialect == "-y" { 258 } else { 257 };
        assert_eq!(run.stdout, format!("0, {first} to {}\n", first + 8));
    }
}
