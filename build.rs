//! Tells the tests the target, and links the command so that it starts quickly.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// The libraries that Rust links a GNU/Linux program with, and the archives that stand for each.
const ARCHIVES: &[(&str, &[&str])] = &[
    ("c", &["c", "gcc_eh", "gcc"]),
    ("gcc_s", &["gcc_eh"]),
    ("dl", &["dl"]),
    ("m", &["m"]),
    ("pthread", &["pthread"]),
    ("rt", &["rt"]),
    ("util", &["util"]),
];

/// Puts the code of a usual run side by side, so that half as many of its pages are faulted in.
const ORDER: &str = "src/order.ld";

/// Uses what a wrong link would break: threads, the maths library and unwinding.
const PROBE: &str = "fn main() {
    let failed = std::thread::spawn(|| assert!(std::hint::black_box(2f64).ln() < 0.0)).join();
    assert!(failed.is_err());
}";

fn main() {
    let target = env::var("TARGET").expect("Cargo sets TARGET");
    // `cc` needs it, and Cargo gives it only to build scripts.
    println!("cargo::rustc-env=XYACC_TARGET={target}");
    println!("cargo::rustc-check-cfg=cfg(fuzzing)");
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-changed={ORDER}");
    if links_as_usual(&target) {
        // On a small grammar, much of a run would go to loading libraries and relocating tables.
        let folder = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
        let only_libc_shared = ["-no-pie", "-Wl,--push-state,--whole-archive,-lgcc_eh,--pop-state"].map(String::from);
        let mut links = static_link(&folder).into_iter().chain([only_libc_shared.into()]);
        let link = links.find(|link| works(link, &folder)).unwrap_or_default();
        for argument in with_order(&link).filter(|link| works(link, &folder)).unwrap_or(link) {
            println!("cargo::rustc-link-arg-bins={argument}");
        }
    }
}

/// Whether this is a native GNU/Linux build in which nobody has chosen how to link.
fn links_as_usual(target: &str) -> bool {
    let native = target.ends_with("-linux-gnu") && env::var("HOST").is_ok_and(|host| host == target);
    let chosen = |variable| env::var_os(variable).is_some_and(|value| !value.is_empty());
    native && !chosen("RUSTC_LINKER") && !chosen("CARGO_ENCODED_RUSTFLAGS")
}

/// A build script cannot ask for `crt-static`, and rustc names the shared libraries before any
/// argument of ours. So the linker is made to find, under each name, a script that names archives.
fn static_link(folder: &Path) -> Option<Vec<String>> {
    let scripts = folder.join("static");
    fs::create_dir_all(&scripts).ok()?;
    for (library, archives) in ARCHIVES {
        let paths = archives.iter().map(|name| Some(format!("\"{}\"", archive(name)?))).collect::<Option<Vec<_>>>()?;
        fs::write(scripts.join(format!("lib{library}.a")), format!("GROUP({})\n", paths.join(" "))).ok()?;
    }
    Some(vec![format!("-L{}", scripts.to_str()?), "-static".into(), "-no-pie".into()])
}

fn archive(name: &str) -> Option<String> {
    let answer = Command::new("cc").arg(format!("-print-file-name=lib{name}.a")).output().ok()?;
    Some(String::from_utf8(answer.stdout).ok()?.trim().to_owned()).filter(|path| Path::new(path).is_absolute())
}

/// None in a debug build, whose many sections would take long to match.
fn with_order(link: &[String]) -> Option<Vec<String>> {
    env::var("PROFILE").ok().filter(|profile| profile == "release")?;
    Some([link, &[format!("-T{}", std::path::absolute(ORDER).ok()?.to_str()?)]].concat())
}

/// Whether a small program links with these arguments, and then runs.
fn works(link: &[String], folder: &Path) -> bool {
    let (source, program) = (folder.join("probe.rs"), folder.join("probe"));
    let mut rustc = Command::new(env::var_os("RUSTC").expect("Cargo sets RUSTC"));
    rustc.arg(&source).arg("-o").arg(&program).args(link.iter().map(|argument| format!("-Clink-arg={argument}")));
    let succeeds = |command: &mut Command| command.output().is_ok_and(|output| output.status.success());
    fs::write(&source, PROBE).is_ok() && succeeds(&mut rustc) && succeeds(&mut Command::new(&program))
}
