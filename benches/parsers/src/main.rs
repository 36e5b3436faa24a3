//! Sets xyacc beside Bison, byacc and Lemon: the time and memory to generate a parser, the time to
//! compile it, its size, and its time for a token. Every figure comes from the one run.

mod chart;
mod input;
mod instrument;
mod measure;

use std::error::Error;
use std::path::{Path, PathBuf};

use clap::Parser;
use xyacc_generator::grammar::Grammar;

use measure::{Bench, Figures};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

#[derive(Parser)]
struct Args {
    /// Any yacc files. Their actions are replaced. Input is FILE.tokens.gz (token names, a
    /// sentence a line) or else random sentences. [default: those in grammars/]
    grammars: Vec<PathBuf>,
    /// The binary, with any flags, as one word. May be repeated
    #[arg(long, default_value = "target/release/xyacc")]
    xyacc: Vec<String>,
    /// The C compiler
    #[arg(long, default_value = "cc")]
    cc: String,
    /// Pure parsers with locations and a %union; leaves out byacc and Lemon
    #[arg(long)]
    pure: bool,
    /// Also draw the parsers' speeds, as SVG
    #[arg(long, value_name = "FILE")]
    chart: Option<PathBuf>,
}

/// A generator. The first is the reference.
pub struct Tool {
    pub name: String,
    pub command: Vec<String>,
}

/// A grammar's name, and each tool's figures unless the tool refused it.
pub type Row = (String, Vec<Option<Figures>>);

fn tools(args: &Args) -> Result<Vec<Tool>> {
    let peers = if args.pure { &["bison"][..] } else { &["bison", "byacc", "lemon"] };
    let mut tools: Vec<_> = peers.iter().map(|&name| Tool { name: name.into(), command: vec![name.into()] }).collect();
    for line in &args.xyacc {
        let mut command: Vec<_> = line.split_whitespace().map(String::from).collect();
        let binary = command.first().ok_or("--xyacc is empty")?;
        let found = Path::new(binary)
            .canonicalize()
            .map_err(|error| format!("{binary}: {error}; run `cargo build --release`"))?;
        command[0] = found.display().to_string();
        tools.push(Tool { name: [&["xyacc".to_owned()], &command[1..]].concat().join(" "), command });
    }
    Ok(tools)
}

fn print_row(tools: &[Tool], (grammar, figures): &Row) {
    for (tool, own) in tools.iter().zip(figures) {
        let (Some(own), Some(reference)) = (own, &figures[0]) else {
            println!("| {grammar} | {} | refuses it | | | | | |", tool.name);
            continue;
        };
        let Figures { generate, peak_kib, compile, object_kib, token } = own;
        println!(
            "| {grammar} | {} | {:.1} | {:.1} | {compile:.2} | {object_kib:.0} | {token:.1} | {:.2}x |",
            tool.name,
            generate * 1e3,
            peak_kib / 1024.0,
            reference.token / token
        );
    }
}

fn main() -> Result<()> {
    let mut args = Args::parse();
    if args.grammars.is_empty() {
        let own = Path::new(env!("CARGO_MANIFEST_DIR")).join("grammars");
        args.grammars = ["json.y", "script.y", "query.y"].map(|name| own.join(name)).into();
    }
    let tools = tools(&args)?;
    let bench = Bench::new(&args.cc, args.pure)?;
    println!("| grammar | generator | generate, ms | peak, MiB | compile, s | object, KiB | ns a token | speed |");
    println!("| --- | --- | --: | --: | --: | --: | --: | --: |");
    let mut rows = Vec::new();
    for path in &args.grammars {
        let text = String::from_utf8_lossy(&std::fs::read(path)?).into_owned();
        let refusal = |found: Vec<_>| format!("{}: {found:?}", path.display());
        let (options, grammar) = Grammar::from_text(&text).map_err(refusal)?;
        let sentences = input::sentences(path, &grammar, &options)?;
        let name = path.file_stem().unwrap_or_default().display().to_string();
        let row = (name, bench.compare(&tools, &grammar, sentences)?);
        print_row(&tools, &row);
        rows.push(row);
    }
    if let Some(path) = args.chart {
        std::fs::write(path, chart::draw(&tools, &rows))?;
    }
    Ok(())
}
