//! Which files a run writes.

use std::fs;
use std::process::Command;

use crate::{RULES, folder_with};
use support::{Folder, Run};

/// Checks each line of `naming.txt` whose flags start with `start`, and says how many there were.
fn check_table(start: &str, generate: impl Fn(&Folder, &str) -> Run) -> usize {
    let lines = include_str!("naming.txt").lines().filter(|line| !line.starts_with('#'));
    let cases = lines.map(|line| <[&str; 5]>::try_from(line.split('|').map(str::trim).collect::<Vec<_>>()).unwrap());
    let mut count = 0;
    for case @ [grammar, declarations, flags, files, include] in cases {
        let Some(flags) = flags.strip_prefix(start) else { continue };
        let folder = Folder::new();
        ["sub", "out"].iter().for_each(|name| fs::create_dir(folder.path(name)).unwrap());
        folder.write(grammar, format!("{declarations}\n{RULES}"));
        generate(&folder, &format!("{flags} {grammar}")).succeeded();
        fs::remove_file(folder.path(grammar)).unwrap();
        assert_eq!(folder.listing(), files, "{case:?}");

        let text: String = files.split_whitespace().map(|file| folder.read(file)).collect();
        let mut directives = text.lines().filter_map(|line| line.strip_prefix('#'));
        let included = directives.find_map(|it| it.trim_start().strip_prefix("include \"")?.strip_suffix('"'));
        assert_eq!(included.unwrap_or_default(), include, "{case:?}");
        count += 1;
    }
    count
}

#[test]
fn outputs_are_named_as_the_table_says() {
    assert!(check_table("", Folder::call) > 40);
}

#[test]
#[ignore = "needs bison"]
fn bison_names_its_outputs_as_the_table_says() {
    let bison = |folder: &Folder, line: &str| folder.run(Command::new("bison").args(line.split_whitespace()), "");
    assert!(check_table("--bison", bison) > 30);
}

#[test]
#[ignore = "needs byacc"]
fn byacc_names_its_outputs_as_the_table_says() {
    assert!(check_table("--byacc", crate::byacc::real) > 10);
}

#[test]
fn a_parser_compiles_after_it_and_its_header_are_renamed() {
    for flags in ["-d -b p", "-d -o p.tab.c", "--byacc -d -b p"] {
        let folder = folder_with(
            "%{ int yylex(void); void yyerror(const char *); %} %union { int i; }\n%{\n#include \"q.h\"\n%}",
        );
        folder.call(&format!("{flags} a.y")).succeeded();
        fs::rename(folder.path("p.tab.c"), folder.path("q.c")).unwrap();
        fs::rename(folder.path("p.tab.h"), folder.path("q.h")).unwrap();
        folder.compile("q.o", &["-c", "q.c"]);
    }
}

#[test]
fn no_output_overwrites_the_grammar() {
    for (declarations, flags) in
        [("", "-o a.y"), ("", "--header=./a.y"), ("", "-v --report-file=a.y"), ("%output \"a.y\"", "")]
    {
        let folder = folder_with(declarations);
        folder.call(&format!("{flags} a.y")).failed_with("would overwrite the grammar");
        assert_eq!((folder.listing(), folder.read("a.y")), ("a.y".into(), format!("{declarations}\n{RULES}")));
    }
}

#[test]
fn two_outputs_cannot_share_a_file() {
    let folder = folder_with("");
    folder.call("-o x.c --header=./x.c a.y").failed_with("the header would overwrite the parser");
    assert_eq!(folder.listing(), "a.y");
}

#[test]
fn a_grammar_cannot_write_outside_the_output_folder() {
    let outside = Folder::new();
    let absolute = outside.path("x");
    let relative = format!("../{}/x", absolute.parent().unwrap().file_name().unwrap().display());
    for directive in ["%output", "%header", "%defines", "%file-prefix"] {
        for name in [absolute.to_str().unwrap(), &relative, "-"] {
            let folder = folder_with(&format!("{directive} {name:?}"));
            folder.call("a.y").failed_with("is outside the output folder").failed_with("a.y:1:");
            assert_eq!((folder.listing(), outside.listing()), ("a.y".into(), String::new()));
        }
    }
}

#[test]
#[cfg(unix)]
fn a_grammar_cannot_leave_the_output_folder_through_a_link() {
    let outside = Folder::new();
    for (declarations, link, target) in [
        ("%output \"door/x.c\"", "door", ""),
        ("%header \"x.h\"", "x.h", "x.h"),
        ("%file-prefix \"p\"", "p.tab.c", "x.c"),
        ("%output \"x.c\" %verbose", "x.output", "x.output"),
    ] {
        let folder = folder_with(declarations);
        std::os::unix::fs::symlink(outside.path(target), folder.path(link)).unwrap();
        folder.call("a.y").failed_with("is outside the output folder");
        assert_eq!(outside.listing(), "");
    }
}

#[test]
fn flags_can_name_any_path_and_the_grammar_may_write_beside_it() {
    let outside = Folder::new();
    let folder = folder_with(&format!("%header {:?}", outside.path("h.h")));
    folder.xyacc(&["-o", outside.path("x.c").to_str().unwrap(), "a.y"]).succeeded();
    assert_eq!(outside.listing(), "h.h x.c");
}

#[test]
fn a_flag_that_the_grammar_overrides_gets_a_note() {
    let folder = folder_with("%output \"o.c\"");
    assert!(folder.call("-Werror -o x.c a.y").succeeded().stderr.contains("overrides `x.c`"));
    assert_eq!(folder.call("-o ./o.c a.y").succeeded().stderr, "");
}

#[test]
fn prefix_maps_rename_paths_in_the_outputs() {
    let folder = Folder::new();
    folder.write("src/a.y", "%token A\n%%\ns: A { f(); };\n").write("out/keep", "");
    folder.call("-d -o out/x.c -M src=S -M s=unused --file-prefix-map=out=O src/a.y").succeeded();
    let text = folder.read("out/x.c") + &folder.read("out/x.h");
    assert!(text.contains("#line 3 \"S/a.y\"") && text.contains(" \"O/x.c\""));
    assert!(!text.contains("src/") && !text.contains("out/") && !text.contains("OUT_X"));
}
