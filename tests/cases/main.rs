//! Small cases from real projects. Each opens with WHAT it is about, and a command to RUN in an empty folder, which
//! must succeed. The command sees the file as `$F`, and xyacc under the names `bison` as `$YACC` and `flex` as `$LEX`.
#![cfg(unix)]

use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::Path;
use std::process::Command;

use support::{Folder, project, xyacc_path};

const SECONDS: &str = "120";

fn fault(case: &Path) -> Option<String> {
    let text = fs::read(case).unwrap();
    let text = String::from_utf8_lossy(&text);
    let script = text.lines().find_map(|line| line.trim_start().strip_prefix("RUN: ")).expect("a RUN line");
    let (links, mut command) = (Folder::new(), Command::new("timeout"));
    // Some cases run as another user.
    fs::set_permissions(links.path(""), Permissions::from_mode(0o755)).unwrap();
    for (variable, name) in [("YACC", "bison"), ("LEX", "flex")] {
        symlink(xyacc_path(), links.path(name)).unwrap();
        command.env(variable, links.path(name));
    }
    let run = Folder::new().run(command.args([SECONDS, "sh", "-c", script]).env("F", case), "");
    (run.status != Some(0)).then(|| format!("{}:\n{}{}", case.display(), run.stdout, run.stderr))
}

#[test]
#[ignore = "needs clang, g++ and a POSIX shell"]
fn each_command_succeeds() {
    let folders = fs::read_dir(project("tests/cases")).unwrap().filter_map(|it| fs::read_dir(it.unwrap().path()).ok());
    let cases = Vec::from_iter(folders.flatten().map(|case| case.unwrap().path()));
    assert!(!cases.is_empty());
    let faults = Vec::from_iter(cases.iter().filter_map(|case| fault(case)));
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
