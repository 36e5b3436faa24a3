//! Outputs are written whole or not at all, to files, links and streams.

use std::fs::{self, Permissions};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};
use std::os::unix::process::CommandExt;
use std::process::{Command, Stdio};

use crate::{RULES, folder_with};
use support::{Folder, Run, xyacc_path};

/// Runs a shell script in which `$0` is xyacc.
fn shell(folder: &Folder, script: &str) -> Run {
    folder.run(Command::new("sh").args(["-c", script, xyacc_path()]), "")
}

fn mode(folder: &Folder, name: &str) -> u32 {
    fs::metadata(folder.path(name)).unwrap().mode() & 0o777
}

#[test]
fn a_faulty_grammar_leaves_old_outputs_alone() {
    let folder = Folder::new();
    folder.write("a.y", "%%\ns: missing;\n").write("y.tab.c", "old");
    folder.call("-dv a.y").failed_with("a.y:2:4");
    assert_eq!((folder.listing(), folder.read("y.tab.c")), ("a.y y.tab.c".into(), "old".into()));
}

#[test]
fn conflicts_that_fail_the_run_still_get_their_report() {
    let folder = Folder::new();
    folder.write("a.y", "%expect 0\n%%\ns: s s | 'a';\n").call("-dv a.y").failed_with("shift/reduce");
    assert_eq!(folder.listing(), "a.y y.output");
}

#[test]
fn one_output_that_fails_holds_back_the_others() {
    for header in ["missing/x.h", "folder"] {
        let folder = folder_with("");
        folder.write("y.tab.c", "old").write("folder/keep", "");
        folder.call(&format!("-v --header={header} a.y")).failed_with(&format!("cannot write `{header}`"));
        assert_eq!((folder.listing(), folder.read("y.tab.c")), ("a.y folder/keep y.tab.c".into(), "old".into()));
    }
}

#[test]
fn a_write_that_runs_out_of_room_leaves_nothing_behind() {
    let folder = folder_with("");
    folder.write("y.tab.c", "old");
    shell(&folder, "ulimit -f 2; exec \"$0\" a.y").failed_with("cannot write `y.tab.c`");
    assert_eq!((folder.listing(), folder.read("y.tab.c")), ("a.y y.tab.c".into(), "old".into()));
}

#[test]
#[cfg(target_os = "linux")]
fn a_parser_is_written_in_less_memory_than_the_heap_would_reserve() {
    let folder = folder_with("");
    shell(&folder, "ulimit -d 8000; exec \"$0\" a.y");
    assert_eq!(folder.listing(), "a.y y.tab.c");
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_one_error() {
    let folder = folder_with("");
    folder.call("-d -o /dev/full a.y").failed_with("cannot write `/dev/full`: No space left on device\n");
    assert_eq!(folder.listing(), "a.y");
}

/// Runs `script` as a user who is not root, while the folder has the permissions `mode`.
fn shell_without_rights(folder: &Folder, mode: u32, script: &str) -> Run {
    let (mut command, tools) = (Command::new("sh"), Folder::new());
    command.args(["-c", script]);
    if fs::metadata(folder.path("a.y")).unwrap().uid() == 0 {
        // Root may write anywhere, and another user may not reach the build folder.
        tools.run(Command::new("sh").args(["-c", "cp \"$0\" xyacc && chmod 755 .", xyacc_path()]), "").succeeded();
        command.arg(tools.path("xyacc")).uid(65534);
    } else {
        command.arg(xyacc_path());
    }
    fs::set_permissions(folder.path(""), Permissions::from_mode(mode)).unwrap();
    let run = folder.run(&mut command, "");
    fs::set_permissions(folder.path(""), Permissions::from_mode(0o755)).unwrap();
    run
}

/// A folder with a grammar, and with `files` that anyone may write.
fn folder_with_writable(files: &[&str], content: &str) -> Folder {
    let folder = folder_with("");
    for file in files {
        fs::set_permissions(folder.write(file, content).path(file), Permissions::from_mode(0o666)).unwrap();
    }
    folder
}

#[test]
fn a_read_only_folder_is_one_error() {
    let folder = folder_with_writable(&["y.tab.c"], "old");
    shell_without_rights(&folder, 0o555, "\"$0\" -d a.y").failed_with("`y.tab.h`: Permission denied\n");
    assert_eq!(folder.read("y.tab.c"), "old");
}

#[test]
fn a_writable_file_that_cannot_be_replaced_is_written_in_place() {
    let usual = folder_with("");
    usual.call("-d a.y").succeeded();
    for mode in [0o555, 0o1777] {
        let folder = folder_with_writable(&["y.tab.c", "y.tab.h"], &"old".repeat(10_000));
        shell_without_rights(&folder, mode, "\"$0\" -d a.y").succeeded();
        assert_eq!(folder.listing(), "a.y y.tab.c y.tab.h");
        assert!(["y.tab.c", "y.tab.h"].iter().all(|file| folder.read(file) == usual.read(file)));
    }
}

#[test]
fn files_that_were_written_in_place_are_put_back_when_one_runs_out_of_room() {
    let folder = folder_with_writable(&["y.output", "y.tab.c"], "old");
    shell_without_rights(&folder, 0o555, "ulimit -f 4; \"$0\" -v a.y").failed_with("`y.tab.c`: File too large");
    assert_eq!([folder.read("y.output"), folder.read("y.tab.c")], ["old", "old"]);
}

#[test]
fn a_closed_pipe_is_one_error() {
    let folder = folder_with("");
    for arguments in [&["-o", "/dev/stdout", "a.y"][..], &["--man"], &["--completions=bash"], &["--sentences=9", "a.y"]]
    {
        let (_, writer) = std::io::pipe().unwrap();
        folder.run(Command::new(xyacc_path()).args(arguments).stdout(writer), "").failed_with("Broken pipe");
    }
}

#[test]
fn the_parser_can_go_to_standard_output() {
    let folder = folder_with("");
    folder.call("-l a.y").succeeded();
    for name in ["/dev/stdout", "-"] {
        assert_eq!(folder.xyacc(&["-l", "-o", name, "a.y"]).succeeded().stdout, folder.read("y.tab.c"));
    }
    shell(&folder, "{ echo before; \"$0\" -l -o /dev/stdout a.y; echo after; } > all").succeeded();
    assert_eq!(folder.read("all"), format!("before\n{}after\n", folder.read("y.tab.c")));
}

#[test]
fn a_named_pipe_is_written_and_not_replaced() {
    let folder = folder_with("");
    let run = shell(&folder, "mkfifo pipe; cat pipe & \"$0\" -o pipe a.y && wait && test -p pipe");
    assert!(run.succeeded().stdout.contains("yyparse"));
}

#[test]
fn links_are_written_through() {
    let folder = folder_with("");
    folder.write("real/x.c", "old");
    symlink("real/x.c", folder.path("y.tab.c")).unwrap();
    symlink("real/new.h", folder.path("y.tab.h")).unwrap();
    folder.call("-d a.y").succeeded();
    assert!(folder.path("y.tab.c").is_symlink() && folder.path("y.tab.h").is_symlink());
    assert!(folder.read("real/x.c").contains("yyparse") && folder.read("real/new.h").contains("yylval"));

    symlink("a.y", folder.path("alias")).unwrap();
    folder.call("-o alias a.y").failed_with("would overwrite the grammar");
    symlink("circle", folder.path("circle")).unwrap();
    folder.call("-o circle a.y").failed_with("cannot write `circle`");
}

#[test]
fn new_files_follow_the_umask_and_old_ones_keep_their_mode() {
    let folder = folder_with("");
    fs::set_permissions(folder.write("y.tab.h", "").path("y.tab.h"), Permissions::from_mode(0o606)).unwrap();
    shell(&folder, "umask 027; exec \"$0\" -d a.y").succeeded();
    assert_eq!((mode(&folder, "y.tab.c"), mode(&folder, "y.tab.h")), (0o640, 0o606));
}

#[test]
fn runs_side_by_side_leave_one_whole_file() {
    let folder = folder_with("");
    folder.call("a.y").succeeded();
    let whole = folder.read("y.tab.c");
    let start =
        |_| Command::new(xyacc_path()).arg("a.y").current_dir(folder.path("")).stdin(Stdio::null()).spawn().unwrap();
    for mut run in [(); 8].map(start) {
        assert_eq!(folder.read("y.tab.c"), whole);
        assert!(run.wait().unwrap().success());
    }
    assert_eq!(folder.listing(), "a.y y.tab.c");
}

#[test]
fn any_path_reaches_the_compiler_intact() {
    let mut names =
        vec![&b"a b"[..], b"it's \"so\"", b"back\\slash", "文法 γ".as_bytes(), b"x*/%s??/y", b"new\nline", b"-dash"];
    // Other systems may refuse a name that is not UTF-8.
    if cfg!(target_os = "linux") {
        names.push(b"caf\xE9");
    }
    for name in names {
        let folder = Folder::new();
        let named = |suffix: &str| std::ffi::OsStr::from_bytes(&[name, suffix.as_bytes()].concat()).to_owned();
        let grammar = folder.path("").join(named(".y"));
        let main = "int main(void) { const char *c = __FILE__; while (*c) printf(\"%02x\", *c++ & 255); return 0; }";
        let hooks =
            "%{\n#include <stdio.h>\nint yylex(void) { return 0; }\nvoid yyerror(const char *m) { puts(m); }\n%}";
        fs::create_dir_all(grammar.parent().unwrap()).unwrap();
        fs::write(&grammar, format!("{hooks}\n{RULES}%%\n{main}\n")).unwrap();

        let output = folder.path("").join(named(".c"));
        folder.run(Command::new(xyacc_path()).arg("-do").arg(&output).arg("--").arg(named(".y")), "").succeeded();
        let mut compiler = support::c_compiler();
        folder.run(compiler.args(["-std=c99", "-o", "parser"]).arg(&output), "").succeeded();
        let hex: String = named(".y").as_bytes().iter().map(|byte| format!("{byte:02x}")).collect();
        assert_eq!(folder.execute("parser", "").succeeded().stdout, hex);
    }
}
