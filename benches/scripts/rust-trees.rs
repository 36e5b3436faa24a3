//! The Rust program of `rust-trees.sh`: `rust json|lua FILE [print|format]`. To format is to print to nowhere.

use std::fmt::Display;
use std::io::{self, BufWriter, Write};

mod json;
mod lua;

fn finish(tree: impl Display, mode: Option<&str>) -> io::Result<()> {
    match mode {
        Some("print") => writeln!(BufWriter::new(io::stdout().lock()), "{tree}")?,
        Some(_) => writeln!(BufWriter::new(std::fs::File::create("/dev/null")?), "{tree}")?,
        None => {}
    }
    // As in C, the system frees the tree.
    std::mem::forget(tree);
    Ok(())
}

fn main() -> io::Result<()> {
    let arguments = Vec::from_iter(std::env::args());
    let (bytes, mode) = (std::fs::read(&arguments[2])?, arguments.get(3).map(String::as_str));
    match &*arguments[1] {
        "json" => finish(json::parse(str::from_utf8(&bytes).unwrap()).unwrap(), mode),
        _ => finish(lua::parse(&bytes).unwrap(), mode),
    }
}
