//! The runtime's files, and how they are fitted to a grammar.
//!
//! Lines between `// yy:if FEATURE` (or `!FEATURE`), `// yy:else` and `// yy:end` are kept or
//! dropped. A line `// yy:NAME` is a hole for lines, and `__NAME__` one for a part of a line.
//! What goes into a hole is never read again, so the user's code cannot be mistaken for a marker.

/// The text of a file in `runtime/`.
macro_rules! runtime {
    ($name:literal) => {
        include_str!(concat!("runtime/", $name, ".rs"))
    };
}

pub(super) use runtime;

#[derive(Default)]
pub struct Templates {
    pub features: Vec<(&'static str, bool)>,
    /// The holes that every template may have.
    pub holes: Vec<(&'static str, String)>,
}

impl Templates {
    pub fn has(&self, feature: &str) -> bool {
        match feature.strip_prefix('!') {
            Some(opposite) => !self.has(opposite),
            None => self.features.iter().find(|(name, _)| *name == feature).expect("a known feature").1,
        }
    }

    pub fn fill(&self, template: &str, holes: &[(&str, String)]) -> String {
        let filling = |hole: &str| {
            let own = holes.iter().map(|(name, text)| (*name, text));
            let mut all = own.chain(self.holes.iter().map(|(name, text)| (*name, text)));
            all.find(|&(name, _)| name == hole).expect("a filling for every hole").1.as_str()
        };
        let mut text = String::new();
        let mut conditions = Vec::new();
        for line in template.lines() {
            let marker = line.trim_start().strip_prefix("// yy:");
            match marker.map(|marker| marker.split_once(' ').unwrap_or((marker, ""))) {
                Some(("if", feature)) => conditions.push(self.has(feature)),
                Some(("else", _)) => *conditions.last_mut().expect("an open condition") ^= true,
                Some(("end", _)) => _ = conditions.pop(),
                _ if conditions.contains(&false) => {}
                Some((hole, _)) => text += filling(hole),
                None => {
                    for (index, part) in line.split("__").enumerate() {
                        text += if index % 2 == 0 { part } else { filling(part) };
                    }
                    text.push('\n');
                }
            }
        }
        text
    }
}

/// Each item on a line of its own, `depth` levels in.
pub fn lines(depth: usize, items: impl IntoIterator<Item = String>) -> String {
    let indent = "    ".repeat(depth);
    items.into_iter().map(|item| format!("{indent}{item}\n")).collect()
}

/// `text` as it may stand in a line comment.
pub fn comment(text: &str) -> String {
    let escaped = |character: char| match character {
        '"' | '\'' | '\\' => character.to_string(),
        _ => character.escape_debug().to_string(),
    };
    text.chars().map(escaped).collect()
}
