//! The scanner: an enum that derives `Logos` for each mode, and the patterns' actions.

use std::collections::BTreeMap;

use xyacc_bootstrap::text::is_in_word;
use xyacc_generator::scanner::{ModeChange, ModeId, Pattern, PatternId, Scanner, Text};
use xyacc_runtime_rust::{BLANK, OTHER};

use super::backing::{self, Backing};
use super::shortcuts::{self, Shortcut};
use super::tables::slice;
use super::{Module, comment, declare, lines, pass};
use crate::names::Names;
use crate::template::expand;

/// The holes of `mode.rs`.
struct Mode<'a> {
    scanner: &'a Scanner,
    id: ModeId,
    text: &'a str,
    features: ModeFeatures,
    shortcuts: Vec<(u8, Shortcut)>,
    backing: Option<Backing>,
}

struct ModeFeatures {
    backs_up: bool,
}

impl<'a> Mode<'a> {
    fn new(scanner: &'a Scanner, id: ModeId, text: &'a str) -> Self {
        let (shortcuts, backing) = (shortcuts::find(scanner, id), backing::find(&scanner.dfa, id));
        Mode { scanner, id, text, features: ModeFeatures { backs_up: backing.is_some() }, shortcuts, backing }
    }

    fn first_bytes(&self) -> String {
        let mut table = [OTHER; 256];
        for (byte, shortcut) in &self.shortcuts {
            table[usize::from(*byte)] = match *shortcut {
                Shortcut::Blank => BLANK,
                Shortcut::Single(PatternId(id)) if id < u32::from(BLANK) => id as u8,
                _ => OTHER,
            };
        }
        let line = |entries: &[u8]| String::from_iter(entries.iter().map(|entry| format!("\\x{entry:02X}")));
        String::from_iter(table.chunks(16).map(|entries| format!("\\\n        {}", line(entries))))
    }

    fn write_quote_arms(&self, out: &mut String) {
        let arms = self.shortcuts.iter().filter_map(|(byte, shortcut)| {
            let Shortcut::Quoted(PatternId(id), stops) = shortcut else { return None };
            Some(format!("yy::Some({byte}) => yy::after_closer(bytes, start + 1, {stops:?}).map(|end| ({id}, end)),"))
        });
        lines(out, 3, arms);
    }

    fn rows(&self) -> String {
        let rows = self.backing.iter().flat_map(|backing| &backing.rows).map(|row| format!("&{row:?}"));
        format!("({}, {})", self.id.0, slice(rows))
    }

    fn signs(&self) -> String {
        let signs = grouped(self.backing.iter().flat_map(|backing| backing.signs.iter().copied()));
        Vec::from_iter(signs.map(|(PatternId(id), bytes)| format!("(yy::Some({id}), yy::Some({bytes}))"))).join(" | ")
    }

    fn name(&self) -> String {
        comment(&self.scanner.modes[self.id])
    }

    fn mode_type(&self) -> String {
        format!("YyMode{}", self.id.0)
    }

    fn text(&self) -> &str {
        self.text
    }

    fn write_attributes(&self, out: &mut String) {
        lines(out, 0, self.scanner.bytes.then(|| "#[logos(utf8 = false)]".into()));
        lines(out, 0, self.patterns(true).map(|(_, _, arguments)| format!("#[logos(skip({arguments}))]")));
    }

    fn write_variants(&self, out: &mut String) {
        let variant = |(id, attribute, arguments)| format!("#[{attribute}({arguments})] P{id} = {id},");
        lines(out, 1, self.patterns(false).map(variant));
        lines(out, 1, self.patterns(false).next().is_none().then(|| "Nothing,".into()));
    }

    /// The patterns that logos steps over, or the others: each one's number, attribute and arguments.
    fn patterns(&self, skips: bool) -> impl Iterator<Item = (u32, &str, String)> {
        // Where the scanner can back up far, each match must start in our own code.
        let is_skipped = |pattern: &Pattern| pattern.is_plain_skip() && !self.features.backs_up;
        let is_wanted = move |pattern: &'a Pattern| pattern.modes.contains(&self.id) && is_skipped(pattern) == skips;
        let patterns = self.scanner.patterns.enumerate().filter(move |(_, pattern)| is_wanted(pattern));
        patterns.map(|(PatternId(id), Pattern { text, priority, .. })| match text {
            Text::Regex(regex) => (id, "regex", format!("{regex:?}, priority = {priority}, allow_greedy = true")),
            Text::Literal(bytes) => (id, "token", format!("{}, priority = {priority}", literal(bytes))),
        })
    }
}

/// The holes of `scanner.rs`.
impl Module<'_> {
    pub(super) fn scanner(&self) -> &Scanner {
        self.parser.scanner.expect("only a module with a scanner has these holes")
    }

    pub(super) fn text(&self) -> &str {
        if self.features.bytes { "[u8]" } else { "str" }
    }

    pub(super) fn input(&self) -> &str {
        let text = if self.features.scanner { self.text() } else { "()" };
        if self.features.sources { "Sources" } else { text }
    }

    pub(super) fn write_lex_params(&self, out: &mut String) {
        declare(out, self.parser.options.api.lex_params.iter());
    }

    pub(super) fn lex_arguments(&self) -> String {
        pass(self.parser.options.api.lex_params.iter())
    }

    pub(super) fn write_mode_enums(&self, out: &mut String) {
        for id in self.scanner().modes.ids() {
            expand!("templates/mode.rs", &Mode::new(self.scanner(), id, self.text()), out);
        }
    }

    pub(super) fn write_mode_arms(&self, out: &mut String) {
        let last = self.scanner().modes.len() - 1;
        let case = |mode: usize| if mode == last { "_".into() } else { mode.to_string() };
        lines(out, 4, (0..=last).map(|mode| format!("{} => YyMode{mode}::next(yy, yyall),", case(mode))));
    }

    pub(super) fn must_close(&self) -> String {
        let modes = self.scanner().must_close.enumerate().filter(|(_, must)| **must);
        format!("{:?}", Vec::from_iter(modes.map(|(mode, _)| mode.0)))
    }

    pub(super) fn write_pattern_arms(&self, out: &mut String) {
        lines(out, 4, self.scanner().patterns.enumerate().map(|(id, pattern)| self.pattern_arm(id, pattern)));
    }

    /// A named `%skip` is listed after its action, which may move its end or give a token instead.
    pub(super) fn write_leaf_arms(&self, out: &mut String) {
        let arms = self.scanner().patterns.enumerate().filter_map(|(PatternId(id), pattern)| {
            let add = format!("yy.skips.add({}, yy.span_from(yystart))", pattern.leaf?.0);
            Some(format!("yy::Ok(yy::None) if yyfound == yy::Some({id}) => {add},"))
        });
        lines(out, 4, arms.filter(|_| self.features.named_skips));
    }

    pub(super) fn write_mode_names(&self, out: &mut String) {
        let mut names = Names::in_rust();
        let constant = |(mode, name): (ModeId, &String)| {
            let name = name.replace(|character| !is_in_word(character), "_").to_ascii_uppercase();
            format!("pub const {}: usize = {};", names.claim(&name), mode.0)
        };
        lines(out, 2, self.scanner().modes.enumerate().map(constant));
    }

    pub(super) fn write_plain_token_arms(&self, out: &mut String) {
        let plain = self.tokens().filter(|&(id, _)| self.payload(id).is_none());
        lines(out, 5, plain.map(|(_, name)| format!("TokenKind::{name} => Token::{name},")));
    }

    pub(super) fn write_end_arm(&self, out: &mut String) {
        let guard = "yy::None if !::core::mem::replace(&mut yy.has_met_end, true)";
        let arm = |code| format!("{guard} => yy::act(|| {{ {}; yy::Ok(yy::None) }}),", self.block(code, false));
        lines(out, 4, self.scanner().at_end.as_ref().map(arm));
    }

    /// An arm of the `match` on the pattern, which gives `Result<Option<Token>, Cause>`.
    fn pattern_arm(&self, PatternId(id): PatternId, pattern: &Pattern) -> String {
        let outcome = match (&pattern.token, &pattern.action) {
            (None, None) => "yy::Ok(yy::None)".into(),
            (None, Some(code)) => format!("{}; yy::Ok(yy::None)", self.block(code, false)),
            (Some(token), code) => {
                let (name, tag) = (&self.variants[token.id], token.tag.as_deref());
                let value = code.as_ref().map(|code| self.value_of(code, tag, false));
                match tag {
                    Some(_) => format!("yy::Ok(yy::Some(Token::{name}({})))", value.unwrap_or("yytext.into()".into())),
                    None => format!("{}yy::Ok(yy::Some(Token::{name}))", value.unwrap_or_default()),
                }
            }
        };
        let mut body = match pattern.change {
            None => String::new(),
            Some(ModeChange::Push(ModeId(mode))) => format!("yy.push_mode({mode}); "),
            Some(ModeChange::Pop) => "yy.pop_mode(); ".into(),
            Some(ModeChange::Switch(ModeId(mode))) => format!("yy.mode = {mode}; "),
        };
        if outcome.contains("yytext") || outcome.contains("yyleng") {
            body += "let yytext = &yyall[yystart..yy.offset]; let yyleng = yytext.len(); ";
        }
        match (&pattern.action, body.is_empty()) {
            (Some(_), _) => format!("yy::Some({id}) => yy::act(|| {{ {body}{outcome} }}),"),
            (None, false) => format!("yy::Some({id}) => {{ {body}{outcome} }}"),
            (None, true) => format!("yy::Some({id}) => {outcome},"),
        }
    }
}

/// Each key, with a pattern for its bytes.
fn grouped<K: Ord>(pairs: impl Iterator<Item = (K, u8)>) -> impl Iterator<Item = (K, String)> {
    let mut groups = BTreeMap::<K, Vec<u8>>::new();
    pairs.for_each(|(key, byte)| groups.entry(key).or_default().push(byte));
    groups.into_iter().map(|(key, bytes)| (key, any_of(bytes)))
}

/// A pattern for rising bytes.
fn any_of(bytes: impl IntoIterator<Item = u8>) -> String {
    let range = |run: &[u8]| match run {
        [first, .., last] => format!("{first}..={last}"),
        _ => run[0].to_string(),
    };
    Vec::from_iter(Vec::from_iter(bytes).chunk_by(|one, next| one + 1 == *next).map(range)).join(" | ")
}

fn literal(bytes: &[u8]) -> String {
    match str::from_utf8(bytes) {
        Ok(text) => format!("{text:?}"),
        Err(_) => format!("b\"{}\"", bytes.escape_ascii()),
    }
}
