//! The Rust program of `rust-growth.sh`. It reports every error, and finds each node's parent and place.

use std::hint::black_box;
use std::process::ExitCode;

use parser::{Lines, Visit};

mod parser;

fn main() -> ExitCode {
    let text = std::fs::read_to_string(std::env::args().nth(1).unwrap()).unwrap();
    let tree = parser::parse(&text).unwrap_or_else(|failure| {
        eprint!("{}", failure.report("input", &text));
        failure.recovered.unwrap()
    });
    let lines = Lines::new(&text);
    for visit in tree.root().walk() {
        if let Visit::Enter(node) = visit {
            black_box((node.parent(), lines.at(node.span().start)));
        }
    }
    u8::from(tree.has_errors()).into()
}
