//! Generates, compiles and runs each tool's parser, in a temporary folder.

use std::fs::{self, File};
use std::process::Command;

use xyacc_generator::grammar::Grammar;
use xyacc_generator::ids::TokenId;

use crate::{Result, Tool, input, instrument};

/// Times are CPU seconds, but for `token`, which is nanoseconds.
pub struct Figures {
    pub generate: f64,
    pub peak_kib: f64,
    pub compile: f64,
    pub object_kib: f64,
    pub token: f64,
}

pub struct Bench<'a> {
    folder: tempfile::TempDir,
    cc: &'a str,
    pure: bool,
}

/// A measurement is repeated, up to this often or for this long, and the least counts.
const REPEATS: usize = 9;
const PATIENCE_SECONDS: f64 = 3.0;

impl<'a> Bench<'a> {
    pub fn new(cc: &'a str, pure: bool) -> Result<Self> {
        let bench = Bench { folder: tempfile::tempdir()?, cc, pure };
        bench.write("measure.c", include_str!("../c/measure.c"))?;
        bench.write("driver.c", include_str!("../c/driver.c"))?;
        bench.write("input", "")?;
        bench.run(&[cc, "-O2", "-o", "measure", "measure.c"])?;
        bench.run(&[cc, "-O2", "-c", if pure { "-DPURE" } else { "-UPURE" }, "driver.c"])?;
        Ok(bench)
    }

    pub fn compare(
        &self,
        tools: &[Tool],
        grammar: &Grammar,
        mut sentences: Vec<Vec<TokenId>>,
    ) -> Result<Vec<Option<Figures>>> {
        self.write("yacc.y", &instrument::yacc(grammar, self.pure))?;
        self.write("lemon.y", &instrument::lemon(grammar))?;
        let built = tools.iter().enumerate().map(|(index, tool)| self.build(tool, &format!("parser{index}")));
        let mut figures = built.collect::<Result<Vec<_>>>()?;

        self.write("input", &input::encode(&sentences))?;
        let statuses = self.run(&["./parser0"])?;
        let mut statuses = statuses.lines();
        sentences.retain(|_| statuses.next() == Some("0"));
        self.write("input", &input::encode(&sentences))?;

        // The parsers take turns, so that a busy spell slows them all.
        let mut expected = None;
        for _ in 0..REPEATS {
            for (index, figures) in figures.iter_mut().enumerate() {
                let Some(figures) = figures else { continue };
                let output = self.run(&[&format!("./parser{index}"), "8"])?;
                let (time, digest) = output.split_once(' ').ok_or("the driver printed no time")?;
                if digest != expected.get_or_insert_with(|| digest.to_owned()) {
                    return Err(format!("{}'s parser computed other values than Bison's", tools[index].name).into());
                }
                figures.token = figures.token.min(time.parse()?);
            }
        }
        Ok(figures)
    }

    /// None if a peer refuses the grammar: byacc has limits, and Lemon allows no conflict.
    fn build(&self, tool: &Tool, program: &str) -> Result<Option<Figures>> {
        let mut command: Vec<&str> = tool.command.iter().map(String::as_str).collect();
        let is_lemon = tool.name == "lemon";
        command.extend(if is_lemon { &["-q", "lemon.y"][..] } else { &["-o", "yacc.c", "yacc.y"] });
        let (generate, peak_kib) = match self.least(&command) {
            Err(_) if is_lemon || tool.name == "byacc" => {
                self.run(&[&tool.name, if is_lemon { "-x" } else { "-V" }])?;
                return Ok(None);
            }
            measured => measured?,
        };
        let (compile, _) =
            self.least(&[self.cc, "-O2", "-w", "-c", if is_lemon { "lemon.c" } else { "yacc.c" }, "-o", "parser.o"])?;
        self.run(&[self.cc, "-o", program, "parser.o", "driver.o"])?;
        let sizes = self.run(&["size", "parser.o"])?;
        let total =
            sizes.lines().nth(1).and_then(|line| line.split_whitespace().nth(3)).ok_or("`size` printed no total")?;
        Ok(Some(Figures {
            generate,
            peak_kib,
            compile,
            object_kib: total.parse::<f64>()? / 1024.0,
            token: f64::INFINITY,
        }))
    }

    /// The least CPU seconds and peak KiB of `command`.
    fn least(&self, command: &[&str]) -> Result<(f64, f64)> {
        let (mut least, mut spent) = ((f64::INFINITY, f64::INFINITY), 0.0);
        for _ in 0..REPEATS {
            let output = self.run(&[&["./measure"], command].concat())?;
            let (seconds, peak) = output.trim().split_once(' ').ok_or("nothing was measured")?;
            let seconds: f64 = seconds.parse()?;
            least = (least.0.min(seconds), least.1.min(peak.parse()?));
            spent += seconds;
            if spent > PATIENCE_SECONDS {
                break;
            }
        }
        Ok(least)
    }

    fn write(&self, name: &str, text: &str) -> Result<()> {
        Ok(fs::write(self.folder.path().join(name), text)?)
    }

    fn run(&self, command: &[&str]) -> Result<String> {
        let folder = self.folder.path();
        let mut process = Command::new(command[0]);
        process.args(&command[1..]).current_dir(folder).stdin(File::open(folder.join("input"))?);
        let output = process.output().map_err(|error| format!("cannot run {}: {error}", command[0]))?;
        if !output.status.success() {
            return Err(format!("{} failed: {}", command.join(" "), String::from_utf8_lossy(&output.stderr)).into());
        }
        Ok(String::from_utf8(output.stdout)?)
    }
}
