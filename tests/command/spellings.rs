//! Flags and their values are read as `getopt_long` reads Bison's. `naming.txt` has more.

use crate::folder_with;
use support::Folder;

/// The long flags of Bison 3.8.2, with a value for those that need one.
const LONG_FLAGS: &str = "color debug define=api.pure defines feature=none file-prefix=p file-prefix-map=a=b \
    fixed-output-files force-define=api.pure graph header help html language=c locations name-prefix=zz no-lines \
    output=x.c output-file=x.c print-datadir print-localedir report=all report-file=r skeleton=yacc.c style=s \
    token-table trace=none update verbose version warnings xml yacc";

#[test]
fn every_start_of_a_flag_that_is_unique_in_bison_is_taken() {
    let flags: Vec<_> = LONG_FLAGS.split(' ').map(|flag| flag.split_at(flag.find('=').unwrap_or(flag.len()))).collect();
    let outcome = |name: &str, value: &str| {
        let folder = folder_with("");
        let run = folder.call(&format!("--bison --{name}{value} a.y"));
        assert!(run.status == Some(0) || run.stderr.contains("is not supported"), "--{name}: {}", run.stderr);
        (run, folder.listing().split(' ').map(|file| file.to_owned() + &folder.read(file)).collect::<String>())
    };
    for &(name, value) in &flags {
        // `--output-file` is only another name, so it makes no start of `--output` ambiguous.
        let others = || flags.iter().filter(|&&(other, _)| other != name && other != "output-file");
        let mut starts = (1..=name.len()).map(|length| &name[..length]);
        let shortest = starts.find(|start| !others().any(|(other, _)| other.starts_with(start))).unwrap_or(name);
        assert!(outcome(shortest, value) == outcome(name, value), "--{shortest}");
    }
}

#[test]
fn a_mistake_on_the_command_line_is_named() {
    let folder = folder_with("");
    for (line, named) in [
        ("--de a.y", "--de"),
        ("-d- a.y", "-"),
        ("-dZ a.y", "-Z"),
        ("--no-lines=x a.y", "--no-lines"),
        ("--report=no- a.y", "no-"),
        ("--header= a.y", "--header"),
        ("a.y -o", "--output"),
        ("-- a.y -d", "-d"),
        ("--nonsense --version", "--nonsense"),
    ] {
        folder.call(line).failed_with(named);
    }
    assert_eq!(folder.listing(), "a.y");
}

#[test]
fn nothing_after_a_request_for_the_version_is_a_mistake() {
    let folder = Folder::new();
    for flag in ["-V", "--version", "--help"] {
        assert_eq!(folder.call(&format!("{flag} -Z a b")).succeeded(), folder.call(flag));
    }
}

#[test]
fn an_equals_sign_may_precede_a_value_that_is_no_path() {
    let folder = folder_with("");
    folder.call("-W=all -r=all -p=zz -D=api.pure a.y").succeeded();
    assert!(folder.read("y.tab.c").contains("zzparse") && folder.path("y.output").exists());
}

#[test]
fn a_topic_that_is_taken_back_leaves_the_others() {
    let folder = Folder::new();
    folder.write("a.y", "%left '+'\n%%\ns: s s | s '+' s | 'a';\n");
    let report = |topics: &str| {
        folder.call(&format!("--report={topics} a.y")).succeeded();
        folder.read("y.output")
    };
    assert!(report("all,no-cex") == report("itemsets,lookaheads,solved") && report("all,no-cex") != report("all"));
    assert!(report("no-none,no-solved") == report("itemsets,lookaheads,cex"));
}
