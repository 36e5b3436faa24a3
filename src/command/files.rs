//! What a path leads to, and whether it may be written.

use std::fs;
use std::path::{Path, PathBuf};

use xyacc_generator::diagnostic::Diagnostic;

use crate::source::path_to_text;

/// Where most systems, too, decide that links go in a circle.
const MAX_LINKS: usize = 40;

/// What a path leads to.
#[derive(PartialEq, Eq)]
pub enum Target {
    /// A plain file or nothing yet, at this path that is no link.
    File(PathBuf),
    /// A device, a pipe or an open descriptor. It cannot be replaced, so it is written in place.
    Stream(PathBuf),
    Stdout,
    Nowhere,
}

impl Target {
    /// The usual names of streams are known as such, so they work on every system.
    pub fn of(path: &Path) -> Target {
        let mut path = path.to_owned();
        for _ in 0..MAX_LINKS {
            match path.to_str().unwrap_or_default() {
                "-" | "/dev/stdout" | "/dev/fd/1" => return Target::Stdout,
                "/dev/null" => return Target::Nowhere,
                name if name.starts_with("/dev/fd/") || name.starts_with("/proc/self/fd/") => break,
                _ => {}
            }
            match fs::symlink_metadata(&path) {
                Ok(found) if found.is_symlink() => match fs::read_link(&path) {
                    Ok(next) => path = folder_of(&path).join(next),
                    Err(_) => break,
                },
                Ok(found) if !found.is_file() => break,
                _ => return Target::File(path),
            }
        }
        Target::Stream(path)
    }
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// The one absolute name of the plain file that writing to `path` would make or replace.
pub fn identity(path: &Path) -> Option<PathBuf> {
    let Target::File(file) = Target::of(path) else { return None };
    file.canonicalize().ok().or_else(|| Some(folder_of(&file).canonicalize().ok()?.join(file.file_name()?)))
}

/// Of two paths that are no links.
fn is_same_file(one: &Path, other: &Path) -> bool {
    // An identity costs a system call for each folder, and on Linux it keeps the file's own name.
    let may_be = !cfg!(target_os = "linux") || one.file_name() == other.file_name();
    may_be && identity(one).is_some_and(|file| Some(file) == identity(other))
}

/// The error if two of these files, each with its role, are one.
pub fn clash<'a>(files: impl Iterator<Item = (&'static str, &'a Path)>) -> Option<Diagnostic> {
    let mut taken: Vec<(&str, PathBuf)> = Vec::new();
    for (role, name) in files {
        let Target::File(file) = Target::of(name) else { continue };
        if let Some((owner, _)) = taken.iter().find(|(_, other)| is_same_file(other, &file)) {
            let message = format!("{role} would overwrite {owner}, `{}`", path_to_text(name));
            return Some(Diagnostic::error(message).help(format!("give {role} another name")));
        }
        taken.push((role, file));
    }
    None
}

/// An input may write in and below the working folder, and the folders of the outputs that flags name.
pub fn confine<'a>(name: &Path, flagged: impl Iterator<Item = &'a PathBuf>) -> Option<Diagnostic> {
    let flagged = flagged.filter(|flag| !matches!(Target::of(flag), Target::Stdout | Target::Nowhere));
    let mut folders = flagged.map(|flag| folder_of(flag)).chain([Path::new(".")]).flat_map(Path::canonicalize);
    let (shown, folder) = (path_to_text(name), folder_of(name));
    if !folder.is_dir() {
        return Some(Diagnostic::error(format!("cannot write `{shown}`: there is no such folder")));
    }
    let place = if name.is_dir() { name.canonicalize().ok() } else { identity(name) };
    let inside = place.is_some_and(|place| folders.any(|folder| place.starts_with(folder)));
    let help = "a grammar may write only in the working folder or that of `-o`; a flag can name any path";
    (!inside).then(|| Diagnostic::error(format!("`{shown}` is outside the output folder")).help(help))
}
