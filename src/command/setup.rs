//! What stands around the binary: its version, its other names, the libraries, the man page and completions.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

use clap::CommandFactory;
use clap_complete::Shell;
use xyacc_generator::diagnostic::Diagnostic;

use super::args::Args;
use super::files::folder_of;
use super::outputs;
use crate::source::{self, failure};

/// Where the system keeps its message catalogues. A packager can set `LOCALEDIR` for the build.
pub const LOCALE_FOLDER: &str = match option_env!("LOCALEDIR") {
    Some(folder) => folder,
    None => "/usr/share/locale",
};

/// The objects of a library, and their sources.
type Library = [(&'static str, &'static str); 2];

const LIBY: Library = [("main", include_str!("support/parser-main.c")), ("yyerror", include_str!("support/yyerror.c"))];
const LIBFL: Library = [("main", include_str!("support/scanner-main.c")), ("yywrap", include_str!("support/yywrap.c"))];

/// Scripts match Bison's line whole, or cut the fourth or the last word from the first line.
pub fn version(as_bison: bool, is_long: bool) -> String {
    let (own, bisons) = (concat!("xyacc ", env!("CARGO_PKG_VERSION")), "3.8.2");
    let as_bisons = format!("bison (GNU Bison) {bisons}\nThis is not Bison but {own}, which is compatible with it.\n");
    match (as_bison, is_long) {
        (true, _) => as_bisons,
        (false, true) => format!("{own} bison {bisons}\n{as_bisons}"),
        (false, false) => format!("{own}\nCompatible with GNU Bison {bisons}\n"),
    }
}

pub fn man_page() -> String {
    let mut page = Vec::new();
    clap_mangen::Man::new(Args::command()).render(&mut page).expect("a vector has room");
    String::from_utf8_lossy(&page).into()
}

pub fn completions(shell: Shell) -> String {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Args::command(), "xyacc", &mut script);
    String::from_utf8_lossy(&script).into()
}

/// Fills `prefix`, and says what it now holds.
pub fn install(prefix: &Path, with_lex: bool) -> Result<String, Diagnostic> {
    let program = env::current_exe().map_err(|error| failure("find", "xyacc".as_ref(), &error))?;
    let link = |name| prefix.join("bin").join(name).with_extension(env::consts::EXE_EXTENSION);
    let is_taken = |link: &PathBuf| link.exists() && !is_xyacc(link, &program);
    let mut links = vec![link("yacc"), link("bison")];
    links.extend(["lex", "flex", "flex++"].map(link).into_iter().filter(|_| with_lex));
    // Few builds ask for byacc by name, so a real one in the way does not stop the setup.
    links.extend(Some(link("byacc")).filter(|link| !is_taken(link)));
    if let Some(other) = links.iter().find(|link| is_taken(link)) {
        let message = format!("`{}` exists, and is not xyacc", other.display());
        let help = "remove it, or choose another prefix and put its `bin` first in PATH";
        return Err(Diagnostic::error(message).help(help));
    }
    let mut texts = vec![
        ("share/man/man1/xyacc.1", man_page()),
        ("share/bash-completion/completions/xyacc", completions(Shell::Bash)),
        ("share/zsh/site-functions/_xyacc", completions(Shell::Zsh)),
        ("share/fish/vendor_completions.d/xyacc.fish", completions(Shell::Fish)),
        ("lib/liby.a", build_library("liby", LIBY)?),
    ];
    if with_lex {
        let libfl = build_library("libfl", LIBFL)?;
        let header = include_str!("support/FlexLexer.h").into();
        texts.extend([("lib/libfl.a", libfl.clone()), ("lib/libl.a", libfl), ("include/FlexLexer.h", header)]);
    }
    let texts = Vec::from_iter(texts.into_iter().map(|(name, text)| (prefix.join(name), text)));

    let paths: Vec<&PathBuf> = links.iter().chain(texts.iter().map(|(path, _)| path)).collect();
    for folder in paths.iter().map(|path| folder_of(path)) {
        fs::create_dir_all(folder).map_err(|error| failure("create", folder, &error))?;
    }
    outputs::write(&texts)?;
    for link in &links {
        replace_link(&program, link).map_err(|error| failure("create", link, &error))?;
    }
    Ok(paths.iter().map(|path| format!("{}\n", path.display())).collect())
}

/// Whether `link` is what an earlier setup made.
fn is_xyacc(link: &Path, program: &Path) -> bool {
    match fs::read_link(link) {
        Ok(target) => target.file_name() == program.file_name(),
        Err(_) => fs::read(link).is_ok_and(|copy| fs::read(program).is_ok_and(|original| copy == original)),
    }
}

fn replace_link(program: &Path, link: &Path) -> io::Result<()> {
    if link.symlink_metadata().is_ok() {
        fs::remove_file(link)?;
    }
    #[cfg(unix)]
    return std::os::unix::fs::symlink(program, link);
    // On Windows a symbolic link takes a privilege.
    #[cfg(not(unix))]
    return fs::copy(program, link).map(drop);
}

/// The archive, as text that gives its bytes back.
fn build_library(name: &str, library: Library) -> Result<String, Diagnostic> {
    let folder = tempfile::tempdir().map_err(|error| failure("write in", &env::temp_dir(), &error))?;
    let folder = folder.path();
    let objects = library.map(|(object, _)| format!("{object}.o"));
    for ((stem, code), object) in library.into_iter().zip(&objects) {
        let source = format!("{stem}.c");
        outputs::write(&[(folder.join(&source), code.into())])?;
        run_tool(name, "CC", "cc", &["-c", &source, "-o", object], folder)?;
    }
    run_tool(name, "AR", "ar", &["rcs", "library.a", &objects[0], &objects[1]], folder)?;
    let archive = folder.join("library.a");
    fs::read(&archive)
        .map(|bytes| xyacc_bootstrap::text::from_bytes(&bytes))
        .map_err(|error| failure("read", &archive, &error))
}

/// Runs the tool that the environment's `variable` names, as make would.
fn run_tool(library: &str, variable: &str, default: &str, arguments: &[&str], folder: &Path) -> Result<(), Diagnostic> {
    let tool = env::var(variable).unwrap_or_default();
    let mut words = tool.split_whitespace();
    let program = words.next().unwrap_or(default);
    let cause = match Command::new(program).args(words).args(arguments).current_dir(folder).status() {
        Ok(status) if status.success() => return Ok(()),
        Ok(status) => status.to_string(),
        Err(error) => source::cause(&error),
    };
    let help = format!("set {variable} to the tool to use");
    Err(Diagnostic::error(format!("cannot build {library} with `{program}`: {cause}")).help(help))
}
