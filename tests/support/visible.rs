//! All that the user's code can see in a generated file, as clang finds it: system headers, macros and identifiers.
//!
//! The user's code names each place with a line `#pragma seen PLACE`, where a declaration could stand.

use std::collections::{BTreeMap, BTreeSet};
use std::process::Command;

use crate::Folder;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    /// A system header, by its path.
    Header,
    Macro,
    /// A variable, function, type or constant in scope. Locals and the members of `this` count.
    Identifier,
    /// The name after `struct`, `union` or `enum`.
    Tag,
}

pub type Names = BTreeSet<(Kind, String)>;

/// A name that only one of two files shows at a place.
#[derive(Debug)]
pub struct Difference {
    pub place: String,
    /// Ours has it. Otherwise it is missing.
    pub is_extra: bool,
    pub kind: Kind,
    pub name: String,
}

impl std::fmt::Display for Difference {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        let Difference { place, is_extra, kind, name } = self;
        write!(out, "{place}: {} {kind:?} {name}", if *is_extra { "extra" } else { "missing" })
    }
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric() && letter != '_')
}

fn clang(folder: &Folder, flags: &[&str], arguments: &[&str]) -> String {
    folder.run(Command::new("clang").arg("-w").args(flags).args(arguments), "").succeeded().stdout
}

/// What clang would offer an editor, in an expression after the preprocessed `code`.
fn identifiers(folder: &Folder, flags: &[&str], code: &str) -> Vec<String> {
    folder.write("visible-probe.c", format!("{code}enum {{ probe = sizeof(\n\n"));
    let at = format!("-code-completion-at=visible-probe.c:{}:1", code.lines().count() + 2);
    let offers = clang(folder, flags, &["-fsyntax-only", "-Xclang", &at, "visible-probe.c"]);
    let names = offers.lines().filter_map(|line| words(line.strip_prefix("COMPLETION: ")?).next());
    let names = Vec::from_iter(names.map(String::from));
    assert!(!names.is_empty(), "clang offers nothing");
    names
}

/// The names at each place of `file` and of what it includes. `flags` are clang's, such as `-xc++` or `-std=c89`.
pub fn seen(folder: &Folder, flags: &[&str], file: &str) -> BTreeMap<String, Names> {
    let (mut places, mut names, mut code) = (BTreeMap::new(), Names::new(), String::new());
    for line in clang(folder, flags, &["-E", "-dD", file]).lines() {
        let first_word = |text| words(text).next().unwrap_or_default().to_owned();
        if let Some(definition) = line.strip_prefix("#define ") {
            names.insert((Kind::Macro, first_word(definition)));
        } else if let Some(name) = line.strip_prefix("#undef ") {
            names.remove(&(Kind::Macro, first_word(name)));
        } else if let Some(place) = line.strip_prefix("#pragma seen ") {
            let in_scope = identifiers(folder, flags, &code).into_iter().map(|name| (Kind::Identifier, name));
            places.insert(place.trim().to_owned(), names.iter().cloned().chain(in_scope).collect());
        } else if line.starts_with('#') {
            // Flag 1 enters a file, and flag 3 says that it is the system's.
            if let [_, path, flags] = Vec::from_iter(line.split('"'))[..] {
                names
                    .extend((flags.starts_with(" 1 3") && !path.starts_with('<')).then(|| (Kind::Header, path.into())));
            }
        } else {
            let words = Vec::from_iter(words(line));
            let tags = words.windows(2).filter(|pair| ["struct", "union", "enum"].contains(&pair[0]));
            names.extend(tags.filter(|pair| !pair[1].is_empty()).map(|pair| (Kind::Tag, pair[1].into())));
            code.extend([line, "\n"]);
        }
    }
    places
}

/// Compares two files that have the same places.
pub fn differences(folder: &Folder, flags: &[&str], ours: &str, reference: &str) -> Vec<Difference> {
    let [ours, reference] = [ours, reference].map(|file| seen(folder, flags, file));
    assert!(!ours.is_empty() && ours.keys().eq(reference.keys()), "{:?} but {:?}", ours.keys(), reference.keys());
    let mut found = Vec::new();
    for (place, names) in &ours {
        found.extend(names.symmetric_difference(&reference[place]).map(|named @ (kind, name)| Difference {
            place: place.clone(),
            is_extra: names.contains(named),
            kind: *kind,
            name: name.clone(),
        }));
    }
    found
}
