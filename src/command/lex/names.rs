//! The names of a scanner's files. As in flex, an `%option` beats a flag.

use std::path::PathBuf;

use xyacc_generator::diagnostic::Diagnostic;
use xyacc_generator::lex::{Given, Options};

use super::args::Args;
use crate::command::files;
use crate::source::path_to_text;

pub struct Names {
    pub scanner: PathBuf,
    /// What `#line` calls the scanner.
    pub shown: String,
    pub header: Option<PathBuf>,
    pub backup: Option<PathBuf>,
}

impl Names {
    pub fn choose(options: &Options, args: &Args, found: &mut Vec<Diagnostic>) -> Names {
        let mut path = |(name, span): &Given| {
            let flagged = args.paths.iter().find(|path| path_to_text(path) == *name);
            let path = flagged.cloned().unwrap_or_else(|| name.into());
            found
                .extend(flagged.is_none().then(|| Some(files::confine(&path, args.paths.iter())?.at(*span))).flatten());
            path
        };
        let usual =
            format!("lex.{}.{}", options.prefix.as_deref().unwrap_or("yy"), if options.cxx { "cc" } else { "c" });
        let unnamed = if options.stdout { "<stdout>" } else { &usual };
        let names = Names {
            scanner: if options.stdout {
                "-".into()
            } else {
                options.output.as_ref().map_or(usual.clone().into(), &mut path)
            },
            shown: options.output.as_ref().map_or(unnamed, |(name, _)| name).into(),
            header: options.header.as_ref().map(&mut path),
            backup: options.backup.then(|| options.backup_file.as_ref().map_or("lex.backup".into(), &mut path)),
        };
        let outputs = [
            ("the scanner", Some(&names.scanner)),
            ("the header", names.header.as_ref()),
            ("the report", names.backup.as_ref()),
        ];
        let outputs = || outputs.iter().filter_map(|&(role, name)| Some((role, name?.as_path())));
        let mut clashes =
            args.files.iter().map(|file| files::clash([("the lex file", file.as_path())].into_iter().chain(outputs())));
        found.extend(files::clash(outputs()).or_else(|| clashes.find_map(|clash| clash)));
        names
    }
}
