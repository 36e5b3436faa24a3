//! Times whole programs whose cost is in reading and writing: filters, and C++ scanners on streams. Each reads the file
//! `input` and writes `output`, on which the rivals must agree.

use crate::folder::{Folder, REPEATS};
use crate::{Result, inputs, xyacc};

const JSON_BYTES: usize = 6 << 20;

/// Prints the milliseconds of each generator's program, and each as a multiple of the first.
fn race(folder: &Folder, name: &str, compiler: &str, generators: &[&[&str]]) -> Result<()> {
    let programs = Vec::from_iter((0..generators.len()).map(|index| format!("./program{index}")));
    for (generator, program) in generators.iter().zip(&programs) {
        folder.run(&[generator, &["-o", "scanner.c", "rules.l"][..]].concat())?;
        folder.run(&[compiler, "-O2", "-w", "-o", program, "scanner.c"])?;
    }
    let (mut times, mut expected) = (vec![f64::INFINITY; programs.len()], None);
    for _ in 0..REPEATS {
        for (program, time) in programs.iter().zip(&mut times) {
            *time = time.min(folder.timed(&["./measure", program])?.0);
            let sum = folder.run(&["cksum", "output"])?;
            if sum != *expected.get_or_insert(sum.clone()) {
                return Err(format!("the programs of {name} disagree").into());
            }
        }
    }
    let cells = Vec::from_iter(times.iter().map(|time| format!("{:.1} ({:.2}x)", time * 1e3, time / times[0])));
    println!("| {name} | {} |", cells.join(" | "));
    Ok(())
}

pub fn run() -> Result<()> {
    let (folder, xyacc) = (Folder::new()?, xyacc()?);
    let (c, json) = (inputs::c_headers(), inputs::json(JSON_BYTES, true));
    let compiler = |variable, usual: &str| std::env::var(variable).unwrap_or(usual.into());
    let prepare = |rules: &str, main: &str, input| {
        folder.write("rules.l", &format!("{rules}%%\n{main}"))?;
        folder.write("input", input)
    };

    println!("| filter | xyacc, ms | `flex -Cf` |\n| --- | --: | --: |");
    for (name, rules, input) in [
        ("a word and trailing blanks, in C headers", include_str!("words.l"), &c),
        ("HTML's escapes, in JSON", include_str!("escapes.l"), &json),
    ] {
        prepare(rules, include_str!("filter.c"), input)?;
        race(&folder, name, &compiler("CC", "cc"), &[&[&xyacc, "--lex"], &["flex", "-Cf", "-8"]])?;
    }

    // Without `-B`, flex's scanner takes minutes on the headers.
    println!("\n| C++ scanner | xyacc `-B`, ms | xyacc | `flex -B` |\n| --- | --: | --: | --: |");
    for (name, rules, input) in [("C headers", include_str!("c.l"), &c), ("JSON", include_str!("json.l"), &json)] {
        prepare(rules, include_str!("stream.cc"), input)?;
        let generators: [&[&str]; 3] = [&[&xyacc, "--lex", "-B"], &[&xyacc, "--lex"], &["flex", "-B"]];
        race(&folder, name, &compiler("CXX", "c++"), &generators)?;
    }
    Ok(())
}
