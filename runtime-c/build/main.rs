//! Gives the runtime's names their private prefixes, and lists its files for the library to embed.

mod private_names;

use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// The files at the root, and the folders.
const PARTS: &str = "parser.c header.h interface support driver messages tokens repair glr tree scanner lex cxx";

fn main() -> io::Result<()> {
    // The tests need it for `cc`, and Cargo gives it only to build scripts.
    println!("cargo::rustc-env=XYACC_TARGET={}", env::var("TARGET").expect("Cargo sets TARGET"));
    let mut pending = Vec::from_iter(PARTS.split(' ').map(String::from));
    pending.iter().for_each(|part| println!("cargo::rerun-if-changed={part}"));
    let mut files = String::new();
    while let Some(name) = pending.pop() {
        if Path::new(&name).is_dir() {
            for entry in fs::read_dir(&name)? {
                pending.push(format!("{name}/{}", entry?.file_name().display()));
            }
        } else {
            files += &format!("({name:?}, {:?}),\n", private_names::marked(&name, &fs::read_to_string(&name)?));
        }
    }
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    fs::write(folder.join("files.rs"), format!("&[{files}]"))
}
