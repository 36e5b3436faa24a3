//! Folders of small grammars or lex files, each beside a `.txt` of what it must print.
//!
//! A grammar's `// flags:` line gives its flags, and a `// unlike Bison:` line says why Bison does
//! otherwise. A lex file has such lines in `/* */`. `XYACC_BLESS=1` rewrites the expected texts.

use std::path::PathBuf;
use std::process::Command;

use crate::{Folder, Run, project};

pub struct Sample {
    path: PathBuf,
    text: String,
}

/// Checks every grammar in `folder`, and then fails with the faults of all.
pub fn check_samples(folder: &str, check: impl Fn(&Sample) -> Result<(), String>) {
    let files = std::fs::read_dir(project(folder)).expect("the samples").flatten();
    let mut paths: Vec<_> = files
        .map(|file| file.path())
        .filter(|path| path.extension().is_some_and(|it| it == "y" || it == "l"))
        .collect();
    paths.sort();
    assert!(!paths.is_empty());
    let samples =
        paths.into_iter().map(|path| Sample { text: std::fs::read_to_string(&path).expect("a grammar"), path });
    let faults: Vec<_> = samples
        .filter_map(|sample| check(&sample).err().map(|fault| format!("{}: {fault}", sample.path.display())))
        .collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

impl Sample {
    pub fn header(&self, name: &str) -> Option<&str> {
        let mut comments = self
            .text
            .lines()
            .filter_map(|line| line.strip_prefix("// ").or_else(|| line.strip_prefix("/* ")?.strip_suffix(" */")));
        comments.find_map(|comment| comment.strip_prefix(name)?.strip_prefix(": "))
    }

    pub fn is_unlike_bison(&self) -> bool {
        self.header("unlike Bison").is_some()
    }

    /// Runs a yacc or a lex on the sample, as `case.y` or `case.l` in `folder`.
    pub fn generate(&self, folder: &Folder, yacc: &str, flags: &[&str]) -> Run {
        let own_flags = self.header("flags").unwrap_or_default().split_whitespace();
        let name = format!("case.{}", self.path.extension().unwrap_or_default().display());
        let mut command = Command::new(yacc);
        command.args(flags).args(own_flags).arg(&name).env_remove("POSIXLY_CORRECT").env("LC_ALL", "C");
        folder.write(&name, &self.text).run(&mut command, "")
    }

    pub fn expect(&self, found: &str) -> Result<(), String> {
        let path = self.path.with_extension("txt");
        if std::env::var_os("XYACC_BLESS").is_some() {
            std::fs::write(&path, found).expect("a writable folder");
        }
        let expected = std::fs::read_to_string(path).unwrap_or_else(|error| error.to_string());
        (found == expected).then_some(()).ok_or_else(|| format!("expected\n{expected}\nbut found\n{found}"))
    }
}
