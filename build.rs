//! Tells the tests the target, and links the command so that it starts quickly.

use std::env;
use std::path::Path;
use std::process::Command;

fn main() {
    let target = env::var("TARGET").expect("Cargo sets TARGET");
    // `cc` needs it, and Cargo gives it only to build scripts.
    println!("cargo::rustc-env=XYACC_TARGET={target}");
    println!("cargo::rustc-check-cfg=cfg(fuzzing)");
    println!("cargo::rerun-if-changed=build.rs");
    if links_as_usual(&target) {
        // On a small grammar, a quarter of the run went to relocating tables and loading libgcc_s.
        println!("cargo::rustc-link-arg-bins=-no-pie");
        println!("cargo::rustc-link-arg-bins=-Wl,--push-state,--whole-archive,-lgcc_eh,--pop-state");
    }
}

/// Whether this is a native GNU/Linux build in which nobody has chosen how to link.
fn links_as_usual(target: &str) -> bool {
    let native = target.ends_with("-linux-gnu") && env::var("HOST").is_ok_and(|host| host == target);
    let chosen = |variable| env::var_os(variable).is_some_and(|value| !value.is_empty());
    let has_static_unwinder = || {
        let answer = Command::new("cc").arg("-print-file-name=libgcc_eh.a").output();
        answer.is_ok_and(|answer| Path::new(String::from_utf8_lossy(&answer.stdout).trim()).is_absolute())
    };
    native && !chosen("RUSTC_LINKER") && !chosen("CARGO_ENCODED_RUSTFLAGS") && has_static_unwinder()
}
