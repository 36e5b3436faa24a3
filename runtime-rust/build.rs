//! Lists the runtime's files for `FILES`.

use std::{env, fs, io, path::Path};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=src\ncargo::rerun-if-changed=templates");
    let (mut pending, mut list) = (vec!["src".to_owned(), "templates".to_owned()], String::new());
    while let Some(path) = pending.pop() {
        if path.ends_with(".rs") {
            list += &format!("({path:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/{path}\"))),\n");
        } else if Path::new(&path).is_dir() {
            for entry in fs::read_dir(&path)? {
                pending.push(format!("{path}/{}", entry?.file_name().to_string_lossy()));
            }
        }
    }
    fs::write(Path::new(&env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR")).join("files.rs"), format!("&[{list}]"))
}
