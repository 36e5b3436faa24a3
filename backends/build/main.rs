//! Compiles the runtimes' files for `expand!`. `src/template.rs` gives the notation.

mod compile;
mod rust;

use std::path::PathBuf;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build");
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    let files = [xyacc_runtime_c::FILES, xyacc_runtime_rust::FILES].concat();
    for (name, _) in &files {
        let closure = format!("|#[allow(unused_variables)] it, out| {}", compile::file(name, &files));
        let path = folder.join(format!("{name}.rs"));
        fs::create_dir_all(path.parent().expect("it is in OUT_DIR"))?;
        fs::write(path, closure)?;
    }
    Ok(())
}
