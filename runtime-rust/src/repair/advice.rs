//! Chooses a repair's message and its place, from the search's result and the open brackets.

use super::constants::{HISTORY, NEARBY};
use super::history::{Bracket, History, ShiftedToken};
use super::ranker::Guess;
use super::search::Diagnosis;
use super::words::{Wording, on_line};
use super::{Change, Edit};
use crate::stack::Frame;
use crate::tables::Tables;
use crate::tokens::{InText, Span, UNDEFINED};
use crate::{String, Text, Vec, format, vec};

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

/// A pattern that has begun at the bad token or just before it, and never ended: its token's index, and its name.
/// That token is invalid, or else it is only a part of the pattern's opening.
pub fn find_unfinished<'a, 't>(
    source: impl Fn(Span) -> InText<'a>,
    tables: &'t Tables,
    (tokens, spans): (&[u32], &[Span]),
    error: usize,
) -> Option<(usize, &'t str)> {
    (error.saturating_sub(NEARBY)..=error).find_map(|at| {
        let InText { text, bytes, .. } = source(spans[at]);
        let has_begun = |(opening, _, always_competes): &&(Text, Text, bool)| {
            let is_cut_short = *always_competes && bytes.range().len() < opening.len();
            let is_written = bytes.start < bytes.end && text[bytes.start..].starts_with(opening.as_bytes());
            is_written && (tokens[at] == UNDEFINED as u32 || is_cut_short)
        };
        tables.openings.iter().find(has_begun).map(|(_, name, _)| (at, &name[..]))
    })
}

/// What is said of such a pattern at `place`, or of a mode.
pub fn advise_closing<'a>(
    source: impl Fn(Span) -> InText<'a>,
    history: &mut History,
    name: &str,
    place: Span,
    bad: Span,
) -> Advice {
    (history.unclosed, history.surplus) = (None, None);
    let [line, error_line] = [place, bad].map(|span| history.error_lines.line_of(source(span)));
    Advice {
        cure: on_line(format!("unclosed {name}"), (line != error_line).then_some(line)),
        place,
        ..Advice::default()
    }
}

/// `spans` are those of the tokens of `wording`, which `first` others came before.
pub fn advise<'a>(
    source: impl Fn(Span) -> InText<'a>,
    history: &mut History,
    stack: &[Frame],
    mut wording: Wording,
    spans: &[Span],
    first: usize,
    Diagnosis { edits, error, guesses, is_vague, told, rescans, .. }: &Diagnosis,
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
    let is_alike = |guess: &Guess| (guess.change, guess.token) == (change, token);
    let opener = unclosed.or_else(open).filter(|_| change == Change::Insert && guesses.iter().all(is_alike));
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
        (Change::Join(count), _) => Span { start: spans[at].start, end: spans[at + count - 1].end },
        (Change::Insert, _) => Span::empty_at(before.map_or(spans[at].start, |it| it.end)),
        _ => spans[at],
    };

    let mut line_of = |span| history.error_lines.line_of(source(span));
    let error_line = line_of(spans[*error]);
    let if_other = |line| (line != error_line).then_some(line);
    let has_lines = wording.has_lines;
    let told_opener = opener.filter(|it| it.line > 0 && (it.line != error_line || !has_lines));
    wording.opener = told_opener.map(|it| (it.token.kind, has_lines.then_some(it.line)));
    // The opener says enough, wherever its closer may go.
    let guesses = &guesses[..guesses.len().min(if told_opener.is_some() { 1 } else { usize::MAX })];
    let mut named = Vec::from_iter(guesses.iter().filter(|_| !is_vague).map(|it| (it.change, spans[it.at], it.token)));
    // The trial of a guess may have scanned the rest again.
    let reach = first + if *rescans { at + change.taken() } else { *told };
    let mut earlier = EarlierEdit { change, token, serial: first + at, reach };
    let cure = if let Some(Bracket { token: closer, serial, line, .. }) = surplus {
        // The tokens past the bad one will be scanned again, and so prove nothing.
        let reach = first + if *rescans { error + 1 } else { *told };
        earlier = EarlierEdit { change: Change::Delete, token: closer.kind, serial, reach };
        named = vec![(Change::Delete, place, closer.kind)];
        on_line(format!("stray {}", wording.name(closer.kind)), if_other(line))
    } else if *is_vague {
        format!("unexpected {}", wording.found(*error))
    } else if guesses.is_empty() {
        wording.edits(edits)
    } else {
        let mut distinct: Vec<Guess> = Vec::new();
        for guess in guesses {
            if !distinct
                .iter()
                .any(|it| wording.is_same(it, guess) && line_of(spans[it.at]) == line_of(spans[guess.at]))
            {
                distinct.push(*guess);
            }
        }
        wording.guesses(&distinct, |at| if_other(line_of(spans[at])))
    };
    let earlier = Some(earlier).filter(|it| it.serial < first + error);
    let follows_place = change == Change::Insert && surplus.is_none() && before.is_some();
    Advice { cure, place, follows_place, opener: opener.map(|it| it.token), named, earlier }
}
