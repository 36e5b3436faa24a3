//! Finds the modes that hold a string or a comment, so that input which ends in one is an error.
//!
//! A pushed mode always is such a mode. One that is switched to may as well be a section of the file, or last to its end.

use rustc_hash::FxHashSet;

use super::{ModeChange, ModeId, Pattern, Scanner};
use crate::grammar::Macros;
use crate::ids::{IdVec, TokenId};

/// The words with which an action changes the mode, in C and in Rust.
const CHANGES: [&str; 4] = ["BEGIN", "yy_push_state", "yy_pop_state", "pop_mode"];

/// A pattern, with the words of its action.
struct Match<'a> {
    pattern: &'a Pattern,
    words: FxHashSet<&'a str>,
}

/// Whether code names a mode, as C or as Rust spells it.
fn names(words: &FxHashSet<&str>, mode: &str) -> bool {
    let capitals = mode.to_ascii_uppercase();
    [mode, &capitals, &format!("YYMODE_{mode}"), &format!("YYMODE_{capitals}")].iter().any(|name| words.contains(name))
}

impl Match<'_> {
    fn action_changes_mode(&self) -> bool {
        CHANGES.iter().any(|word| self.words.contains(word)) || self.words.contains("yy") && self.words.contains("mode")
    }

    fn changes_mode(&self) -> bool {
        self.pattern.change.is_some() || self.action_changes_mode()
    }

    fn enters(&self, mode: ModeId, name: &str) -> bool {
        self.pattern.change == Some(ModeChange::Switch(mode)) || self.action_changes_mode() && names(&self.words, name)
    }

    fn has_token(&self) -> bool {
        self.pattern.token.as_ref().is_some_and(|token| token.id > TokenId::UNDEFINED)
    }
}

/// For each mode, whether its text would be dropped in silence if the input ended there.
pub fn must_close(scanner: &Scanner, macros: &Macros) -> IdVec<ModeId, bool> {
    let matches = Vec::from_iter(scanner.patterns.iter().map(|pattern| Match {
        pattern,
        words: pattern.action.as_ref().map(|action| macros.words(action)).unwrap_or_default(),
    }));
    let at_end = scanner.at_end.as_ref().map(|action| macros.words(action)).unwrap_or_default();
    let must_close = |(mode, name): (ModeId, &String)| {
        let own = || matches.iter().filter(|it| it.pattern.modes.contains(&mode));
        let openers = || matches.iter().filter(|it| it.enters(mode, name) && it.pattern.modes != [mode]);
        // A token at its start or within it tells the parser, and the rules decide.
        let is_seen = openers().next().is_some() && openers().all(|it| it.has_token() && !it.words.contains("YYSKIP"))
            || own().any(|it| it.has_token() && !it.changes_mode());
        mode != ModeId::INITIAL
            && own().any(Match::changes_mode)
            && !is_seen
            && !names(&at_end, name)
            && !(own().all(|it| !it.has_token() && !it.words.contains("return"))
                && ends_with_line(scanner, mode, &matches))
    };
    scanner.modes.enumerate().map(must_close).collect()
}

/// Whether a line's end leaves the mode. The last line needs none.
fn ends_with_line(scanner: &Scanner, mode: ModeId, matches: &[Match]) -> bool {
    let dfa = &scanner.dfa;
    let pattern = dfa.next(dfa.starts[mode], b'\n').and_then(|state| dfa.accept(state, None));
    pattern.iter().flat_map(|it| scanner.rivals(it)).any(|pattern| matches[pattern.0 as usize].changes_mode())
}
