//! Expands a runtime file: includes its parts, keeps the branches that the options pick, and fills
//! its holes. `runtime-c/README.md` gives the notation.

use super::{Emitter, Writer};

const MARK: &str = "XY_";

/// An open `#if`.
enum Branch {
    /// The C preprocessor's to decide.
    Foreign,
    Taken,
    Sought,
    /// An earlier branch was taken, or the whole lies in one that was not.
    Passed,
}

impl Emitter<'_> {
    pub(super) fn expand(&self, file: &str, out: &mut Writer) {
        let text = xyacc_runtime_c::file(file).unwrap_or_else(|| panic!("the runtime has no {file}"));
        // The header is read without the source's renaming macros.
        let renaming = file.ends_with(".h");
        let mut open = Vec::new();
        for line in text.lines() {
            if line.starts_with('#') && self.follow_condition(line, &mut open) || is_skipping(&open) {
                continue;
            }
            match line.strip_prefix("#include \"").and_then(|rest| rest.strip_suffix('"')) {
                Some(part) => self.expand(part, out),
                None if renaming => self.expand_line(&self.renamed_words(line), out),
                None => self.expand_line(line, out),
            }
        }
    }

    /// Tracks a conditional directive, and says whether it is ours and so leaves no line.
    fn follow_condition(&self, line: &str, open: &mut Vec<Branch>) -> bool {
        let (directive, condition) = line.split_once(' ').unwrap_or((line, ""));
        let choose = |holds| if holds { Branch::Taken } else { Branch::Sought };
        match (directive, open.last()) {
            ("#if" | "#ifdef" | "#ifndef", _) if is_skipping(open) => open.push(Branch::Passed),
            ("#if", _) if condition.trim_start_matches('!').starts_with(MARK) && !condition.contains('+') => {
                open.push(choose(self.holds(condition)));
            }
            ("#if" | "#ifdef" | "#ifndef", _) => open.push(Branch::Foreign),
            ("#endif", _) => return !matches!(open.pop(), Some(Branch::Foreign)),
            ("#elif" | "#else", Some(Branch::Sought)) => {
                open.pop();
                open.push(choose(directive == "#else" || self.holds(condition)));
            }
            ("#elif" | "#else", Some(Branch::Taken | Branch::Passed)) => {
                open.pop();
                open.push(Branch::Passed);
            }
            _ => return false,
        }
        !matches!(open.last(), Some(Branch::Foreign))
    }

    fn holds(&self, condition: &str) -> bool {
        let is_set = |term: &str| self.option(&term[MARK.len()..]);
        let literal = |term: &str| term.strip_prefix('!').map_or_else(|| is_set(term), |term| !is_set(term));
        condition.split(" || ").any(|terms| terms.split(" && ").all(literal))
    }

    fn expand_line(&self, line: &str, out: &mut Writer) {
        // Most lines have no hole, and on a small grammar the search for one shows in the time.
        if !line.as_bytes().contains(&MARK.as_bytes()[0]) {
            return out.line(line);
        }
        if let Some(name) = line.trim_start().strip_prefix(MARK).filter(|name| name.chars().all(is_in_word)) {
            self.fill(name, out);
            return out.start_line();
        }
        let mut rest = line;
        while let Some((before, hole)) = rest.split_once(MARK) {
            let (name, after) = hole.split_at(hole.find(|character| !is_in_word(character)).unwrap_or(hole.len()));
            // These holes start with a comma, or are empty.
            let continues_list = name.starts_with("MORE_") || name.starts_with("PUSHED_");
            out.text(if continues_list { before.trim_end() } else { before });
            self.fill(name, out);
            rest = if out.ends_with(['(', ' ']) { after.trim_start() } else { after };
        }
        out.line(rest);
    }

    fn renamed_words(&self, line: &str) -> String {
        let words = line.split_inclusive(|character| !is_in_word(character));
        let rename = |piece: &str| {
            let (word, after) = piece.split_at(piece.trim_end_matches(|character| !is_in_word(character)).len());
            self.renamed(word).unwrap_or_else(|| word.to_owned()) + after
        };
        let api = &self.parser.options.api;
        if api.prefix.is_none() && api.name_prefix.is_none() { line.to_owned() } else { words.map(rename).collect() }
    }
}

fn is_skipping(open: &[Branch]) -> bool {
    matches!(open.last(), Some(Branch::Sought | Branch::Passed))
}

pub(super) fn is_in_word(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}
