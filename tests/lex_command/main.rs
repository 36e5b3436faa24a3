//! `xyacc --lex` as a build sees it: flags, files, exit status, and the programs that scanners become part of.
#![cfg(unix)]

mod calls;
mod programs;
mod setup;

use std::process::Command;

use support::{Folder, Run, xyacc_path};

const LEX: &str = "\"$XYACC\" --lex";

/// Runs `script` in `folder`, up to its first failure. In it, `lex` is the command `lex`.
#[track_caller]
fn shell(folder: &Folder, lex: &str, script: &str) -> Run {
    let script = format!("lex() {{ {lex} \"$@\"; }}\n{script}");
    folder.run(Command::new("sh").args(["-ec", &script]).env("XYACC", xyacc_path()), "")
}
