//! Lists the files of `c/`, `cxx/` and `lex/`, for the library to embed.

use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=c\ncargo::rerun-if-changed=cxx\ncargo::rerun-if-changed=lex");
    // The tests need it for `cc`, and Cargo gives it only to build scripts.
    println!("cargo::rustc-env=XYACC_TARGET={}", env::var("TARGET").expect("Cargo sets TARGET"));
    let mut files = String::new();
    for entry in fs::read_dir("c")?.chain(fs::read_dir("cxx")?).chain(fs::read_dir("lex")?) {
        let entry = entry?;
        files += &format!("({:?}, {:?}),\n", entry.file_name(), fs::read_to_string(entry.path())?);
    }
    fs::write(Path::new(&env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR")).join("files.rs"), format!("&[{files}]"))
}
