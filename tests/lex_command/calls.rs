//! Flags and options: the exit status, and the files that are written.

use xyacc_generator::lex::{option_names, takes_value};

use crate::{LEX, shell};
use support::Folder;

fn folder_with(first_line: &str) -> Folder {
    let folder = Folder::new();
    folder.write("a.l", format!("{first_line}\n%%\nabc ;\n")).write("rules.l", "d ;\n");
    folder
}

fn check_calls(lex: &str) {
    for line in include_str!("calls.txt").lines().filter(|line| !line.starts_with('#')) {
        let cells = Vec::from_iter(line.split('|').map(str::trim));
        let [first_line, words, status, written, ref difference @ ..] = cells[..] else { panic!("{line}") };
        if lex != LEX && !difference.is_empty() {
            continue;
        }
        let folder = folder_with(first_line);
        let run = shell(&folder, lex, &format!("lex {words}"));
        let files = folder.path("").read_dir().unwrap().map(|entry| entry.unwrap().file_name().display().to_string());
        let mut names = Vec::from_iter(files.filter(|name| !name.ends_with(".l")));
        names.extend((!run.stdout.is_empty()).then(|| "-".into()));
        names.sort();
        assert_eq!(run.status, status.parse().ok(), "{line}\n{}", run.stderr);
        // flex may leave a part of its output behind.
        if lex == LEX || status == "0" {
            assert_eq!(names.join(" "), written, "{line}");
        }
        assert!(folder.read("a.l").ends_with("abc ;\n"), "{line}");
    }
}

#[test]
fn each_call_writes_its_files() {
    check_calls(LEX);
}

#[test]
#[ignore = "needs flex"]
fn flex_writes_the_same_files() {
    check_calls("flex");
}

#[test]
fn an_option_and_its_flag_agree_or_are_refused_by_name() {
    let mut refused = Vec::new();
    for name in option_names().filter(|name| !takes_value(name)).flat_map(|name| [name.into(), format!("no{name}")]) {
        let by_flag = folder_with("").xyacc(&["--lex", "-Lt", &format!("--{name}"), "a.l"]);
        let by_option = folder_with(&format!("%option {name}")).xyacc(&["--lex", "-Lt", "a.l"]);
        assert!(by_flag.status == by_option.status && by_flag.stdout == by_option.stdout, "{name}");
        if by_option.status != Some(0) {
            assert!(by_option.stderr.contains(&format!("`{name}` is not supported")), "{}", by_option.stderr);
            refused.push(name);
        }
    }
    assert_eq!(refused, ["skel", "tables-file", "tables-verify", "trace"]);
}

#[test]
fn a_fault_in_a_later_file_names_it_and_leaves_the_old_scanner() {
    let folder = folder_with("");
    let run =
        folder.write("rules.l", "d ;\n{MISSING} ;\n").write("lex.yy.c", "old").xyacc(&["--lex", "a.l", "rules.l"]);
    assert!(run.status == Some(1) && run.stderr.contains("rules.l:2"), "{}", run.stderr);
    assert_eq!(folder.read("lex.yy.c"), "old");
}

/// Builds count its lines.
#[test]
fn the_report_has_one_line_only_if_nothing_backs_up() {
    let folder = folder_with("");
    shell(&folder, LEX, "lex -b a.l").succeeded();
    assert!(folder.read("lex.backup").lines().count() > 1);
    shell(folder.write("rules.l", "ab ;\n"), LEX, "lex -b -CF a.l rules.l").succeeded();
    assert_eq!(folder.read("lex.backup"), "No backing up.\n");
}
