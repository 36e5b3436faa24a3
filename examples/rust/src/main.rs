//! Prints the value of each line of its input: `echo '2 * (3 + 4)' | cargo run`.

use std::collections::HashMap;
use std::io;
use std::process::ExitCode;

mod calc {
    include!(concat!(env!("OUT_DIR"), "/calc.rs"));
}

fn main() -> io::Result<ExitCode> {
    let input = io::read_to_string(io::stdin())? + "\n";
    let (values, errors) = match calc::parse(&input, &mut HashMap::new()) {
        Ok(values) => (values, Vec::new()),
        Err(failure) => (failure.recovered.unwrap_or_default(), failure.errors),
    };
    for value in values {
        println!("{value}");
    }
    let lines = calc::Lines::new(&input);
    for error in &errors {
        let (line, column) = lines.at(error.span.start);
        eprintln!("{line}:{column}: {error}");
    }
    Ok(if errors.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
