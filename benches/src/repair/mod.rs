//! Damages real token streams with seeded faults, and measures how well they are repaired.

#[cfg(feature = "rust-peers")]
mod cpct;
mod faults;
#[cfg(feature = "rust-peers")]
mod peer;
mod score;

use std::path::PathBuf;

use crate::Result;
use crate::language::Language;
use faults::Case;
use score::{Outcome, Score};

const REPAIR: &str = "%define parse.repair zeroed";

/// Measures how well seeded faults are repaired
#[derive(clap::Args)]
pub struct Args {
    /// Its sentences are FILE.tokens.gz, or else random
    grammar: PathBuf,
    /// How many inputs get one fault; a quarter as many get three
    #[arg(long, default_value_t = 4000)]
    inputs: usize,
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Also measure with these tokens not insertable: the names and literals
    #[arg(long, value_name = "TOKENS")]
    no_insert: Option<String>,
    /// Also measure `%recover` with these nonterminals, in place of repair
    #[arg(long, value_name = "NONTERMINALS")]
    recover: Option<String>,
    /// Also compare with lrpar, on this many inputs
    #[cfg(feature = "rust-peers")]
    #[arg(long, value_name = "INPUTS")]
    lrpar: Option<usize>,
}

pub fn run(args: &Args) -> Result<()> {
    let text = std::fs::read_to_string(&args.grammar)?;
    let plain = Language::new(&text)?;
    let repairing = Language::new(&declaring(&text, REPAIR))?;
    let mut sentences = plain.sentences(&args.grammar)?;
    let plain = plain.interpreter();
    sentences.retain(|tokens| !tokens.is_empty() && faults::is_valid(&plain, tokens));
    if sentences.is_empty() {
        return Err("the grammar accepts none of the sentences".into());
    }
    let one = faults::cases(&plain, &sentences, args.inputs, 1, args.seed);
    let three = faults::cases(&plain, &sentences, args.inputs / 4, 3, args.seed);

    println!("{:36}{}", "", Score::HEADINGS);
    let measure = |name: &str, language: &Language| {
        let interpreter = language.interpreter();
        for (faults, cases) in [("one fault", &one), ("three faults", &three)] {
            show(&format!("{name}, {faults}"), cases.iter().map(|case| (case, Outcome::of(&interpreter, case))));
        }
    };
    measure("zeroed", &repairing);
    if let Some(tokens) = &args.no_insert {
        measure("%no-insert", &Language::new(&declaring(&text, &format!("{REPAIR} %no-insert {tokens}")))?);
    }
    if let Some(points) = &args.recover {
        measure(
            "%recover",
            &Language::new(&declaring(&text, &format!("%define parse.recover zeroed %recover {points}")))?,
        );
    }
    #[cfg(feature = "rust-peers")]
    if let Some(count) = args.lrpar {
        peer::compare_with_lrpar(&text, &repairing, &one[..count.min(one.len())])?;
    }
    Ok(())
}

/// Adds declarations after the grammar's own, so that its symbols keep their numbers.
fn declaring(text: &str, declarations: &str) -> String {
    text.replacen("\n%%", &format!("\n{declarations}\n%%"), 1)
}

fn show<'a>(name: &str, results: impl Iterator<Item = (&'a Case, Outcome)>) {
    println!("{name:36}{}", results.collect::<Score>());
}
