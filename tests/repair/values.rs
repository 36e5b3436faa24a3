//! No value is made up or lost: by `%recover`, or by deleting a push parser.

use std::process::Command;

use crate::STRICT;
use support::Folder;

const ABANDONED: &str = include_str!("abandoned.y");

fn generate(grammar: &str) -> Folder {
    let folder = Folder::new();
    folder.write("parser.y", grammar).xyacc(&["-o", "parser.c", "parser.y"]).succeeded();
    folder
}

#[test]
fn deleting_a_push_parser_destroys_its_values_unless_the_grammar_is_plain() {
    let (deep, long) = (format!("({})", "a".repeat(300)), format!("{}>", "a".repeat(40)));
    for (head, input, expected) in [
        ("", &*deep, "300 held, 300 left"),
        ("%recover statement", &deep, "300 held, 0 left"),
        ("%define parse.repair", "(aa=a)(aaa)", "6 held, 0 left"),
        ("%define lr.lookahead unbounded", &long, "40 held, 0 left"),
        ("%glr-parser", &long, "40 held, 0 left"),
        // An action has jumped out of the parser, which then does not know what is its own.
        ("%recover statement", "!a!", "1 held, 0 left"),
    ] {
        let folder = generate(&format!("{head}\n{ABANDONED}"));
        folder.compile("parser", &[&STRICT[..], &["-std=c89", "parser.c"]].concat());
        assert_eq!(folder.execute("parser", input).succeeded().stdout.trim_end(), expected, "{head}");
    }
}

#[test]
#[ignore = "needs g++, clang++ and the sanitizers"]
fn destructors_get_references_and_objects_when_a_push_parser_is_deleted() {
    let grammar = ABANDONED
        .replace("#include <setjmp.h>", "#include <setjmp.h>\n#include <string>")
        .replace("struct counts copy", "struct counts &copy, std::string word")
        .replace("copy, std::string word}", "copy} {std::string word}")
        .replace("* copy.live", "* copy.live * (word[99] == 'w')")
        .replace("(void)message", "(void)word, (void)message")
        .replace("sign_of, one", "sign_of, one, std::string(100, 'w')");
    let folder = generate(&format!("%define parse.repair\n{grammar}"));
    for (compiler, standard) in [("g++", "-std=c++20"), ("clang++", "-std=c++11")] {
        let flags = [standard, "-xc++", "-fsanitize=address,undefined", "-fno-sanitize-recover=all", "-oparser"];
        folder.run(Command::new(compiler).args(STRICT).args(flags).arg("parser.c"), "").succeeded();
        assert_eq!(folder.execute("parser", "(aa=a)(aaa)").succeeded().stdout, "6 held, 0 left\n");
    }
}

#[test]
fn a_recovery_point_whose_value_can_be_read_needs_one() {
    const READ: &str = "all: item { use($1); }";
    for (head, rules, is_refused) in [
        ("", "all: item", false),
        ("", READ, true),
        ("", "all: outer { use($1); }; outer: item", true),
        ("", "all: item tail; tail: 'b' { use($0); }", true),
        ("%destructor { free($$); } item", "all: item", true),
        ("%union { int n; } %type <n> item", "all: item*[items] { use($items); }", true),
        ("%union { int n; } %type <n> item", "all: item?[maybe] { use($maybe); }", true),
        ("%glr-parser", "all: item %merge <join> | 'a' ';' %merge <join>", true),
        ("%language \"c++\" %define api.value.type variant %type <int> item", READ, true),
        ("%language \"rust\" %type <u32> item", "all: item { drop($1) }", true),
        ("%language \"rust\"", "all: item", false),
        ("%insert { $$ = 1; } item", READ, false),
        ("%define parse.recover zeroed", READ, false),
        ("%define parse.repair zeroed", READ, false),
        ("%define parse.repair", READ, true),
    ] {
        let action = if head.contains("u32") { "{ 1 }" } else { "" };
        let grammar = format!("%recover item\n{head}\n%%\n{rules};\nitem: 'a' ';' {action};\n");
        let run = Folder::new().write("g.y", &grammar).xyacc(&["-fsyntax-only", "g.y"]);
        let said = run.stderr.contains("g.y:1:10: error: the value of `item` can be read");
        assert_eq!((run.status, said), (Some(is_refused.into()), is_refused), "{grammar}{}", run.stderr);
    }
}
