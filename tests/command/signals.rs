//! A signal ends a run as usual, and leaves no temporary file.

use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Command};

use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;

use crate::{RULES, folder_with};
use support::{Folder, xyacc_path};

/// Runs a shell script in which `$0` is xyacc.
fn start(folder: &Folder, script: &str) -> Child {
    let script = format!("ulimit -c 0; {script}");
    Command::new("sh").args(["-c", &script, xyacc_path()]).current_dir(folder.path("")).spawn().unwrap()
}

fn send(signal: Signal, run: &Child) {
    kill(Pid::from_raw(run.id() as i32), signal).unwrap();
}

/// Long enough to write that a run can be caught at it.
fn folder_with_long_epilogue() -> Folder {
    let folder = Folder::new();
    folder.write("a.y", format!("{RULES}%%\n{}\n", "x".repeat(2 << 20)));
    folder
}

/// Sends `signal` to a run that has a temporary file, and gives the signal that ended it.
fn interrupt_writing(folder: &Folder, script: &str, signal: Signal) -> Option<i32> {
    for _ in 0..500 {
        let mut run = start(folder, script);
        while run.try_wait().unwrap().is_none() {
            if folder.path("").read_dir().unwrap().flatten().any(|file| file.file_name().as_encoded_bytes()[0] == b'.')
            {
                send(signal, &run);
                return run.wait().unwrap().signal();
            }
        }
    }
    panic!("no run was caught writing");
}

#[test]
fn a_run_that_is_writing_finishes_its_files_first() {
    let folder = folder_with_long_epilogue();
    // A shell's background job ignores INT and QUIT, and the tests may be one.
    for signal in [Signal::SIGTERM, Signal::SIGUSR1, Signal::SIGALRM, Signal::SIGXCPU] {
        // The signal can come just after the run has ended.
        let ended = (0..100).find_map(|_| interrupt_writing(&folder, "exec \"$0\" -d a.y", signal));
        assert_eq!((ended, &*folder.listing()), (Some(signal as i32), "a.y y.tab.c y.tab.h"));
        assert!(folder.read("y.tab.c").len() > 2 << 20);
    }
}

#[test]
fn an_ignored_signal_stays_ignored() {
    let folder = folder_with_long_epilogue();
    assert_eq!(interrupt_writing(&folder, "trap '' HUP; exec \"$0\" a.y", Signal::SIGHUP), None);
    assert_eq!(folder.listing(), "a.y y.tab.c");
}

#[test]
fn a_run_that_waits_for_a_pipe_can_be_ended_and_has_changed_nothing() {
    let folder = folder_with("");
    folder.write("y.tab.c", "old").run(Command::new("mkfifo").args(["y.output", "y.tab.h"]), "").succeeded();
    let mut run = start(&folder, "exec \"$0\" -dv a.y");
    // This returns once the run has opened the first pipe. It then waits for a reader of the second.
    let _report = std::fs::File::open(folder.path("y.output")).unwrap();
    send(Signal::SIGTERM, &run);
    assert_eq!(run.wait().unwrap().signal(), Some(Signal::SIGTERM as i32));
    assert_eq!((folder.listing(), folder.read("y.tab.c")), ("a.y y.output y.tab.c y.tab.h".into(), "old".into()));
}
