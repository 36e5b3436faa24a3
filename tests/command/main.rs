//! The command as a build sees it: flags, files and exit status.

#[path = "../support/mod.rs"]
pub mod support;

mod byacc;
mod diagnostics;
mod encodings;
mod flags;
#[cfg(target_os = "linux")]
mod limits;
mod naming;
mod posix;
#[cfg(unix)]
mod setup;
#[cfg(unix)]
mod signals;
mod skeletons;
mod spellings;
#[cfg(unix)]
mod writing;

use support::{Folder, Run};

/// What follows the declarations in the smallest useful grammar.
const RULES: &str = "%token A\n%%\ns: A;\n";

/// A folder whose `a.y` starts with `declarations`.
fn folder_with(declarations: &str) -> Folder {
    let folder = Folder::new();
    folder.write("a.y", format!("{declarations}\n{RULES}"));
    folder
}

impl Folder {
    /// Runs xyacc on arguments that hold no spaces.
    #[track_caller]
    fn call(&self, line: &str) -> Run {
        self.xyacc(&line.split_whitespace().collect::<Vec<_>>())
    }

    /// Every file in and below the folder, hidden ones too, sorted and joined by spaces.
    fn listing(&self) -> String {
        let (mut files, mut folders) = (Vec::new(), vec![String::new()]);
        while let Some(folder) = folders.pop() {
            for entry in self.path(&folder).read_dir().unwrap().map(Result::unwrap) {
                let name = format!("{folder}{}", entry.file_name().display());
                match entry.file_type().unwrap().is_dir() {
                    true => folders.push(name + "/"),
                    false => files.push(name),
                }
            }
        }
        files.sort();
        files.join(" ")
    }
}

impl Run {
    /// Asserts exit status 1 with one error, which holds `text`.
    #[track_caller]
    fn failed_with(self, text: &str) -> Run {
        assert_eq!(self.status, Some(1), "{}", self.stderr);
        assert!(self.stderr.contains(text), "no `{text}` in:\n{}", self.stderr);
        assert_eq!(self.stderr.matches("error: ").count(), 1, "{}", self.stderr);
        self
    }
}
