//! The call that a build script makes.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::{fmt, fs};

use xyacc_backends::rust;
use xyacc_bootstrap::sources::Sources;
use xyacc_bootstrap::text;
use xyacc_generator::diagnostic::Diagnostic;
use xyacc_generator::options::Flags;

use crate::findings::Transcript;
use crate::source::{self, failure};

/// Why no parser was written. Both `Display` and `Debug` show each fault in the grammar's text.
pub struct BuildError(String);

/// Generates a Rust parser from a build script, and gives the path of the module.
///
/// `src/calc.y` becomes `calc.rs` in Cargo's `OUT_DIR`, or `src_calc.rs` if an earlier call
/// has given that name to another grammar. Cargo is told to show the grammar's
/// warnings, and to run the script again when the grammar changes.
///
/// ```no_run
/// fn main() -> Result<(), xyacc::BuildError> {
///     xyacc::build("src/calc.y")?;
///     Ok(())
/// }
/// ```
pub fn build(grammar: impl AsRef<Path>) -> Result<PathBuf, BuildError> {
    let grammar = grammar.as_ref();
    println!("cargo::rerun-if-changed={}", grammar.display());
    let mut transcript = Transcript::default();
    let module = generate(grammar, &mut transcript).map_err(|error| transcript.add(None, error));
    let messages = transcript.text;
    let Ok(Some(module)) = module else { return Err(BuildError(messages)) };
    for line in messages.trim_end().lines() {
        println!("cargo::warning={line}");
    }
    Ok(module)
}

/// None if `transcript` was given an error in the grammar.
fn generate(grammar: &Path, transcript: &mut Transcript) -> Result<Option<PathBuf>, Diagnostic> {
    let folder = std::env::var_os("OUT_DIR").ok_or_else(|| {
        Diagnostic::error("`OUT_DIR` is not set").help("call `xyacc::build` from a build script, or run the command")
    })?;
    let mut sources = Sources::default();
    sources.add(source::read(grammar)?);
    let flags = Flags { language: Some("rust".into()), ..Flags::default() };
    let analysis = transcript.analyse(&mut sources, flags);
    let Some(analysis) = analysis.filter(|_| !transcript.findings.has_error()) else { return Ok(None) };

    let module = claim_module(Path::new(&folder), grammar);
    let code = rust::emit(&analysis.parser(&sources));
    fs::write(&module, text::to_bytes(&code)).map_err(|error| failure("write", &module, &error))?;
    Ok(Some(module))
}

/// The grammar's module. If another grammar has that name, it starts with the grammar's folders, as many as it takes.
fn claim_module(folder: &Path, grammar: &Path) -> PathBuf {
    static OWNERS: Mutex<BTreeMap<PathBuf, PathBuf>> = Mutex::new(BTreeMap::new());
    let mut owners = OWNERS.lock().unwrap_or_else(PoisonError::into_inner);
    let owner = grammar.canonicalize().unwrap_or(grammar.into());
    let mut name = Path::new(grammar.file_name().unwrap_or_default()).with_extension("rs").into_os_string();
    let mut parents = owner.ancestors().skip(1).filter_map(Path::file_name);
    while *owners.entry(folder.join(&name)).or_insert(owner.clone()) != owner {
        name = [parents.next().unwrap_or_default(), &name].join("_".as_ref());
    }
    folder.join(name)
}

impl fmt::Display for BuildError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.0.trim_end())
    }
}

/// `unwrap` and `main` print this form, after some words of their own.
impl fmt::Debug for BuildError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "cannot generate the parser\n{self}")
    }
}

impl std::error::Error for BuildError {}
