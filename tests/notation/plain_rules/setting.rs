//! The kinds of parser that are compared, and how each is declared, compiled and run.

use std::process::Command;

use fastrand::Rng;

use super::code::Type;
use super::grammar::{Text, VALUED, VALUELESS};
use support::{Folder, Run, c_compiler};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Language {
    C,
    CxxUnion,
    CxxVariants,
    Rust,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mode {
    Defaults,
    /// No reduction is made on a bad token, so damaged input has one right log.
    Exact,
    Repair,
    /// `%merge`, with no `%destructor`.
    Merge,
    /// `%merge` with a `%destructor`, where no action may own a list or an option.
    MergeDestroying,
    /// The same with `api.value.immutable`, where an action may own an option.
    MergeImmutable,
}

#[derive(Debug)]
pub struct Setting {
    pub language: Language,
    pub mode: Mode,
    /// Choices that should make no difference.
    variation: String,
}

impl Setting {
    pub fn new(language: Language, mode: Mode, random: &mut Rng) -> Setting {
        let mut either = |choices: [&'static str; 2]| choices[random.usize(..2)];
        let mut variation = vec![either(["", "%locations"])];
        if language != Language::Rust {
            variation.push(either(["%define parse.style tables", "%define parse.style code"]));
        }
        if matches!(language, Language::C | Language::CxxUnion) {
            variation.push(either(["%union { int V; }", "%define api.value.type union"]));
        }
        Setting { language, mode, variation: variation.join("\n") }
    }

    pub fn merges(&self) -> bool {
        matches!(self.mode, Mode::Merge | Mode::MergeDestroying | Mode::MergeImmutable)
    }

    pub fn may_name(&self, value: &Type) -> bool {
        match value {
            Type::Nothing => false,
            Type::Value => true,
            _ if self.mode == Mode::MergeDestroying => false,
            _ => self.mode != Mode::MergeImmutable || !value.holds_list(),
        }
    }

    /// The ways to leave an action, by their letters in the harness.
    pub fn exits(&self) -> &'static str {
        match self.language {
            Language::C => "eacn",
            Language::CxxUnion => "eacnst",
            Language::CxxVariants => "eacnstr",
            Language::Rust => "eat",
        }
    }

    /// A whole program. Each sentence of its input opens with a small letter, which picks one of `starts`.
    pub fn program(&self, text: &Text, starts: &[&str], is_plain: bool) -> String {
        let selectors = Vec::from_iter(('a'..).take(starts.len()));
        let name = |letter: char| if letter.is_lowercase() { format!("S{letter}") } else { letter.into() };
        let (mut tokens, mut arms) = (String::new(), String::new());
        for letter in VALUED.chars().chain(VALUELESS.chars()).chain(selectors.iter().copied()) {
            let (tag, value) = if VALUED.contains(letter) { ("<V>", "(value())") } else { ("", "") };
            tokens += &format!("%token {tag} {} {}\n", name(letter), u32::from(letter));
            arms += &format!("'{letter}' => Token::{}{value}, ", name(letter));
        }
        let sentence = |(&letter, start)| format!("| {} {start} O {{ begin(0); take($2); }}\n", name(letter));
        let sentences = String::from_iter(selectors.iter().zip(starts).map(sentence));
        let language = match self.language {
            Language::C => "",
            Language::CxxUnion => "%language \"c++\"",
            Language::CxxVariants => "%language \"c++\"\n%define api.value.type variant",
            Language::Rust => "%language \"rust\"",
        };
        let mode = match self.mode {
            Mode::Defaults => "",
            Mode::Exact => {
                "%define lr.default-reduction accepting\n%define parse.lac full\n%define parse.error verbose"
            }
            Mode::Repair => "%define lr.default-reduction accepting\n%define parse.repair zeroed",
            Mode::Merge | Mode::MergeDestroying => "%glr-parser",
            Mode::MergeImmutable => "%glr-parser\n%define api.value.immutable",
        };
        let destroys = matches!(self.language, Language::C | Language::CxxUnion) && self.mode != Mode::Merge;
        let destructor = if destroys { "%destructor { discard($$); } <V>" } else { "" };
        let harness = if self.language == Language::Rust {
            let token = format!("match letter {{ {arms}_ => Token::YYUNDEF }}");
            format!(
                "%code {{ include!(\"harness.rs\"); fn token(letter: char, value: impl Fn() -> V) -> Token {{ {token} }} }}"
            )
        } else {
            let flags = [
                ("VARIANTS", self.language == Language::CxxVariants),
                ("LOCATIONS", self.variation.contains("%locations")),
                // A plain action cannot know whether another reading takes what it destroys.
                ("CHECKS_OWNERS", destroys && !(is_plain && self.merges())),
                ("MERGES", self.merges()),
            ];
            let flags = String::from_iter(flags.map(|(name, is_on)| format!("#define {name} {}\n", u8::from(is_on))));
            let code =
                "%code {\n/* Its LEAVE may say YYACCEPT, after which no input is read. */\n#include \"harness.h\"\n}";
            format!("%code requires {{\n{flags}#include \"values.h\"\n}}\n{code}")
        };
        let (variation, Text { declarations, rules }) = (&self.variation, text);
        format!(
            "{language}\n{mode}\n{variation}\n{harness}\n{destructor}\n{tokens}%left W\n%right X\n{declarations}%%\n\
             text: sentence | text sentence;\nsentence: error O\n{sentences};\n{rules}"
        )
    }

    /// The file that `name.y` becomes.
    pub fn source(&self, name: &str) -> String {
        match self.language {
            Language::C => format!("{name}.c"),
            Language::CxxUnion | Language::CxxVariants => format!("{name}.cc"),
            Language::Rust => format!("{name}.rs"),
        }
    }

    /// Compiles the parser of `name.y`, which must draw no warning. `flags` are for C and C++.
    pub fn compile(&self, folder: &Folder, name: &str, flags: &[&str]) -> Run {
        folder.write("values.h", include_str!("values.h")).write("harness.h", include_str!("harness.h"));
        folder.write("harness.rs", include_str!("harness.rs"));
        let mut compiler = match self.language {
            Language::C => c_compiler(),
            Language::CxxUnion | Language::CxxVariants => Command::new("g++"),
            Language::Rust => Command::new("rustc"),
        };
        match self.language {
            Language::Rust if flags.contains(&"-c") => {
                compiler.args(["--edition=2024", "-Dwarnings", "--emit=metadata"])
            }
            Language::Rust => compiler.args(["--edition=2024", "-Dwarnings"]),
            _ => compiler.args(["-Wall", "-Wextra", "-Werror"]).args(flags),
        };
        folder.run(compiler.args([&self.source(name), "-o", name]), "")
    }
}
