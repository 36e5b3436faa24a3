//! Damages real token streams with seeded faults, and measures how well they are repaired.

mod cpct;
mod faults;
mod language;
mod rankings;
mod score;
mod speed;

use std::path::PathBuf;
use std::time::Duration;

use clap::Parser;

use crate::cpct::Cpct;
use crate::faults::Case;
use crate::language::Language;
use crate::rankings::{Ranker, Ranking};
use crate::score::{Outcome, Score};
use crate::speed::Parsers;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const REPAIR: &str = "%define parse.repair zeroed";
/// A parser's time is its least over this many passes.
const ROUNDS: usize = 300;

#[derive(Parser)]
#[command(about)]
struct Args {
    grammar: PathBuf,
    /// Sentences of the grammar as token names, one a line; may be gzipped
    tokens: PathBuf,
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
    /// Also compare ranking by the XLR machine, by a trial parse and by both, on this many inputs
    #[arg(long, value_name = "INPUTS")]
    rankings: Option<usize>,
    /// Also compare with lrpar, on this many inputs
    #[arg(long, value_name = "INPUTS")]
    lrpar: Option<usize>,
    /// Also time the C parser of this `parse.style` on the correct sentences, with and without repair
    #[arg(long, value_name = "STYLE")]
    speed: Vec<String>,
}

fn main() -> Result<()> {
    let args = Args::parse();
    let text = std::fs::read_to_string(&args.grammar)?;
    let plain = Language::new("", &text)?;
    let repairing = Language::new(REPAIR, &text)?;
    let sentences = plain.read_sentences(&args.tokens)?;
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
        measure("%no-insert", &Language::new(REPAIR, &declaring(&text, &format!("%no-insert {tokens}")))?);
    }
    if let Some(points) = &args.recover {
        measure("%recover", &Language::new("", &declaring(&text, &format!("%recover {points}")))?);
    }
    if let Some(count) = args.rankings {
        let mut ranker = Ranker::new(&repairing);
        for (name, ranking) in
            [("XLR scan", Ranking::Xlr), ("trial parse", Ranking::Trial), ("both", Ranking::TrialThenXlr)]
        {
            show(
                &format!("single edits by {name}"),
                one.iter().take(count).map(|case| (case, ranker.parse(case, ranking))),
            );
        }
    }
    if let Some(count) = args.lrpar {
        compare_with_lrpar(&text, &repairing, &one[..count.min(one.len())])?;
    }
    for style in &args.speed {
        let times = Parsers::build(&text, style)?.time(sentences.iter(), ROUNDS)?;
        let [plain, repairing] =
            [times.plain, times.repairing].map(|time| time * 1e9 / sentences.concat().len() as f64);
        println!(
            "correct input, {style}: {repairing:.2} ns a token with repair, {plain:.2} without: {:.3}x",
            repairing / plain
        );
    }
    Ok(())
}

/// Adds a declaration after the grammar's own, so that its symbols keep their numbers.
fn declaring(text: &str, declaration: &str) -> String {
    text.replacen("\n%%", &format!("\n{declaration}\n%%"), 1)
}

fn show<'a>(name: &str, results: impl Iterator<Item = (&'a Case, Outcome)>) {
    println!("{name:36}{}", results.collect::<Score>());
}

fn compare_with_lrpar(text: &str, language: &Language, cases: &[Case]) -> Result<()> {
    let (cpct, interpreter) = (Cpct::new(text, &language.grammar)?, language.interpreter());
    let (theirs, times): (Vec<Outcome>, Vec<Duration>) = cases.iter().map(|case| cpct.parse(case)).unzip();
    let ours: Vec<Outcome> = cases.iter().map(|case| Outcome::of(&interpreter, case)).collect();
    // A parser that gives up has no more messages or edits, so compare where neither does too.
    for (part, all) in [("all inputs", true), ("where both finish", false)] {
        for (name, outcomes) in [("xyacc", &ours), ("lrpar", &theirs)] {
            let chosen = (0..cases.len()).filter(|&index| all || ours[index].finished && theirs[index].finished);
            show(&format!("{name}, {part}"), chosen.map(|index| (&cases[index], outcomes[index].clone())));
        }
    }

    let parsers = Parsers::build(text, "auto")?;
    let damaged = parsers.time(cases.iter().map(|case| &case.damaged), ROUNDS / 30)?;
    let original = parsers.time(cases.iter().map(|case| &case.original), ROUNDS / 30)?;
    if damaged.messages != ours.iter().map(|outcome| outcome.messages.len()).sum::<usize>() {
        return Err("the C parser and the interpreter report different numbers of errors".into());
    }
    let totals = [damaged.repairing - original.repairing, times.iter().sum::<Duration>().as_secs_f64()];
    let [ours, theirs] = totals.map(|time| time * 1e6 / cases.len() as f64);
    println!("time in recovery: xyacc's C {ours:.1} µs an input, lrpar {theirs:.1}: {:.1}x", theirs / ours);
    Ok(())
}
