//! Sets the scanners of real lex files beside flex's. The rivals take turns, and must agree on a checksum.

pub mod io;
mod strip;

use std::path::Path;

use crate::folder::Folder;
use crate::{Result, xyacc};

/// Each rival has so many turns, of so many runs, and its best time counts.
const TURNS: usize = 6;
const RUNS: &str = "3";

/// Times the scanners of lex files against flex's. $CC is the C compiler
#[derive(clap::Args)]
pub struct Args {
    /// A lex file, its input, and any flags that its project gives flex, with those for tables as -C. Its C is replaced
    #[arg(value_name = "FILE.l:INPUT[:FLAG]...", required = true)]
    cases: Vec<String>,
}

struct Rival {
    program: &'static str,
    /// The seconds to generate and compile it, and to scan.
    build: f64,
    scan: f64,
}

/// None if the tool refuses the file, as `flex -Cf` does one whose trailing context varies.
fn build(folder: &Folder, program: &'static str, tool: &[&str]) -> Result<Option<Rival>> {
    let Ok((generate, _)) = folder.timed(&[&["./measure"], tool, &["-w", "-o", "scanner.c", "rules.l"]].concat())
    else {
        return Ok(None);
    };
    let (compile, _) = folder.least(&folder.compiler(&["-c", "scanner.c"]))?;
    folder.run(&folder.compiler(&["-o", program, "scanner.o", "main.o"]))?;
    Ok(Some(Rival { program, build: generate + compile, scan: f64::INFINITY }))
}

/// Prints a row, and gives our speed as a multiple of each rival's.
fn race(folder: &Folder, case: &str) -> Result<[Option<f64>; 3]> {
    let [file, input, ref given @ ..] = Vec::from_iter(case.split(':'))[..] else {
        return Err("a case has no input".into());
    };
    let stripped = strip::strip(&String::from_utf8_lossy(&std::fs::read(file)?))?;
    let input = String::from_utf8_lossy(&std::fs::read(input)?).into_owned();
    folder.write("rules.l", &stripped.text)?;
    folder.write("input", &input)?;
    let flags = Vec::from_iter(given.iter().copied().chain(stripped.flags.iter().map(String::as_str)));
    let common = Vec::from_iter(given.iter().copied().filter(|flag| !flag.starts_with("-C")));
    let mut rivals = [
        build(folder, "./ours", &[&[&xyacc()?, "--lex"], &flags[..]].concat())?,
        build(folder, "./full", &[&["flex", "-Cf"], &common[..]].concat())?,
        build(folder, "./plain", &[&["flex"], &common[..]].concat())?,
        build(folder, "./own", &[&["flex"], &flags[..]].concat())?,
    ];
    let mut expected = None;
    for _ in 0..TURNS {
        for rival in rivals.iter_mut().flatten() {
            let (seconds, sum) = folder.timed(&[rival.program, RUNS])?;
            rival.scan = rival.scan.min(seconds);
            if sum != *expected.get_or_insert(sum.clone()) {
                return Err(format!("{} disagrees with xyacc on {file}", rival.program).into());
            }
        }
    }
    let [Some(ours), full, plain, Some(own)] = rivals else { return Err(format!("{file} was refused").into()) };
    let (name, megabytes, longer) =
        (Path::new(file).file_name().unwrap_or_default(), input.len() as f64 / 1e6, ours.build - own.build);
    let ratios = [full, plain, Some(own)].map(|rival| rival.map(|rival| rival.scan / ours.scan));
    let cells = ratios.map(|ratio| ratio.map_or("-".into(), |ratio| format!("{ratio:.2}"))).join(" | ");
    println!("| {} | {megabytes:.1} | {:.0} | {cells} | {longer:+.2} |", name.display(), megabytes / ours.scan);
    Ok(ratios)
}

pub fn run(args: Args) -> Result<()> {
    let folder = Folder::new()?;
    folder.write("main.c", include_str!("../../c/scanner.c"))?;
    folder.run(&folder.compiler(&["-c", "main.c"]))?;
    println!(
        "| scanner | input, MB | xyacc, MB/s | times `flex -Cf` | times flex | times its project's flex | build, s more |"
    );
    println!("| --- | --: | --: | --: | --: | --: | --: |");
    let rows = args.cases.iter().map(|case| race(&folder, case)).collect::<Result<Vec<_>>>()?;
    let mean = |column: usize| {
        let logarithms = Vec::from_iter(rows.iter().filter_map(|row| Some(row[column]?.ln())));
        format!("{:.2}", (logarithms.iter().sum::<f64>() / logarithms.len() as f64).exp())
    };
    println!("| geometric mean | | | {} | |", [0, 1, 2].map(mean).join(" | "));
    Ok(())
}
