//! Compiles generated modules against the logos that Cargo has built for these tests.

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::Command;
use std::sync::LazyLock;

use support::Folder;

/// The folder may also hold builds by other compilers, so each is tried, the newest first.
static LOGOS: LazyLock<Vec<OsString>> = LazyLock::new(|| {
    let libraries = std::env::current_exe().unwrap().with_file_name("");
    let mut candidates: Vec<PathBuf> = libraries.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    candidates.retain(|path| {
        let name = path.file_name().unwrap().to_string_lossy();
        name.starts_with("liblogos-") && name.ends_with(".rlib")
    });
    candidates.sort_by_key(|path| std::cmp::Reverse(path.metadata().unwrap().modified().unwrap()));

    let folder = Folder::new();
    folder.write("probe.rs", "use logos::Logos as _; fn main() {}");
    let flags = |library: &PathBuf, lto: &str| -> Vec<OsString> {
        let (folder, library) = (libraries.display(), library.display());
        // A release build's libraries abort on a panic, and hold only what link-time optimisation reads.
        let all = [format!("-Ldependency={folder}"), format!("--extern=logos={library}"), format!("-Clto={lto}")];
        all.into_iter().chain(["-Cpanic=abort".into()]).map(OsString::from).collect()
    };
    let mut attempts = ["off", "fat"].into_iter().flat_map(|lto| candidates.iter().map(move |path| flags(path, lto)));
    let works = |flags: &Vec<OsString>| {
        folder.run(Command::new(program("rustc")).args(flags).args(["--edition=2024", "probe.rs"]), "").status
            == Some(0)
    };
    attempts.find(works).expect("a build of logos beside the tests")
});

/// The tool that lies beside the running Cargo, so that both are of one toolchain.
fn program(name: &str) -> PathBuf {
    let beside = PathBuf::from(env!("CARGO")).with_file_name(name).with_extension(std::env::consts::EXE_EXTENSION);
    if beside.exists() { beside } else { name.into() }
}

/// Runs `rustc` or `clippy-driver` on `main.rs`, which must draw no warning.
#[track_caller]
pub fn compile(folder: &Folder, tool: &str, flags: &[&str]) {
    let mut command = Command::new(program(tool));
    command.args(&*LOGOS).args(["-Dwarnings", "-Funsafe_code", "main.rs"]).args(flags);
    folder.run(&mut command, "").succeeded();
}
