//! The command as a build sees it: flags, files and exit status.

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

use support::Folder;

/// What follows the declarations in the smallest useful grammar.
const RULES: &str = "%token A\n%%\ns: A;\n";

/// A folder whose `a.y` starts with `declarations`.
fn folder_with(declarations: &str) -> Folder {
    let folder = Folder::new();
    folder.write("a.y", format!("{declarations}\n{RULES}"));
    folder
}
