//! A grammar in the notation means its plain rules: both parsers run the same actions in the same order, on the
//! same values, and destroy the same values. The plain rules are derived here, with nothing of xyacc's.

mod code;
mod grammar;
mod setting;

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use grammar::{Grammar, Text, VALUED, VALUELESS};
use setting::{Language, Mode, Setting};

use support::seeds::{keep, seeds};
use support::{Folder, Run};

const SANITIZERS: &[&str] = &["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];

/// Several grammars in one pair of programs, since compiling the runtime takes most of the time.
struct Case {
    seed: u64,
    setting: Setting,
    random: Rng,
    grammars: Vec<Grammar>,
    folder: Folder,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Whole,
    Damaged,
    Leaving(char),
    OutOfMemory,
}

impl Kind {
    /// What the log holds if the input did what it is meant to.
    fn sign(self) -> &'static str {
        match self {
            Kind::Whole => "|status 0",
            Kind::Damaged => "|error",
            Kind::Leaving(_) => "|left",
            Kind::OutOfMemory => "|status 2",
        }
    }
}

impl Case {
    fn new(seed: u64, language: Language, mode: Mode) -> Case {
        let mut random = Rng::with_seed(seed << 8 | (language as u64) << 4 | mode as u64);
        let setting = Setting::new(language, mode, &mut random);
        Case { seed, setting, random, grammars: Vec::new(), folder: Folder::new() }
    }

    #[track_caller]
    fn require(&self, holds: bool, complaint: impl FnOnce() -> String) {
        if !holds {
            keep(self.seed, &self.folder);
            panic!("seed {}, {:?}:\n{}", self.seed, self.setting, complaint());
        }
    }

    #[track_caller]
    fn succeeded(&self, run: Run) -> Run {
        self.require(run.status == Some(0), || run.stderr.clone());
        run
    }

    fn random_grammar(&mut self) -> Grammar {
        Grammar::random(&self.setting, &mut self.random, self.grammars.len())
    }

    /// Twins are left out, as their conflicts are meant.
    fn has_conflicts(&self, grammar: &Grammar) -> bool {
        self.folder.write("alone.y", self.setting.program(&grammar.plain, &[&grammar.start.plain], true));
        self.succeeded(self.folder.xyacc(&["-fsyntax-only", "alone.y"])).stderr.contains("[-Wconflicts-")
    }

    /// Leaves the grammar out if xyacc then refuses a phrase that merged readings would each destroy.
    fn add(&mut self, grammar: Grammar) {
        self.grammars.push(grammar);
        let is_refused =
            || self.folder.xyacc(&["-fsyntax-only", &self.write("notation")]).stderr.contains("each destroy");
        if self.setting.merges() && is_refused() {
            self.grammars.pop();
        }
    }

    /// Writes the grammar file `notation` or `plain`, and returns its name.
    fn write(&self, name: &str) -> String {
        let mut all = Text::default();
        for grammar in &self.grammars {
            let (text, twins) =
                if name == "plain" { (&grammar.plain, &*grammar.plain_twins) } else { (&grammar.notation, "") };
            all.declarations += &text.declarations;
            all.rules.extend([&text.rules, twins]);
        }
        let (file, starts) = (format!("{name}.y"), Vec::from_iter(self.grammars.iter().map(|it| &*it.start.plain)));
        self.folder.write(&file, self.setting.program(&all, &starts, name == "plain"));
        file
    }

    /// Builds that program, and returns xyacc's warnings.
    fn build(&self, name: &str, flags: &[&str]) -> String {
        let file = self.write(name);
        let run =
            self.succeeded(self.folder.xyacc(&["--diagnostics-format=short", "-o", &self.setting.source(name), &file]));
        self.succeeded(self.setting.compile(&self.folder, name, flags));
        run.stderr
    }

    /// Lines for the harness.
    fn inputs(&mut self) -> Vec<(Kind, String)> {
        let (random, letters) = (&mut self.random, [VALUED, VALUELESS].concat().into_bytes());
        let mut inputs = Vec::new();
        for (selector, grammar) in ('a'..).zip(&self.grammars) {
            let samples = Vec::from_iter(grammar.start.samples.iter().filter(|sample| sample.len() < 100));
            for sample in &samples {
                let text = format!("{selector}{sample}O{selector}{}O", samples[random.usize(..samples.len())]);
                inputs.push((Kind::Whole, format!("0 - 0 {text}")));
                for _ in 0..4 {
                    let (mut text, at) = (text.clone(), random.usize(1..text.len()));
                    let stray = random.bool().then(|| char::from(letters[random.usize(..letters.len())]));
                    text.replace_range(
                        at..at + usize::from(stray.is_none() || random.bool()),
                        &String::from_iter(stray),
                    );
                    inputs.push((Kind::Damaged, format!("0 - 0 {text}")));
                }
                for exit in self.setting.exits().chars() {
                    for action in [random.usize(1..3), random.usize(3..4 + text.len() / 2)] {
                        inputs.push((Kind::Leaving(exit), format!("{action} {exit} 0 {text}")));
                    }
                }
                // Elsewhere a list is the standard library's.
                if matches!(self.setting.language, Language::C | Language::CxxUnion) {
                    let allocations = [1, 2, random.usize(3..8), random.usize(8..30)];
                    inputs
                        .extend(allocations.map(|allocation| (Kind::OutOfMemory, format!("0 - {allocation} {text}"))));
                }
            }
        }
        inputs
    }

    /// Whether the logs must be equal. The others are still held to the harness's checks of ownership.
    fn is_comparable(&self, kind: Kind, notation: &str, plain: &str) -> bool {
        let errors = |log| Vec::from_iter(str::split(log, '|').filter(|event| event.starts_with("error")));
        match (kind, self.setting.mode) {
            (Kind::Whole, _) => true,
            // The plain rules allocate nothing for a list.
            (Kind::OutOfMemory, _) => false,
            // Their code for a `%rule %inline` has nowhere to catch an exception.
            (Kind::Leaving('t'), _) if self.setting.language == Language::CxxUnion => false,
            // Readings may come in another order.
            (Kind::Leaving(_), _) => !self.setting.merges(),
            (Kind::Damaged, Mode::Exact) => true,
            // The automata differ, so repair may choose another edit.
            (Kind::Damaged, Mode::Repair) => errors(notation) == errors(plain),
            // So may the default reductions on the bad token.
            (Kind::Damaged, _) => errors(notation).is_empty() || errors(plain).is_empty(),
        }
    }

    fn are_equal(&self, notation: &str, plain: &str) -> bool {
        // Readings share other phrases in the two. The harness checks that what no action takes is destroyed once.
        let is_action = |event: &&str| event.contains(": ") || event.starts_with("status");
        let actions = |log| BTreeSet::from_iter(str::split(log, '|').filter(is_action));
        if self.setting.merges() { actions(notation) == actions(plain) } else { notation == plain }
    }

    fn compare(mut self, grammar_count: usize, flags: &[&str]) {
        while self.grammars.len() < grammar_count {
            let grammar = self.random_grammar();
            if !self.has_conflicts(&grammar) {
                self.add(grammar);
            }
        }
        let warnings = self.build("notation", flags);
        self.require(self.setting.merges() || !warnings.contains("[-Wconflicts-"), || warnings);
        self.build("plain", &[]);
        let inputs = self.inputs();
        let input = String::from_iter(inputs.iter().map(|(_, line)| format!("{line}\n")));
        self.folder.write("input", &input);
        let [notation, plain] = ["notation", "plain"].map(|name| {
            let run = self.folder.execute(name, &input);
            self.require(run.stdout.lines().count() == inputs.len(), || format!("{name} ended early: {}", run.stderr));
            run
        });
        let (mut counts, mut failures) = (BTreeMap::<_, usize>::new(), Vec::new());
        for (((kind, line), notation), plain) in inputs.iter().zip(notation.stdout.lines()).zip(plain.stdout.lines()) {
            let is_comparable = self.is_comparable(*kind, notation, plain);
            let is_refused = *kind == Kind::Whole && plain.contains("error");
            if is_refused || notation.contains("FAULT") || is_comparable && !self.are_equal(notation, plain) {
                failures.push(format!("input:    {line}\nnotation: {notation}\nplain:    {plain}"));
            }
            let is_compared_in_this_mode = self.is_comparable(*kind, "error", "error");
            let did_happen = notation.contains(kind.sign());
            *counts.entry(*kind).or_default() += usize::from(did_happen && is_comparable == is_compared_in_this_mode);
        }
        let shortest = failures.iter().min_by_key(|failure| failure.len());
        self.require(failures.is_empty(), || format!("{} inputs fail, such as\n{}", failures.len(), shortest.unwrap()));
        let merges = self.succeeded(notation).stdout.matches("|merge: ").count();
        self.require(!self.setting.merges() || merges > 10 * grammar_count, || "too few merges".into());
        self.require(counts.values().all(|&count| count >= grammar_count), || format!("too few inputs: {counts:?}"));
        println!("seed {}, {:?}: {counts:?}", self.seed, self.setting);
    }
}

fn check(language: Language, modes: &[Mode], grammar_count: usize, flags: &[&str]) {
    for seed in seeds(0..1) {
        for &mode in modes {
            Case::new(seed, language, mode).compare(grammar_count, flags);
        }
    }
}

#[test]
fn c_parsers_agree() {
    check(Language::C, &[Mode::Defaults, Mode::Exact], 12, &[]);
}

#[test]
#[ignore = "needs the sanitizers"]
fn c_parsers_agree_under_the_sanitizers() {
    check(Language::C, &[Mode::Exact, Mode::Repair], 6, SANITIZERS);
}

#[test]
#[ignore = "needs the sanitizers"]
fn c_parsers_agree_when_they_merge() {
    check(Language::C, &[Mode::Merge, Mode::MergeDestroying, Mode::MergeImmutable], 5, SANITIZERS);
}

#[test]
#[ignore = "needs g++ and the sanitizers"]
fn cxx_parsers_agree_with_variants() {
    check(Language::CxxVariants, &[Mode::Exact, Mode::Repair, Mode::Merge], 3, SANITIZERS);
}

#[test]
#[ignore = "needs g++ and the sanitizers"]
fn cxx_parsers_agree_with_a_union() {
    check(Language::CxxUnion, &[Mode::Defaults], 6, SANITIZERS);
}

#[test]
#[ignore = "slow: runs rustc six times"]
fn rust_parsers_agree() {
    check(Language::Rust, &[Mode::Exact, Mode::Repair, Mode::Merge], 6, &[]);
}

#[test]
#[ignore = "needs g++"]
fn grammars_with_conflicts_too_compile_without_warnings() {
    let languages = [Language::C, Language::CxxVariants, Language::C, Language::Rust, Language::C, Language::CxxUnion];
    let modes = [Mode::Defaults, Mode::Merge, Mode::MergeDestroying, Mode::Repair, Mode::MergeImmutable];
    for seed in seeds(0..6) {
        let mut case = Case::new(seed, languages[seed as usize % languages.len()], modes[seed as usize % modes.len()]);
        // A grammar by itself leaves more of the runtime unused.
        let count = if case.random.bool() { 1 } else { 6 };
        while case.grammars.len() < count {
            let grammar = case.random_grammar();
            case.add(grammar);
        }
        case.build("notation", &["-c"]);
    }
}
