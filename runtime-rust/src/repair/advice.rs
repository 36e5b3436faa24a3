//! Chooses a repair's message and its place, from the search's result and the open brackets.

use super::constants::HISTORY;
use super::history::{Bracket, History, ShiftedToken};
use super::search::Diagnosis;
use super::words::{Wording, on_line};
use super::{Change, Edit};
use crate::stack::Frame;
use crate::tokens::{InText, Span};
use crate::{String, Vec, format, vec};

/// An edit that a message names, before the bad token.
#[derive(Clone, Copy)]
pub struct EarlierEdit {
    pub change: Change,
    pub token: u32,
    /// How many tokens come before its place, and before the first that need not parse after it.
    pub serial: usize,
    pub reach: usize,
}

/// What a message says.
#[derive(Clone, Default)]
pub struct Advice {
    pub cure: String,
    /// Of the token to change. For one that is missing, the end of the token before.
    pub place: Span,
    /// A token is missing after that one.
    pub follows_place: bool,
    pub opener: Option<ShiftedToken>,
    /// The edits that it names, each with the span of the token at its place.
    pub named: Vec<(Change, Span, u32)>,
    /// The first of those, if it lies before the bad token.
    pub earlier: Option<EarlierEdit>,
}

/// How many tokens come before the first edit.
pub fn count_kept(edits: &[Edit]) -> usize {
    edits.iter().take_while(|&&edit| edit == Edit::Keep).count()
}

/// `spans` are those of the tokens of `wording`, which `first` others came before.
pub fn advise<'a>(
    source: impl Fn(Span) -> InText<'a>,
    history: &mut History,
    stack: &[Frame],
    mut wording: Wording,
    spans: &[Span],
    first: usize,
    Diagnosis { edits, error, guesses, is_vague, told, .. }: &Diagnosis,
) -> Advice {
    let (tables, edits) = (wording.tables, &edits[count_kept(edits)..]);
    let (change, at, token) = match (guesses.first(), edits[0]) {
        (Some(guess), _) if !is_vague => (guess.change, guess.at, guess.token),
        (_, Edit::Insert(token)) if !is_vague => (Change::Insert, *error, token),
        _ => (Change::Delete, *error, wording.tokens[*error]),
    };
    let closes = |it: &Bracket| tables.closers[it.token.kind as usize] == token;
    let (unclosed, surplus) = (history.unclosed.take().filter(closes), history.surplus.take());
    let open = || history.open_on(stack).find(|it| closes(it) && it.serial < first + at);
    let opener = unclosed.or_else(open).filter(|_| change == Change::Insert && guesses.len() <= 1);
    // A closer too many shows as one more later, as an opener that is missing, or as nothing that an edit explains.
    let is_sign = |it: &Bracket| match change {
        _ if *is_vague => it.serial + HISTORY > history.count,
        Change::Delete => it.token.kind == token,
        _ => it.token.kind != token && tables.closers[token as usize] == it.token.kind,
    };
    let surplus = surplus.filter(|it| it.serial < first + at && is_sign(it));
    let before = at.checked_sub(1).map(|before| spans[before]).or((first > 0).then(|| history.at(first - 1).span));
    let place = match (change, surplus) {
        (_, Some(surplus)) => surplus.token.span,
        (Change::Insert, _) => Span::empty_at(before.map_or(spans[at].start, |it| it.end)),
        _ => spans[at],
    };

    let mut line_of = |span| history.error_lines.line_of(source(span));
    let error_line = line_of(spans[*error]);
    let if_other = |line| (line != error_line).then_some(line);
    wording.opener = opener.filter(|it| it.line != error_line && it.line > 0).map(|it| (it.token.kind, it.line));
    let mut named = Vec::from_iter(guesses.iter().filter(|_| !is_vague).map(|it| (it.change, spans[it.at], it.token)));
    let mut earlier = EarlierEdit { change, token, serial: first + at, reach: first + told };
    let cure = if let Some(Bracket { token: closer, serial, line, .. }) = surplus {
        earlier = EarlierEdit { change: Change::Delete, token: closer.kind, serial, ..earlier };
        named = vec![(Change::Delete, place, closer.kind)];
        on_line(format!("stray {}", wording.name(closer.kind)), if_other(line))
    } else if *is_vague {
        format!("unexpected {}", wording.found(*error))
    } else if guesses.is_empty() {
        wording.edits(edits)
    } else {
        wording.guesses(guesses, |at| if_other(line_of(spans[at])))
    };
    let earlier = Some(earlier).filter(|it| it.serial < first + error);
    let follows_place = change == Change::Insert && surplus.is_none() && before.is_some();
    Advice { cure, place, follows_place, opener: opener.map(|it| it.token), named, earlier }
}
