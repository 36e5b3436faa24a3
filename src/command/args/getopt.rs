//! Reads the words of a command line as `getopt_long` does, and spells each flag in the one way that
//! clap cannot take for anything else: `--name` or `--name=value`.

use std::ffi::OsString;

use clap::{Arg, Command, ValueHint};
use lexopt::Arg::{Long, Short};

/// Long flags that Bison lacks. They do not make a start of one of Bison's flags ambiguous.
const NOT_BISONS: &[&str] = &["completions"];

/// Whose meaning the flags have that Bison and byacc do not agree on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Syntax {
    Bison,
    Byacc,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Value {
    None,
    /// Only in the flag's own word.
    Optional,
    /// The rest of the flag's word, or else the next word, whatever it starts with.
    Required,
}

/// Cuts `words` into flags and operands. To getopt, `-o=x` names the file `=x`.
pub fn getopt(words: &[OsString]) -> lexopt::Parser {
    let mut parser = lexopt::Parser::from_args(words);
    parser.set_short_equals(false);
    parser
}

/// A mistake is passed on as it stands, for clap to report.
pub fn respell(command: &Command, syntax: Syntax, words: &[OsString]) -> Vec<OsString> {
    let (mut words, mut reader) = (getopt(words), Reader { command, syntax, spelled: Vec::new() });
    let mut operands = vec!["--".into()];
    // The only error is a value that is left unread, and none is.
    while let Ok(Some(word)) = words.next() {
        let (flag, spelling, is_long) = match word {
            Long(name) => (reader.long_flag(name), format!("--{name}"), true),
            // On its own, the letter `-` would end the flags.
            Short(letter) => {
                (reader.short_flag(letter), if letter == '-' { "---".into() } else { format!("-{letter}") }, false)
            }
            lexopt::Arg::Value(operand) => {
                operands.push(operand);
                continue;
            }
        };
        let value = match flag {
            Some((_, Value::Required)) => words.value().ok(),
            Some((_, Value::None)) | None if !is_long => None,
            _ => words.optional_value(),
        };
        match flag {
            Some((flag, kind)) => {
                reader.add(flag, kind, value.map(|it| if is_long { it } else { without_equals(flag, it) }))
            }
            None => reader.spelled.push(spelling.into()),
        }
    }
    [reader.spelled, operands].concat()
}

struct Reader<'a> {
    command: &'a Command,
    syntax: Syntax,
    spelled: Vec<OsString>,
}

impl<'a> Reader<'a> {
    fn flag(&self, id: &str) -> &'a Arg {
        self.command.get_arguments().find(|flag| flag.get_id() == id).expect("a flag that `Args` has")
    }

    fn short_flag(&self, letter: char) -> Option<(&'a Arg, Value)> {
        match (self.syntax, letter) {
            (Syntax::Byacc, 'g') => Some((self.flag("graph"), Value::None)),
            (Syntax::Byacc, 'H') => Some((self.flag("header"), Value::Required)),
            (Syntax::Byacc, 'L') => Some((self.flag("locations"), Value::None)),
            (Syntax::Byacc, 'r') => Some((self.flag("separate_tables"), Value::None)),
            _ => self.command.get_arguments().find(|flag| flag.get_short() == Some(letter)).map(with_value),
        }
    }

    fn long_flag(&self, start: &str) -> Option<(&'a Arg, Value)> {
        let names = self.command.get_arguments().flat_map(|flag| {
            let names = flag.get_long().into_iter().chain(flag.get_all_aliases().unwrap_or_default());
            names.map(move |name| (name, (flag, name == "defines")))
        });
        let started: Vec<_> = names.filter(|(name, _)| name.starts_with(start)).collect();
        let bisons = started.iter().copied().filter(|(name, _)| !NOT_BISONS.contains(name));
        match super::words::look_up(start, started.iter().copied()).or_else(|| super::words::look_up(start, bisons))? {
            (flag, true) if self.syntax == Syntax::Byacc => Some((flag, Value::Required)),
            (flag, _) => Some(with_value(flag)),
        }
    }

    fn add(&mut self, flag: &'a Arg, kind: Value, value: Option<OsString>) {
        let spelling = match (flag.get_id().as_str(), value) {
            // These act where they stand, so a later flag can take them back.
            ("verbose", None) => "--report=states".into(),
            ("fixed_output_files", None) => {
                return self.spelled.extend([name_of(flag).into(), "--output=y.tab.c".into()]);
            }
            ("yacc", None) if self.syntax == Syntax::Byacc => return,
            // With a value, the flag is Bison's own.
            ("trace", value @ Some(_)) => return self.add(self.flag("generator_trace"), Value::Optional, value),
            (_, None) => {
                let named = format!("{}=", name_of(flag));
                if is_path(flag)
                    && kind == Value::Optional
                    && self.spelled.iter().any(|it| it.to_string_lossy().starts_with(&named))
                {
                    return;
                }
                name_of(flag).into()
            }
            (_, Some(list)) if flag.get_value_delimiter().is_some() => {
                let list = list.to_string_lossy();
                let items = list.split(",").filter(|item| !item.is_empty());
                return self.spelled.extend(items.map(|item| with_equals(flag, item.into())));
            }
            (_, Some(value)) => with_equals(flag, value),
        };
        self.spelled.push(spelling);
    }
}

fn with_value(flag: &Arg) -> (&Arg, Value) {
    match (flag.get_action().takes_values(), flag.is_require_equals_set()) {
        (false, _) => (flag, Value::None),
        (true, true) => (flag, Value::Optional),
        (true, false) => (flag, Value::Required),
    }
}

fn is_path(flag: &Arg) -> bool {
    flag.get_value_hint() == ValueHint::AnyPath
}

/// Only a path can start with `=`, so `-W=all` can only mean `-Wall`.
fn without_equals(flag: &Arg, value: OsString) -> OsString {
    value.to_str().and_then(|it| it.strip_prefix('=')).filter(|_| !is_path(flag)).map_or(value.clone(), OsString::from)
}

fn name_of(flag: &Arg) -> String {
    match flag.get_long() {
        Some(name) => format!("--{name}"),
        None => format!("-{}", flag.get_short().unwrap_or_default()),
    }
}

fn with_equals(flag: &Arg, value: OsString) -> OsString {
    OsString::from_iter([name_of(flag).into(), "=".into(), value])
}
