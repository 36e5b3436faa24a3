//! Lists the files of `c/` for the library to embed.

use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=c");
    // The tests need it for `cc`, and Cargo gives it only to build scripts.
    println!("cargo::rustc-env=XYACC_TARGET={}", env::var("TARGET").expect("Cargo sets TARGET"));
    let names = fs::read_dir("c")?.map(|entry| Ok(entry?.file_name().to_string_lossy().into_owned()));
    let mut names = names.collect::<io::Result<Vec<_>>>()?;
    names.retain(|name| name.ends_with(".c") || name.ends_with(".h"));
    names.sort();
    let entry = |name| format!(r#"("{name}", include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/c/{name}"))),"#);
    let list = format!("&[{}]", names.iter().map(entry).collect::<String>());
    fs::write(Path::new(&env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR")).join("files.rs"), list)
}
