//! Tells the tests the target, which `cc` needs and Cargo gives only to build scripts.

fn main() {
    println!("cargo::rustc-env=XYACC_TARGET={}", std::env::var("TARGET").expect("Cargo sets TARGET"));
    println!("cargo::rerun-if-changed=build.rs");
}
