//! flex's command line. Most flags are `%option`s, which act in their order and may each be taken back
//! by `no`, so they are read here and not by clap.

use std::ffi::{OsStr, OsString};
use std::path::PathBuf;

use clap::ValueEnum;
use lexopt::Arg::{Long, Short, Value};
use xyacc_bootstrap::lex::syntax::Setting;
use xyacc_generator::diagnostic::{Diagnostic, nearest};
use xyacc_generator::lex::{option_names, takes_value};

use crate::command::args::getopt;
use crate::command::reporter::{Color, Format};
use crate::source::path_to_text;

const SEE_HELP: &str = "see `xyacc --lex --help`";

/// The long flags that are no `%option`, and whether each takes a value.
const OWN: [(&str, bool); 6] = [
    ("color", true),
    ("diagnostics-format", true),
    ("help", false),
    ("lex", false),
    ("setup", true),
    ("version", false),
];

/// Each letter with the long flag that it is short for.
const LETTERS: &str = "+c++ 77bit 88bit ?help Bbatch Ffast Iinteractive Lnoline Pprefix Rreentrant Sskel Ttrace Vversion \
    Xposix bbackup ddebug ffull hhelp icase-insensitive llex-compat ooutfile pperf-report snodefault tstdout vverbose wnowarn";

#[derive(Default)]
pub struct Args {
    pub files: Vec<PathBuf>,
    pub settings: Vec<Setting>,
    /// The values of the settings that name files, which need not be text.
    pub paths: Vec<PathBuf>,
    /// `-D`
    pub macros: Vec<String>,
    pub color: Option<Color>,
    pub format: Format,
    pub setup: Option<PathBuf>,
    pub help: bool,
    pub version: bool,
}

fn text(word: &OsStr) -> String {
    path_to_text(word.as_ref())
}

/// The flag that `start` is, or is the only one to start.
fn long_flag(start: &str) -> Result<String, Diagnostic> {
    let negated = option_names().filter(|name| !takes_value(name)).map(|name| format!("no{name}"));
    let all = Vec::from_iter(option_names().chain(OWN.map(|(name, _)| name)).map(String::from).chain(negated));
    let mut longer = all.iter().filter(|name| name.starts_with(start));
    match (all.iter().find(|name| *name == start).or(longer.next()), longer.clone().next()) {
        (Some(name), other) if name == start || other.is_none_or(|other| other.starts_with(name.as_str())) => {
            Ok(name.clone())
        }
        (Some(name), Some(other)) => {
            Err(Diagnostic::error(format!("`--{start}` may be `--{name}` or `--{other}`")).help("write it in full"))
        }
        _ => {
            let near = nearest(start, all.iter().map(String::as_str));
            let help = near.map_or(SEE_HELP.into(), |near| format!("did you mean `--{near}`?"));
            Err(Diagnostic::error(format!("unknown flag `--{start}`")).help(help))
        }
    }
}

fn needs_value(name: &str) -> bool {
    takes_value(name) || name == "skel" || OWN.contains(&(name, true))
}

impl Args {
    /// After an error, the flags before it have been read.
    pub fn read(&mut self, words: &[OsString]) -> Result<(), Diagnostic> {
        if std::env::var_os("POSIXLY_CORRECT").is_some() {
            self.set("posix-compat", None)?;
        }
        let mut words = getopt(words);
        // The only error is a value that is left unread, and none is.
        while let (false, Ok(Some(word))) = (self.help || self.version, words.next()) {
            match word {
                Value(file) => self.files.push(file.into()),
                Long(start) => {
                    let name = long_flag(start)?;
                    // flex takes the word after a bare `--header-file` for an input, which we must not overwrite.
                    let takes_next = needs_value(&name) && !name.starts_with("header");
                    self.set(&name, if takes_next { words.value().ok() } else { words.optional_value() }.as_deref())?;
                }
                Short('D') => self.macros.push(text(&words.value().or(Err(Diagnostic::error("`-D` needs a name")))?)),
                Short('C') => self.compress(&text(&words.optional_value().unwrap_or_default()))?,
                Short('c' | 'n') => {}
                Short(letter) => {
                    let name = LETTERS.split_whitespace().find_map(|pair| pair.strip_prefix(letter));
                    let name = name.ok_or(Diagnostic::error(format!("unknown flag `-{letter}`")).help(SEE_HELP))?;
                    self.set(name, needs_value(name).then(|| words.value().ok()).flatten().as_deref())?;
                }
            }
        }
        Ok(())
    }

    fn set(&mut self, name: &str, value: Option<&OsStr>) -> Result<(), Diagnostic> {
        fn choice<T: ValueEnum>(name: &str, value: Option<&OsStr>) -> Result<T, Diagnostic> {
            let fault = |_| Diagnostic::error(format!("`--{name}` has no such choice")).help(SEE_HELP);
            T::from_str(&value.map(text).unwrap_or_default(), false).map_err(fault)
        }
        match name {
            "lex" => {}
            "help" => self.help = true,
            "version" => self.version = true,
            "color" => self.color = Some(choice(name, value)?),
            "diagnostics-format" => self.format = choice(name, value)?,
            "setup" => self.setup = Some(value.ok_or(Diagnostic::error("`--setup` needs a folder"))?.into()),
            _ => {
                self.paths.extend(value.filter(|_| name.contains("file") || name == "header").map(PathBuf::from));
                self.settings.push(Setting::new(name, value.map(text), None));
            }
        }
        Ok(())
    }

    /// The letters of `-C`.
    fn compress(&mut self, letters: &str) -> Result<(), Diagnostic> {
        for letter in letters.chars() {
            match letter {
                // Unlike `--full`, these keep to stdio.
                'f' | 'F' => {
                    let reads = self.settings.iter().any(|it| it.is_on && it.name == "read");
                    self.set("full", None)?;
                    self.set(if reads { "read" } else { "noread" }, None)?;
                }
                'r' => self.set("read", None)?,
                'a' | 'e' | 'm' => {}
                _ => {
                    let error = Diagnostic::error(format!("unknown flag `-C{letter}`"));
                    return Err(error.help("`-C` takes a, e, f, F, m and r"));
                }
            }
        }
        Ok(())
    }
}
