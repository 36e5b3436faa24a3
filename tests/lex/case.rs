//! A seed's whole case: a lex file whose actions log all that they see, and its inputs.

use std::ops::Range;
use std::process::Command;

use fastrand::Rng;

use crate::patterns::{pick, roll};
use crate::rules::{Action, Rule, Rules};
use crate::settings::Settings;
use support::Folder;
use support::seeds::keep;

/// Starts the log of each run. An input has a run for each way to read it.
pub const RUN_MARK: &str = "\n=== ";

pub struct Case {
    pub settings: Settings,
    pub rules: Rules,
    pub inputs: Vec<Vec<u8>>,
    pub folder: Folder,
}

/// Runs every case, and then fails with the faults of all.
pub fn check_each(seeds: Range<u64>, has_effects: bool, check: impl Fn(&Case) -> Result<(), String>) {
    let faults = Vec::from_iter(seeds.filter_map(|seed| {
        let case = Case::new(seed, has_effects);
        let fault = check(&case).err()?;
        keep(seed, &case.folder);
        let Settings { options, macros, effects, .. } = &case.settings;
        Some(format!("seed {seed}: {} | {} | {}\n{fault}", options.join(" "), macros.join(" "), effects.join(" | ")))
    }));
    assert!(faults.is_empty(), "{} cases fail\n\n{}", faults.len(), faults.join("\n\n"));
}

/// Fails at the first line that differs.
pub fn compare_runs(expected: &[&str], found: &[&str]) -> Result<(), String> {
    let Some(at) = (0..expected.len().max(found.len())).find(|&at| expected.get(at) != found.get(at)) else {
        return Ok(());
    };
    let show =
        |lines: &[&str], range: Range<usize>| lines[range.start..range.end.min(lines.len())].join("\n          ");
    let before = show(expected, at.saturating_sub(5)..at);
    let (run, expected, found) = (expected[0], show(expected, at..at + 2), show(found, at..at + 2));
    Err(format!("run {run}\nboth:     {before}\nexpected: {expected}\nfound:    {found}"))
}

impl Case {
    fn new(seed: u64, has_effects: bool) -> Case {
        let mut rng = Rng::with_seed(seed);
        let settings = Settings::pick(&mut rng, has_effects);
        let rules = Rules::pick(&settings, &mut rng);
        let count = if has_effects { 60 } else { 16 };
        let inputs =
            Vec::from_iter((0..count).map(|index| rules.input([index / 6, 2, 5, 12, 25, 60][index % 6], &mut rng)));
        let folder = Folder::new();
        let sized =
            inputs.iter().flat_map(|input| format!("{}:", input.len()).into_bytes().into_iter().chain(input.clone()));
        folder.write("scanner.l", lex_file(&settings, &rules, &mut rng)).write("inputs", Vec::from_iter(sized));
        folder.write("driver.h", include_str!("driver.h")).write("driver.c", include_str!("driver.c"));
        Case { settings, rules, inputs, folder }
    }

    fn run(&self, command: &mut Command) -> Result<String, String> {
        let run = self.folder.run(command.env_remove("POSIXLY_CORRECT"), "");
        if run.status == Some(0) {
            return Ok(run.stderr);
        }
        let last = Vec::from_iter(run.stderr.rsplit(RUN_MARK).next().unwrap_or_default().lines().take(14));
        Err(format!("{command:?} ends with {:?}:\n{}", run.status, last.join("\n")))
    }

    /// Generates, compiles and runs the program `name`, and gives its log.
    pub fn log(&self, name: &str, lex: &mut Command, compiler: &mut Command) -> Result<String, String> {
        let source = format!("{name}.c");
        self.run(lex.args(["-w", "-o", &source, "scanner.l"]))?;
        self.run(compiler.args(["-w", "-o", name, &source]))?;
        self.run(&mut Command::new(self.folder.path(name)))
    }
}

fn condition(number: usize) -> String {
    if number == 0 { "INITIAL".into() } else { format!("C{number}") }
}

fn lex_file(settings: &Settings, rules: &Rules, rng: &mut Rng) -> String {
    let count = rules.exclusive.len();
    let macros = String::from_iter(settings.macros.iter().map(|name| format!("#define {name}\n")));
    let mut text = format!("%option {}\n", settings.options.join(" "));
    text += &format!("%{{\n{macros}#define CONDITIONS {count}\n#include \"driver.h\"\n%}}\n");
    for (number, &is_exclusive) in rules.exclusive.iter().enumerate().skip(1) {
        text += &format!("%{} {}\n", if is_exclusive { 'x' } else { 's' }, condition(number));
    }
    text += &(rules.definitions.join("\n") + "\n%%\n");
    let mut number = 0;
    for group in rules.rules.chunk_by(|one, next| one.conditions == next.conditions) {
        let list = match &group[0].conditions {
            all if all.len() == count && rng.bool() => "<*>".into(),
            none if none.is_empty() => String::new(),
            some => format!("<{}>", Vec::from_iter(some.iter().map(|&number| condition(number))).join(",")),
        };
        let is_scope = !list.is_empty() && rng.bool();
        let lines = String::from_iter(group.iter().map(|rule| {
            number += 1;
            format!("{}{}\n", if is_scope { "  " } else { &list }, rule_line(rule, number, rng))
        }));
        text += &if is_scope { format!("{list}{{\n{lines}}}\n") } else { lines };
    }
    // flex writes broken C for a last `<<EOF>>` rule that no condition is left for.
    for number in (0..=count).filter(|_| settings.has_effects && roll(rng, 3)).take(count) {
        let list = if number < count { format!("<{}>", condition(number)) } else { String::new() };
        text += &format!("{list}<<EOF>> {{ END ({number}); }}\n");
    }
    text + "%%\n#include \"driver.c\"\n"
}

fn rule_line(rule: &Rule, number: usize, rng: &mut Rng) -> String {
    let context = match &rule.context {
        Some(context) if context.text != "$" => format!("/{}", context.text),
        Some(_) => "$".into(),
        None => String::new(),
    };
    let action = match rule.action {
        Action::Empty => pick(rng, &["", ";", "{ }", "/* nothing */"]).into(),
        Action::Shared => "|".into(),
        Action::Log => format!("LOG ({number});"),
        Action::Begin(next) => format!("{{\n  LOG ({number});\n  BEGIN ({});\n}}", condition(next)),
        Action::Reject => format!("LOG ({number}); REJECT;"),
        Action::Effect(code) => format!("{{ LOG ({number}); {code} }}"),
    };
    format!("{}{}{context} {action}", if rule.starts_line { "^" } else { "" }, rule.head.text)
}
