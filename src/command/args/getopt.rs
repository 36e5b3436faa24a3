//! Reads the words of a command line as `getopt_long` does, and spells each flag in the one way that
//! clap cannot take for anything else: `--name` or `--name=value`.

use std::ffi::{OsStr, OsString};

use clap::{Arg, Command, ValueHint};
use clap_lex::{ArgCursor, OsStrExt, RawArgs};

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

/// A mistake is passed on as it stands, for clap to report.
pub fn respell(command: &Command, syntax: Syntax, words: &[OsString]) -> Vec<OsString> {
    let words = RawArgs::new(words);
    let mut reader = Reader { command, syntax, cursor: words.cursor(), words: &words, spelled: Vec::new() };
    while let Some(word) = words.next(&mut reader.cursor) {
        if word.is_escape() {
            reader.spelled.push("--".into());
            reader.spelled.extend(words.remaining(&mut reader.cursor).map(OsString::from));
        } else if let Some((Ok(name), value)) = word.to_long()
            && let Some((flag, kind)) = reader.long_flag(name)
        {
            reader.add(flag, kind, value);
        } else if let Some(mut cluster) = word.to_short() {
            while let Some(letter) = cluster.next_flag() {
                let letter = letter.unwrap_or(char::REPLACEMENT_CHARACTER);
                match reader.short_flag(letter) {
                    Some((flag, Value::None)) => reader.add(flag, Value::None, None),
                    Some((flag, kind)) => {
                        reader.add(flag, kind, cluster.next_value_os().map(|value| without_equals(flag, value)));
                    }
                    // On its own, this letter would end the flags.
                    None if letter == '-' => reader.spelled.push(word.to_value_os().into()),
                    None => reader.spelled.push(format!("-{letter}").into()),
                }
            }
        } else {
            reader.spelled.push(word.to_value_os().into());
        }
    }
    reader.spelled
}

struct Reader<'a> {
    command: &'a Command,
    syntax: Syntax,
    words: &'a RawArgs,
    cursor: ArgCursor,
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

    fn add(&mut self, flag: &'a Arg, kind: Value, attached: Option<&'a OsStr>) {
        let value = attached.or_else(|| (kind == Value::Required).then(|| self.words.next_os(&mut self.cursor))?);
        let spelling = match (flag.get_id().as_str(), value) {
            // These act where they stand, so a later flag can take them back.
            ("verbose", None) => "--report=states".into(),
            ("fixed_output_files", None) => {
                return self.spelled.extend([name_of(flag).into(), "--output=y.tab.c".into()]);
            }
            ("yacc", None) if self.syntax == Syntax::Byacc => return,
            // With a value, the flag is Bison's own.
            ("trace", Some(_)) => return self.add(self.flag("generator_trace"), Value::Optional, value),
            (_, None) => {
                let named = format!("{}=", name_of(flag));
                if is_path(flag) && kind == Value::Optional && self.spelled.iter().any(|it| it.starts_with(&named)) {
                    return;
                }
                name_of(flag).into()
            }
            (_, Some(list)) if flag.get_value_delimiter().is_some() => {
                let items = list.split(",").filter(|item| !item.is_empty());
                return self.spelled.extend(items.map(|item| with_equals(flag, item)));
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

/// To getopt, `-o=x` names the file `=x`. Only a path can start so, and `-W=all` can only mean `-Wall`.
fn without_equals<'a>(flag: &Arg, value: &'a OsStr) -> &'a OsStr {
    value.strip_prefix("=").filter(|_| !is_path(flag)).unwrap_or(value)
}

fn name_of(flag: &Arg) -> String {
    match flag.get_long() {
        Some(name) => format!("--{name}"),
        None => format!("-{}", flag.get_short().unwrap_or_default()),
    }
}

fn with_equals(flag: &Arg, value: &OsStr) -> OsString {
    OsString::from_iter([name_of(flag).as_ref(), "=".as_ref(), value])
}
