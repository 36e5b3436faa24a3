//! The names that a parser takes, and what scripts read from its files.

use std::process::Command;

use support::{Folder, c_compiler, xyacc_path};

#[test]
#[ignore = "needs bison"]
fn the_header_lists_tokens_as_bisons_does_under_each_mix_of_prefixes() {
    let prefixes = ["", "%define api.prefix {my_}", "%name-prefix \"my_\""];
    for (prefix, end) in
        prefixes.into_iter().flat_map(|prefix| ["", "%token END 0 \"the end\""].map(|end| (prefix, end)))
    {
        for token_prefix in ["", "%define api.token.prefix {T_}"] {
            let tokens = "%token ONE \"one\" A_NAME_THAT_IS_LONGER_THAN_ITS_COLUMN 300 a.b";
            let folder = Folder::new();
            folder.write("parser.y", format!("{prefix} {token_prefix} {end} {tokens}\n%%\ns: ONE '+';\n"));
            let [bisons, ours] = ["bison", xyacc_path()].map(|yacc| {
                folder.run(Command::new(yacc).args(["-d", "-o", "parser.c", "parser.y"]), "").succeeded();
                let header = folder.read("parser.h");
                header[header.find("  enum ").expect("the tokens")..header.find("  typedef enum").expect("their end")]
                    .to_owned()
            });
            assert_eq!(ours, bisons);
        }
    }
}

#[test]
fn a_line_mark_precedes_each_piece_of_the_users_text() {
    for (grammar, line) in [
        ("\n%union\nint\n{ int a; }", 3),
        ("\n\n%define api.value.type {struct 1bad}", 3),
        ("%locations\n\n\n%define api.location.type {struct 1bad}", 4),
        ("%define api.value.type union\n%token <struct 1bad> A", 2),
    ] {
        let folder = Folder::new();
        folder
            .write("parser.y", format!("{grammar}\n%%\ns: %empty;\n"))
            .xyacc(&["-o", "parser.c", "parser.y"])
            .succeeded();
        let errors = folder.run(c_compiler().args(["-c", "parser.c"]), "").stderr;
        assert!(errors.starts_with(&format!("parser.y:{line}:")), "{grammar}\n{errors}");
    }
}

#[test]
fn no_line_has_blanks_that_git_refuses() {
    let grammar = "%code requires {\n}\n%union {\n\tint a;\n}\n%{\t/* tab */\n%}\n%token <a> A\n%destructor {\n} <a>\n\
                   %define parse.repair zeroed\n%locations\n%%\ns: A {\n  (void) $1;\n};\n%%\n";
    for style in ["-Dparse.style=tables", "-Dparse.style=code"] {
        let folder = Folder::new();
        folder.write("parser.y", grammar).xyacc(&[style, "-t", "-d", "-o", "parser.c", "parser.y"]).succeeded();
        for line in (folder.read("parser.c") + &folder.read("parser.h")).lines() {
            assert!(line.trim_end() == line && !line.contains(" \t"), "{line:?}");
        }
    }
}

#[test]
fn states_as_code_have_the_names_of_the_report() {
    let folder = Folder::new();
    let grammar = "%token NUM\n%%\nsum: sum '+' NUM { f (); } | NUM { g (); };\n";
    folder.write("parser.y", grammar).xyacc(&["-v", "-Dparse.style=code", "-o", "parser.c", "parser.y"]).succeeded();
    let (report, parser) = (folder.read("parser.output"), folder.read("parser.c"));
    let (_, state) = report.split_once("'+'   shift to state ").expect(&report);
    assert!(parser.contains(&format!("yyshift_{}: /* after '+' */", state.lines().next().unwrap())));
    assert!(parser.lines().any(|line| line.contains("== 258") && line.ends_with("/* NUM */")));
}

#[test]
fn a_name_that_no_search_could_find_does_not_compile() {
    for name in ["yystate", "yyssp", "yytoken", "yyerrstatus", "yyr1"] {
        let folder = Folder::new();
        folder.write("hidden.h", format!("#define HIDDEN (void) {name}\nint yylex (void), yyerror (const char *);\n"));
        folder.write("parser.y", "%{\n#include \"hidden.h\"\n%}\n%%\ns: 'a' { HIDDEN; };\n");
        folder.xyacc(&["-o", "parser.c", "parser.y"]).succeeded();
        let errors = folder.run(c_compiler().args(["-c", "parser.c"]), "").stderr;
        assert!(errors.contains("undeclared") && errors.contains(name), "{errors}");
    }
}

#[test]
#[ignore = "needs g++"]
fn a_cxx_symbol_can_be_assigned() {
    let grammar = "%language \"c++\" %define api.value.type variant %define api.token.constructor %locations\n\
        %code { static yy::parser::symbol_type yylex() { return yy::parser::make_YYEOF(yy::location()); } }\n\
        %token <std::string> WORD\n%%\ntext: WORD;\n%%\n\
        void yy::parser::error(const location_type &, const std::string &) {}\n\
        int main() {\n\
          yy::parser::symbol_type kept = yy::parser::make_WORD(\"first\", yy::location()), copy;\n\
          kept = yy::parser::make_WORD(\"second\", yy::location(0, 7));\n\
          copy = kept;\n\
          std::cout << copy.value.as<std::string>() << kept.value.as<std::string>() << copy.location;\n\
        }\n";
    let folder = Folder::new();
    folder.write("parser.y", grammar).xyacc(&["-o", "parser.cc", "parser.y"]).succeeded();
    for standard in ["-std=c++98", "-std=c++17"] {
        folder.run(Command::new("g++").args([standard, "parser.cc", "-o", "parser"]), "").succeeded();
        assert_eq!(folder.execute("parser", "").succeeded().stdout, "secondsecond7.1");
    }
}

#[test]
#[ignore = "needs g++"]
fn two_parsers_in_one_cxx_program_share_no_type() {
    for (options, value) in [
        ("", "std::string"),
        ("%define parse.error verbose %define parse.lac full %define parse.repair zeroed %locations", "std::string"),
        ("%define api.push-pull both %define api.pure full", "long"),
    ] {
        let folder = Folder::new();
        for (name, value) in [("one", value), ("two", "std::vector<int>")] {
            let value = if options.contains("push") && name == "two" { "char" } else { value };
            let grammar = format!(
                "{options}\n%define api.prefix {{{name}}}\n%define api.value.type {{{value}}}\n\
                 %code requires {{\n#include <string>\n#include <vector>\n}}\n\
                 %code {{\nstatic int tokens;\n#undef yylex\n#undef yyerror\n\
                 #define yylex(...) (tokens++ < 2 ? 'a' : 0)\n#define yyerror(...) (void) 0\n}}\n\
                 %token {name}_token\n%%\ntop: 'a' 'a' {{ $$ = $2; }};\n"
            );
            folder.write("parser.y", grammar).xyacc(&["-o", &format!("{name}.cc"), "parser.y"]).succeeded();
        }
        folder.write("main.cc", "int oneparse(), twoparse();\nint main() { return oneparse() || twoparse(); }\n");
        for flags in [&["-O0"][..], &["-flto", "-Werror=odr"]] {
            folder
                .run(Command::new("g++").args(flags).args(["one.cc", "two.cc", "main.cc", "-o", "both"]), "")
                .succeeded();
            folder.execute("both", "").succeeded();
        }
    }
}

/// Scripts delete or rewrite the line that declares a variable of Bison's.
#[test]
fn no_line_declares_two_variables() {
    for options in [
        "%define api.pure full %define api.push-pull both %define parse.error verbose %define parse.lac full",
        "%language \"c++\" %define api.value.type variant %define parse.error detailed",
        "%glr-parser %define api.pure %define parse.error verbose %define parse.lac full",
        "%define lr.lookahead nested",
    ] {
        let folder = Folder::new();
        folder.write("parser.y", format!("{options} %locations %debug\n%%\ns: a | b; a: 'a'; b: 'a';\n"));
        folder.xyacc(&["-o", "parser.c", "parser.y"]).succeeded();
        let parser = folder.read("parser.c");
        let crowded = Vec::from_iter(parser.lines().filter(|line| declares_several(line)));
        assert!(crowded.is_empty(), "{crowded:#?}");
    }
}

/// Whether the line starts with a type and a name, and has a comma outside all brackets.
fn declares_several(line: &str) -> bool {
    let mut depth = 0;
    let has_comma = line.chars().any(|character| {
        depth += i32::from("([{".contains(character)) - i32::from(")]}".contains(character));
        character == ',' && depth == 0
    });
    let words = Vec::from_iter(line.split_whitespace());
    let is_name = |word: &&str| word.trim_start_matches(['*', '&']).starts_with(|it: char| it.is_alphabetic());
    let is_type = |word: &&str| word.chars().all(|it| it.is_alphanumeric() || it == '_');
    has_comma
        && !line.contains("template")
        && line.ends_with(';')
        && words.first().is_some_and(is_type)
        && words.get(1).is_some_and(is_name)
}
