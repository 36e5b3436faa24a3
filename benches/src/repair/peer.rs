//! The same faults under lrpar.

use std::time::Duration;

use super::cpct::Cpct;
use super::faults::Case;
use super::score::Outcome;
use super::{REPAIR, declaring, show};
use crate::folder::Folder;
use crate::language::Language;
use crate::{Result, driver, instrument, xyacc};

pub fn compare_with_lrpar(text: &str, language: &Language, cases: &[Case]) -> Result<()> {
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

    let our_time = seconds_in_recovery(language, cases, &ours)?;
    let totals = [our_time, times.iter().sum::<Duration>().as_secs_f64()];
    let [ours, theirs] = totals.map(|time| time * 1e6 / cases.len() as f64);
    println!("time in recovery: xyacc's C {ours:.1} µs an input, lrpar {theirs:.1}: {:.1}x", theirs / ours);
    Ok(())
}

/// What the damaged inputs take a C parser more than the originals do.
fn seconds_in_recovery(language: &Language, cases: &[Case], outcomes: &[Outcome]) -> Result<f64> {
    let folder = Folder::new()?;
    driver::compile(&folder, false)?;
    folder.write("parser.y", &declaring(&instrument::yacc(&language.grammar, false), REPAIR))?;
    folder.run(&[&xyacc()?, "-o", "parser.c", "parser.y"])?;
    folder.run(&folder.compiler(&["-o", "parser", "parser.c", "driver.o"]))?;
    let seconds = |tokens: usize| driver::time(&folder, "./parser").map(|(time, _)| time * tokens as f64 / 1e9);
    let original = seconds(driver::feed(&folder, cases.iter().map(|case| &case.original))?)?;
    let damaged = seconds(driver::feed(&folder, cases.iter().map(|case| &case.damaged))?)?;
    if !driver::errors(&folder, "./parser")?.into_iter().eq(outcomes.iter().map(|outcome| outcome.messages.len())) {
        return Err("the C parser and the interpreter report different numbers of errors".into());
    }
    Ok(damaged - original)
}
