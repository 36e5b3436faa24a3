//! `lr.lookahead nested` and GLR in whole programs. `tests/random/splits.rs` holds them against every reading.

mod compilers;
mod glr;
mod limits;

use support::Folder;

const STYLES: [&str; 2] = ["-Dparse.style=tables", "-Dparse.style=code"];
const SANITIZED: [&str; 2] = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];

/// Builds `parser` with these flags for xyacc and for the C compiler.
fn build(grammar: &str, flags: &[&str], c_flags: &[&str]) -> Folder {
    let folder = Folder::new();
    folder.write("parser.y", grammar).xyacc(&[flags, &["-o", "parser.c", "parser.y"]].concat()).succeeded();
    folder.compile("parser", &[c_flags, &["parser.c"]].concat());
    folder
}
