//! The words that `-r`, `-f` and `-W` take. As in Bison, any unique start of a word will do.

use std::ffi::OsStr;

use clap::builder::{EnumValueParser, PossibleValue, TypedValueParser};
use clap::{Arg, Command, ValueEnum};

use crate::reporter::{CATEGORIES, Categories, WarningSwitch};

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Topic {
    States,
    Itemsets,
    #[value(alias = "look-ahead")]
    Lookaheads,
    Solved,
    #[value(alias = "cex")]
    Counterexamples,
    All,
    None,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Feature {
    #[value(alias = "diagnostics-show-caret")]
    Caret,
    #[value(alias = "no-diagnostics-show-caret")]
    NoCaret,
    SyntaxOnly,
    None,
    #[value(hide = true, alias = "diagnostics-parseable-fixits")]
    Fixit,
    #[value(hide = true)]
    All,
}

/// The meaning of `word`, if it is one of `words` or starts only words of one meaning.
fn look_up<'a, T: Copy + PartialEq>(word: &str, words: impl IntoIterator<Item = (&'a str, T)>) -> Option<T> {
    let started: Vec<_> = words.into_iter().filter(|(name, _)| name.starts_with(word)).collect();
    let exact = started.iter().find(|&&(name, _)| name == word);
    let unique = started.first().filter(|first| started.iter().all(|other| other.1 == first.1));
    exact.or(unique).map(|&(_, meaning)| meaning)
}

#[derive(Clone)]
pub struct Abbreviated<T: ValueEnum + Send + Sync + 'static>(EnumValueParser<T>);

pub fn abbreviated<T: ValueEnum + Send + Sync>() -> Abbreviated<T> {
    Abbreviated(EnumValueParser::new())
}

impl<T: ValueEnum + Copy + PartialEq + Send + Sync> TypedValueParser for Abbreviated<T> {
    type Value = T;

    fn parse_ref(&self, command: &Command, flag: Option<&Arg>, word: &OsStr) -> Result<T, clap::Error> {
        let values: Vec<_> = T::value_variants().iter().filter_map(|&it| Some((it.to_possible_value()?, it))).collect();
        let words = values.iter().flat_map(|(value, it)| value.get_name_and_aliases().map(|name| (name, *it)));
        look_up(&word.to_string_lossy(), words).map_or_else(|| self.0.parse_ref(command, flag, word), Ok)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        self.0.possible_values()
    }
}

/// Reads `[no-]CATEGORY`, `[no-]error` or `[no-]error=CATEGORY`.
pub fn warning_switch(word: &str) -> Result<WarningSwitch, String> {
    let (on, word) = word.strip_prefix("no-").map_or((true, word), |rest| (false, rest));
    let (fatal, word) = match word.strip_prefix("error=") {
        Some(category) => (true, category),
        None if word == "error" => return Ok(WarningSwitch::AllFatal(on)),
        None => (false, word),
    };
    let (on, word) = if word == "none" { (!on, "everything") } else { (on, word) };
    let groups = [("all", Categories::ALL), ("everything", Categories::EVERY), ("cex", Categories::COUNTEREXAMPLES)];
    let single = CATEGORIES.map(|(name, category)| (name, Categories::of(&[category])));
    let categories = look_up(word, single.into_iter().chain(groups))
        .ok_or_else(|| format!("the categories are all, none, {}", CATEGORIES.map(|(name, _)| name).join(", ")))?;
    Ok(if fatal { WarningSwitch::Fatal(categories, on) } else { WarningSwitch::Shown(categories, on) })
}
