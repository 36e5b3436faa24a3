//! Random texts that a scanner reads as given tokens, by walks through its automaton.

use std::collections::VecDeque;

use fastrand::Rng;
use rustc_hash::FxHashMap;

use super::matcher::Modes;
use super::{Conditions, Gap, ModeId, PatternId, ScanStateId, Scanner};
use crate::ids::{IdVec, TokenId};

/// The most bytes that a walk takes at will, before it heads for a match.
const DETOUR: u32 = 3;
/// Two tokens may run together into another, so a text is scanned, and drawn up to this often.
const ATTEMPTS: usize = 8;
const NEVER: u32 = u32::MAX;

pub struct Speller<'a> {
    scanner: &'a Scanner,
    random: Rng,
    predecessors: IdVec<ScanStateId, Vec<ScanStateId>>,
    /// For a pattern, the bytes from each state to one where it can win.
    distances: FxHashMap<PatternId, IdVec<ScanStateId, u32>>,
}

impl<'a> Speller<'a> {
    pub fn new(scanner: &'a Scanner, seed: u64) -> Self {
        let mut predecessors = IdVec::filled(scanner.dfa.states.len(), Vec::new());
        for (id, state) in scanner.dfa.states.enumerate() {
            state.next.iter().flatten().for_each(|&next| predecessors[next].push(id));
        }
        Speller { scanner, random: Rng::with_seed(seed), predecessors, distances: FxHashMap::default() }
    }

    /// A text of just these tokens, or else the first that it cannot write. Like `--run`, it knows no action.
    /// If the tokens depend on the parser, `parse` gives those of a text.
    pub fn spell(&mut self, tokens: &[TokenId], parse: impl Fn(&[u8]) -> Vec<TokenId>) -> Result<Vec<u8>, TokenId> {
        let mut culprit = TokenId::END;
        for attempt in 0..ATTEMPTS {
            let text = self.draw(tokens, if attempt < ATTEMPTS / 2 { DETOUR } else { 0 })?;
            let read = match self.scanner.context.asks_parser() {
                true => parse(&text),
                false => self.scanner.scan(&text).map(|lexeme| lexeme.token).collect(),
            };
            if read == tokens {
                return Ok(text);
            }
            let agreed = tokens.iter().zip(read).take_while(|&(&token, read)| token == read).count();
            culprit = tokens.get(agreed).or(tokens.last()).copied().unwrap_or(culprit);
        }
        Err(culprit)
    }

    fn draw(&mut self, tokens: &[TokenId], detour: u32) -> Result<Vec<u8>, TokenId> {
        let (scanner, mut modes, mut text) = (self.scanner, Modes::default(), Vec::new());
        let (context, mut last, mut level, mut starts_line) = (&scanner.context, TokenId::END, 0_usize, false);
        for &token in tokens {
            if let Some(it) = context.indentation.as_ref().filter(|it| [it.indent, it.dedent].contains(&token)) {
                level = if token == it.indent { level + 1 } else { level.saturating_sub(1) };
                continue;
            }
            let Conditions { widest_gap, ref after, .. } = context.conditions[token];
            if context.implied.as_ref().is_some_and(|it| it.token == token) && !after.contains(&last) {
                (last, starts_line) = (token, true);
                continue;
            }
            let implied = context.implied.as_ref().filter(|it| starts_line && it.token == last);
            if implied.is_some_and(|it| !it.before.contains(&token)) {
                text.push(b'\n');
            }
            if starts_line {
                text.resize(text.len() + level, b' ');
            } else if !text.is_empty() && widest_gap != Gap::Nothing && self.skips_space(modes.current) {
                text.push(b' ');
            }
            (last, starts_line) = (token, context.indentation.as_ref().is_some_and(|it| it.newline == token));
            let gives = |&id: &PatternId| scanner.patterns[id].token.as_ref().is_some_and(|own| own.id == token);
            let start = scanner.dfa.starts[modes.current];
            let usable =
                Vec::from_iter(scanner.patterns.ids().filter(gives).filter(|&id| self.distances(id)[start] != NEVER));
            let &pattern = usable.get(self.random.u32(..usable.len().max(1) as u32) as usize).ok_or(token)?;
            self.walk(pattern, start, detour, &mut text);
            modes.apply(scanner.patterns[pattern].change);
        }
        Ok(text)
    }

    fn skips_space(&self, mode: ModeId) -> bool {
        let Scanner { dfa, patterns, .. } = self.scanner;
        let outcome = dfa.next(dfa.starts[mode], b' ').and_then(|state| dfa.accept(state, None));
        let mut rivals = outcome.iter().flat_map(|outcome| self.scanner.rivals(outcome));
        rivals.any(|&pattern| patterns[pattern].token.is_none() && patterns[pattern].change.is_none())
    }

    fn walk(&mut self, pattern: PatternId, mut state: ScanStateId, detour: u32, text: &mut Vec<u8>) {
        let (dfa, distances) = (&self.scanner.dfa, &self.distances[&pattern]);
        let mut freedom = self.random.u32(..=detour);
        loop {
            // A detour takes only letters and digits, and leaves the way to a match no longer.
            let is_free =
                |byte: u8, next| freedom > 0 && byte.is_ascii_alphanumeric() && distances[next] == distances[state];
            let steps = (0..=u8::MAX).filter_map(|byte| Some((byte, dfa.next(state, byte)?)));
            let mut steps =
                Vec::from_iter(steps.filter(|&(byte, next)| is_free(byte, next) || distances[next] < distances[state]));
            let plainness = |byte: u8| (byte.is_ascii_alphanumeric(), byte.is_ascii_graphic(), byte != b'\n');
            let Some(best) = steps.iter().map(|&(byte, _)| plainness(byte)).max() else { return };
            steps.retain(|&(byte, _)| plainness(byte) == best);
            let (byte, next) = steps[self.random.u32(..steps.len() as u32) as usize];
            freedom -= u32::from(distances[next] == distances[state]);
            text.push(byte);
            state = next;
        }
    }

    fn distances(&mut self, pattern: PatternId) -> &IdVec<ScanStateId, u32> {
        let (scanner, states, predecessors) = (self.scanner, &self.scanner.dfa.states, &self.predecessors);
        self.distances.entry(pattern).or_insert_with(|| {
            let mut distances = IdVec::filled(states.len(), NEVER);
            let has_it = |outcome| scanner.rivals(outcome).contains(&pattern);
            let wins = states.ids().filter(|&state| states[state].accept.outcomes().iter().flatten().any(has_it));
            let mut pending = VecDeque::from_iter(wins.map(|state| (state, 0)));
            while let Some((state, distance)) = pending.pop_front() {
                if distances[state] == NEVER {
                    distances[state] = distance;
                    pending.extend(predecessors[state].iter().map(|&before| (before, distance + 1)));
                }
            }
            distances
        })
    }
}
