//! Inputs on which the parser is split all the way, against Bison's GLR parser.

use crate::folder::Folder;
use crate::{Result, xyacc};

const TURNS: usize = 5;
const GLR: &str = "%glr-parser";
/// The values are numbers, so readings may share them. Without that, 200 operands exhaust the memory, as in Bison.
const SHARING: &str = "%glr-parser %define api.value.immutable";
const NESTED: &str = "%define lr.lookahead nested";

/// A name, and the arguments that `head.y` describes.
type Input = (&'static str, [&'static str; 5]);

const GRAMMARS: [(&str, &[Input]); 3] = [
    (
        include_str!("arrows.y"),
        &[
            ("short arrow functions", ["2000", "(a,a=1+a,a)>a;(a,a=(a+1),a);", "", "", ""]),
            ("`(a=(a=…))`, 500 deep", ["500", "(a=", "1", ")", ";"]),
            ("5,000 deep", ["5000", "(a=", "1", ")", ";"]),
            ("50,000 deep", ["50000", "(a=", "1", ")", ";"]),
            ("`(a,a=(a,a=…))`, 5,000 deep", ["5000", "(a,a=", "1", ")", ";"]),
            ("50,000 deep", ["50000", "(a,a=", "1", ")", ";"]),
        ],
    ),
    (
        include_str!("groups.y"),
        &[("brackets before the deciding token", ["2000", "f(a(aa)(a(a)())a((a)a))=f((a)a(a(aa)))!", "", "", ""])],
    ),
    (
        include_str!("sums.y"),
        &[
            ("`n+n+…` under `%merge`, 10 operands", ["9", "n+", "n", "", ""]),
            ("200 operands", ["199", "n+", "n", "", ""]),
        ],
    ),
];

pub fn run() -> Result<()> {
    let (folder, xyacc) = (Folder::new()?, xyacc()?);
    println!("| input | parser | ns a token | ms in all | speed |\n| --- | --- | --: | --: | --: |");
    for (rules, inputs) in GRAMMARS {
        let sides = [("bison", "bison", GLR), ("glr", &*xyacc, SHARING), ("nested", &*xyacc, NESTED)];
        let sides = &sides[..if rules.contains("%merge") { 2 } else { 3 }];
        for &(program, yacc, head) in sides {
            folder.write("g.y", &[head, "\n", include_str!("head.y"), rules].concat())?;
            folder.run(&[yacc, "-o", "g.c", "g.y"])?;
            folder.run(&folder.compiler(&["-o", program, "g.c"]))?;
        }
        for input in inputs {
            let figures = measure(&folder, sides.iter().map(|side| side.0), input)?;
            print_rows(input, &figures)?;
            // Bison counts some trees of a sum twice.
            let results = Vec::from_iter(figures.iter().filter_map(|(_, outcome)| Some(&outcome.as_ref().ok()?.1)));
            if !rules.contains("%merge") && results.iter().any(|result| *result != results[0]) {
                return Err(format!("{}: the parsers compute different values", input.0).into());
            }
        }
    }
    Ok(())
}

/// A program, with its least nanoseconds for a token and its result, or else why it has none.
type Figures = (&'static str, std::result::Result<(f64, String), String>);

/// The parsers take turns, so that a busy spell slows them all.
fn measure(
    folder: &Folder,
    programs: impl Iterator<Item = &'static str>,
    (_, arguments): &Input,
) -> Result<Vec<Figures>> {
    let mut figures = Vec::from_iter(programs.map(|program| (program, Ok((f64::INFINITY, String::new())))));
    for _ in 0..TURNS {
        for (program, outcome) in &mut figures {
            let Ok((least, _)) = *outcome else { continue };
            *outcome = match folder.timed(&[&["timeout", "20", &format!("./{program}")], &arguments[..]].concat()) {
                Ok((nanoseconds, result)) if nanoseconds > 0.0 => Ok((nanoseconds.min(least), result)),
                Ok((_, message)) if *program == "bison" => Err(message),
                Err(_) if *program == "bison" => Err("crashes, or takes over 20 s".into()),
                failure => return Err(format!("{program} gave {failure:?}").into()),
            };
        }
    }
    Ok(figures)
}

fn print_rows((name, [count, before, middle, after, end]): &Input, figures: &[Figures]) -> Result<()> {
    let tokens = count.parse::<usize>()? * (before.len() + after.len()) + middle.len() + end.len();
    for (program, outcome) in figures {
        match outcome {
            Ok((nanoseconds, _)) => {
                let speed =
                    figures[0].1.as_ref().map_or(String::new(), |other| format!("{:.2}x", other.0 / nanoseconds));
                println!(
                    "| {name} | {program} | {nanoseconds:.0} | {:.2} | {speed} |",
                    nanoseconds * tokens as f64 / 1e6
                );
            }
            Err(why) => println!("| {name} | {program} | {why} | | |"),
        }
    }
    Ok(())
}
