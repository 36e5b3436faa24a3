//! Writes files whole or not at all.

use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;
use xyacc_bootstrap::text;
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

/// Stages every file beside its place before it replaces any. Nothing is synced: a build that
/// loses power runs again.
pub fn write_all(files: &[(PathBuf, String)]) -> Result<(), Diagnostic> {
    let (mut staged, mut streams) = (Vec::new(), Vec::new());
    for (path, content) in files {
        let bytes = text::to_bytes(content);
        let failed = |error| failure("write", path, &error);
        let stream: Box<dyn Write> = match Target::of(path) {
            Target::File(file) => {
                staged.push((path, stage(&file, &bytes).map_err(failed)?, file));
                continue;
            }
            Target::Stream(stream) => Box::new(OpenOptions::new().append(true).open(stream).map_err(failed)?),
            Target::Stdout => Box::new(io::stdout()),
            Target::Nowhere => continue,
        };
        streams.push((path, stream, bytes));
    }
    for (path, mut stream, bytes) in streams {
        stream.write_all(&bytes).and_then(|()| stream.flush()).map_err(|error| failure("write", path, &error))?;
    }
    for (path, temporary, file) in staged {
        put_in_place(temporary, &file).map_err(|error| failure("write", path, &error))?;
    }
    Ok(())
}

/// The new file has the permissions of the one that it replaces, or else those of any new file.
fn stage(file: &Path, bytes: &[u8]) -> io::Result<TempPath> {
    if bytes.len() as u64 > size_limit() {
        return Err(io::ErrorKind::FileTooLarge.into());
    }
    let old = match fs::metadata(file) {
        Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(error),
        found => found.ok(),
    };
    let mut temporary =
        tempfile::Builder::new().prefix(".xyacc").make_in(folder_of(file), |path| fs::File::create_new(path))?;
    temporary.as_file_mut().write_all(bytes)?;
    if let Some(old) = old {
        // Some file systems have no permissions to keep.
        let _ = temporary.as_file().set_permissions(old.permissions());
    }
    Ok(temporary.into_temp_path())
}

fn put_in_place(temporary: TempPath, file: &Path) -> io::Result<()> {
    // A rename over an old file makes ext4 start writing to the disk, which can outlast the rest of
    // the run. An exchange is as atomic, and dropping `temporary` then removes the old file.
    #[cfg(target_os = "linux")]
    {
        use rustix::fs::{CWD, RenameFlags, renameat_with};
        if renameat_with(CWD, &*temporary, CWD, file, RenameFlags::EXCHANGE).is_ok() {
            return Ok(());
        }
    }
    Ok(temporary.persist(file)?)
}

/// A write past `ulimit -f` kills the process, which would leave the temporary file behind.
fn size_limit() -> u64 {
    #[cfg(unix)]
    if let Some(limit) = rustix::process::getrlimit(rustix::process::Resource::Fsize).current {
        return limit;
    }
    u64::MAX
}

/// "cannot write `y.tab.c`: No space left on device"
pub fn failure(verb: &str, path: &Path, error: &io::Error) -> Diagnostic {
    Diagnostic::error(format!("cannot {verb} `{}`: {}", path_to_text(path), cause(error)))
}

/// What went wrong, without the system's number for it.
pub fn cause(error: &io::Error) -> String {
    let message = error.to_string();
    message.split(" (os error").next().unwrap_or(&message).into()
}
