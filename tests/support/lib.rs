//! What the suites share. First, a temporary folder in which to generate, compile and run parsers.

mod calls;
pub mod checkers;
pub mod driver;
pub mod grammars;
pub mod naive;
pub mod programs;
pub mod samples;
pub mod seeds;
pub mod visible;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::LazyLock;

/// The command under test. Cargo puts it one folder above a suite's program.
pub fn xyacc_path() -> &'static str {
    static PATH: LazyLock<PathBuf> = LazyLock::new(|| {
        let suite = std::env::current_exe().expect("the suite's program");
        let folder = suite.ancestors().nth(2).expect("Cargo's folder");
        folder.join("xyacc").with_extension(std::env::consts::EXE_EXTENSION)
    });
    PATH.to_str().expect("a path in UTF-8")
}

pub struct Folder(tempfile::TempDir);

/// What a finished program did.
#[derive(Debug, PartialEq, Eq)]
pub struct Run {
    /// None if a signal ended it.
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    #[track_caller]
    pub fn succeeded(self) -> Run {
        assert_eq!(self.status, Some(0), "\n{}{}", self.stdout, self.stderr);
        self
    }
}

/// A path from the root of the project.
pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).expect("the root").join(path)
}

/// The machine's C compiler, with no flag for warnings or optimisation.
pub fn c_compiler() -> Command {
    let mut build = cc::Build::new();
    build.target(env!("XYACC_TARGET")).host(env!("XYACC_TARGET"));
    build.opt_level(0).debug(false).warnings(false).cargo_metadata(false).get_compiler().to_command()
}

impl Default for Folder {
    fn default() -> Self {
        Self::new()
    }
}

impl Folder {
    pub fn new() -> Folder {
        Folder(tempfile::tempdir().expect("a temporary folder"))
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        let path = self.path(name);
        std::fs::create_dir_all(path.parent().expect("a parent")).expect("a new folder");
        std::fs::write(path, content).expect("a new file");
        self
    }

    #[track_caller]
    pub fn read(&self, name: &str) -> String {
        String::from_utf8_lossy(&std::fs::read(self.path(name)).unwrap_or_else(|error| panic!("{name}: {error}")))
            .into()
    }

    /// Runs `command` in the folder, with `input` as its standard input.
    #[track_caller]
    pub fn run(&self, command: &mut Command, input: impl AsRef<[u8]>) -> Run {
        let stdin = tempfile::NamedTempFile::new().expect("a temporary file");
        std::fs::write(&stdin, input).expect("room for the input");
        command.current_dir(self.0.path()).stdin(Stdio::from(stdin.reopen().expect("the input")));
        let output = command.output().unwrap_or_else(|error| panic!("cannot run {:?}: {error}", command.get_program()));
        Run {
            status: output.status.code(),
            stdout: String::from_utf8_lossy(&output.stdout).into(),
            stderr: String::from_utf8_lossy(&output.stderr).into(),
        }
    }

    #[track_caller]
    pub fn xyacc(&self, arguments: &[&str]) -> Run {
        self.run(Command::new(xyacc_path()).args(arguments).env_remove("POSIXLY_CORRECT"), "")
    }

    /// Compiles `arguments` (files and flags) into `program`.
    #[track_caller]
    pub fn compile(&self, program: &str, arguments: &[&str]) {
        self.run(c_compiler().args(arguments).args(["-o", program]), "").succeeded();
    }

    /// Generates and compiles `grammar`, which holds its own `main`, into `parser`.
    #[track_caller]
    pub fn build(&self, grammar: &str, flags: &[&str]) -> &Self {
        self.write("parser.y", grammar).xyacc(&[flags, &["-o", "parser.c", "parser.y"]].concat()).succeeded();
        self.compile("parser", &["parser.c"]);
        self
    }

    /// Runs a program that was built in the folder.
    #[track_caller]
    pub fn execute(&self, program: &str, input: impl AsRef<[u8]>) -> Run {
        self.run(&mut Command::new(self.path(program)), input)
    }
}
