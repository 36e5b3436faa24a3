//! The benchmarks that are written in Rust. `benches/run` starts them.

mod constructions;
mod driver;
mod folder;
mod inputs;
mod instrument;
mod language;
mod lex;
mod mistakes;
mod parsers;
mod repair;
#[cfg(feature = "rust-peers")]
mod rust;
mod scanners;
mod splits;
mod tree_costs;
#[cfg(feature = "tree-peers")]
mod trees;
mod variants;

use std::path::PathBuf;

use clap::Parser;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

#[derive(Parser)]
#[command(bin_name = "benches/run")]
enum Benchmark {
    Parsers(parsers::Args),
    /// Times C scanners on each file (`.json`, or else C), or on inputs of its own
    Scanners {
        files: Vec<PathBuf>,
    },
    /// Times C++ parsers whose values are variants, compiled by `$CXX`
    Variants,
    /// Times GLR and `nested` parsers on input that is split all the way
    Splits,
    /// Times compiling, building and printing C trees, beside the least that each could take
    TreeCosts,
    /// Prints the states and the time of each construction
    Constructions {
        grammars: Vec<PathBuf>,
    },
    Lex(lex::Args),
    /// Times lex filters and C++ scanners on streams, against flex's
    LexIo,
    Mistakes(mistakes::Args),
    Repair(repair::Args),
    /// Times Rust parsers on a JSON file, or on a seeded text
    #[cfg(feature = "rust-peers")]
    Rust {
        file: Option<PathBuf>,
    },
    /// Times text to tree beside tree-sitter, on Go, JavaScript, Python and TOML files, or else on Lua and seeded JSON
    #[cfg(feature = "tree-peers")]
    Trees {
        files: Vec<PathBuf>,
    },
    #[cfg(feature = "tree-peers")]
    #[command(hide = true)]
    TreeSitter {
        language: String,
    },
}

fn main() -> Result<()> {
    match Benchmark::parse() {
        Benchmark::Parsers(args) => parsers::run(args),
        Benchmark::Scanners { files } => scanners::run(&files),
        Benchmark::Lex(args) => lex::run(args),
        Benchmark::LexIo => lex::io::run(),
        Benchmark::Variants => variants::run(),
        Benchmark::Splits => splits::run(),
        Benchmark::TreeCosts => tree_costs::run(),
        Benchmark::Constructions { grammars } => constructions::run(&grammars),
        Benchmark::Mistakes(args) => mistakes::run(&args),
        Benchmark::Repair(args) => repair::run(&args),
        #[cfg(feature = "rust-peers")]
        Benchmark::Rust { file } => rust::run(file),
        #[cfg(feature = "tree-peers")]
        Benchmark::Trees { files } => trees::run(&files),
        #[cfg(feature = "tree-peers")]
        Benchmark::TreeSitter { language } => trees::run_peer(&language),
    }
}

/// The path of the command under test.
fn xyacc() -> Result<String> {
    Ok(std::env::var("XYACC").map_err(|_| "XYACC is not set: use benches/run")?)
}
