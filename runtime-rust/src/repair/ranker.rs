//! Says which mistake a person has most likely made. It tries the single edits that people need, at the bad token and
//! some way before it, and ranks those that parse furthest by their kind and by how well they fit the text around.
//!
//! The C runtime follows this step for step.

use super::Change;
use super::constants::{
    CONFIRMATION, EDIT, HISTORY, MAX_NAMED, MAX_SKIPPED, MAX_UNDONE, NEARBY, PENALTY_OF_CLOSER, PENALTY_OF_COST,
    PENALTY_OF_DELETION, PENALTY_OF_INITIAL, PENALTY_OF_INSERTION, PENALTY_OF_INVENTION, PENALTY_OF_LOST_PAIR,
    PENALTY_OF_MIXED_SWAP, PENALTY_OF_NEW_PAIR, PENALTY_OF_NEW_TOKEN, PENALTY_OF_REPLACEMENT, PENALTY_OF_SLIP,
    PENALTY_OF_SWAP, TOKENS_PER_PENALTY,
};
use super::stacks::{StackId, Stacks};
use crate::Vec;
use crate::tables::Tables;
use crate::tokens::END;

#[derive(Clone, Copy, Debug)]
pub struct Guess {
    pub change: Change,
    /// An index into [`Context::tokens`].
    pub at: usize,
    /// The token that is inserted, or else the one at the place.
    pub token: u32,
    /// Where its trial stopped.
    pub reach: usize,
    penalty: u32,
}

/// The tokens around an error.
pub struct Context<'a> {
    /// Those that were shifted, then those read ahead.
    pub tokens: &'a [u32],
    /// The stack index of each that was shifted.
    pub depths: &'a [u32],
    /// The text of each as far as the bad one and the next, or nothing.
    pub words: &'a [&'a [u8]],
    /// The index of a closer that its indentation shows to be one too many.
    pub surplus: Option<usize>,
    /// The lowest entry of a phrase that an earlier mistake has left the parser in.
    pub unclosed_depth: Option<usize>,
}

pub struct Ranker<'a, 'b> {
    pub stacks: &'b mut Stacks<'a>,
    pub context: &'b Context<'b>,
    /// The index of the bad token.
    pub error: usize,
    pub budget: usize,
    /// The cost of the search's own repair. No token that `%cost` makes more costly than that is edited.
    pub ceiling: u32,
    /// The likeliest, and those that are as likely, up to one more than a message names.
    pub guesses: Vec<Guess>,
    /// The likeliest that leaves the shifted tokens alone.
    pub best_at_error: Option<Guess>,
}

impl Ranker<'_, '_> {
    /// Finds the guesses that get to `repaired` at least. `stack` is the one at the error.
    pub fn find_guesses(&mut self, stack: StackId, insertable: &[u32], repaired: usize) {
        let (tokens, closers) = (self.context.tokens, &self.stacks.tables.closers);
        let (reach, earlier) = (repaired.max(self.past(self.error)), self.earlier_stacks(stack));
        for (back, &stack) in [&stack].into_iter().chain(earlier.iter().rev()).enumerate() {
            let (at, is_near) = (self.error - back, back <= NEARBY);
            let found = tokens[at];
            // Skip duplicate edits in a run of equal tokens.
            let is_repeat = back > 0 && found == tokens[at + 1];
            let is_closer = |token: u32| closers[token as usize] == token;
            if found != END as u32 && !is_repeat && (is_near || is_closer(found) || self.is_doubled(at)) {
                self.try_guess(stack, Change::Delete, at, found, reach);
            }
            for &token in insertable.iter().filter(|&&token| token != found || back == 0) {
                if is_near || is_closer(token) {
                    self.try_guess(stack, Change::Insert, at, token, reach);
                }
                if found != END as u32 && token != found && (back == 0 || self.is_misspelt(at, token)) {
                    self.try_guess(stack, Change::Replace, at, token, reach);
                }
            }
            if is_near && tokens.get(at + 1).is_some_and(|&next| next != found && next != END as u32) {
                self.try_guess(stack, Change::Swap, at, found, reach);
            }
        }
        let furthest = self.guesses.first().map_or(repaired, |guess| guess.reach);
        self.try_earlier_replacements(&earlier, insertable, furthest);
    }

    /// A wrong token that fitted is the last resort: it must spare the error at `furthest`, which all else runs into.
    fn try_earlier_replacements(&mut self, earlier: &[StackId], insertable: &[u32], furthest: usize) {
        if furthest == self.context.tokens.len() {
            return;
        }
        for (at, &stack) in (0..self.error).rev().zip(earlier.iter().rev()).take(NEARBY) {
            for &token in insertable {
                self.try_guess(stack, Change::Replace, at, token, self.past(furthest));
            }
        }
    }

    /// How far a trial must get to have passed the token at `at`.
    fn past(&self, at: usize) -> usize {
        (at + CONFIRMATION).min(self.context.tokens.len())
    }

    /// The stack before each of the last tokens, as far back as parsing them again from the real stack leads to `goal`.
    fn earlier_stacks(&mut self, goal: StackId) -> Vec<StackId> {
        let mut stacks = Vec::new();
        // What a token has caused to be reduced is undone by starting a little lower.
        let heights =
            |(start, &depth): (usize, &u32)| (depth.saturating_sub(MAX_UNDONE)..depth).map(move |it| (start, it));
        for (start, below) in self.context.depths.iter().enumerate().flat_map(heights) {
            let mut stack = Some(below as usize).filter(|&below| below <= self.stacks.real_top());
            stacks.clear();
            for &token in &self.context.tokens[start..self.error] {
                let Some(before) = stack else { break };
                stacks.push(before);
                stack = self.stacks.feed(before, token);
            }
            if stack == Some(goal) {
                return stacks;
            }
        }
        Vec::new()
    }

    fn try_guess(&mut self, stack: StackId, change: Change, at: usize, token: u32, least: usize) {
        let tokens = self.context.tokens;
        let is_too_costly = |token: u32| EDIT * u32::from(self.stacks.tables.costs[token as usize]) > self.ceiling;
        let (new, next): (&[u32], _) = match change {
            _ if self.stacks.steps >= self.budget || is_too_costly(token) => return,
            Change::Replace if is_too_costly(tokens[at]) => return,
            Change::Insert => (&[token], at),
            Change::Delete => (&[], at + 1),
            Change::Replace => (&[token], at + 1),
            Change::Swap => (&[tokens[at + 1], token], at + 2),
        };
        let Some(after) = new.iter().try_fold(stack, |stack, &token| self.stacks.feed(stack, token)) else { return };
        if matches!(change, Change::Insert | Change::Replace) && self.stacks.is_taken_for_name(stack, token, after) {
            return;
        }
        let reach = self.stacks.reach(after, tokens, next);
        if reach < least || reach < self.past(next) {
            return;
        }
        let penalty = self.penalty_of(change, at, token) + self.bigram_penalty(at, new, next);
        let guess = Guess { change, at, token, reach, penalty };
        let order = |other: &Guess| other.reach.cmp(&reach).then(penalty.cmp(&other.penalty));
        if at == self.error && self.best_at_error.as_ref().is_none_or(|other| order(other).is_lt()) {
            self.best_at_error = Some(guess);
        }
        if self.guesses.first().is_some_and(|other| order(other).is_lt()) {
            self.guesses.clear();
        }
        if self.guesses.first().is_none_or(|other| order(other).is_eq()) && self.guesses.len() <= MAX_NAMED {
            self.guesses.push(guess);
        }
    }

    fn penalty_of(&self, change: Change, at: usize, token: u32) -> u32 {
        let Tables { closers, costs, is_fixed, spellings, .. } = self.stacks.tables;
        let novelty = if self.context.tokens.contains(&token) { 0 } else { PENALTY_OF_NEW_TOKEN };
        let of_kind = match change {
            Change::Delete if self.is_doubled(at) || self.context.surplus == Some(at) => PENALTY_OF_SLIP,
            Change::Delete => PENALTY_OF_DELETION,
            Change::Replace if self.is_misspelt(at, token) => {
                let (found, meant) = (self.text(at), spellings[token as usize].as_bytes());
                PENALTY_OF_SLIP + PENALTY_OF_INITIAL * u32::from(!found[0].eq_ignore_ascii_case(&meant[0]))
            }
            Change::Replace => PENALTY_OF_REPLACEMENT + novelty,
            Change::Insert if closers[token as usize] == token => PENALTY_OF_CLOSER,
            Change::Insert if is_fixed[token as usize] => PENALTY_OF_INSERTION + novelty,
            Change::Insert => PENALTY_OF_INVENTION + novelty,
            Change::Swap if self.is_word(at).is_some() && self.is_word(at) == self.is_word(at + 1) => PENALTY_OF_SWAP,
            Change::Swap => PENALTY_OF_MIXED_SWAP,
        };
        let distance = (self.error - at).div_ceil(TOKENS_PER_PENALTY) as u32;
        of_kind + distance + PENALTY_OF_COST * (u32::from(costs[token as usize]) - 1)
    }

    /// Grows with the pairs of neighbours that an edit makes and the text lacks, and those that it parts and the text has again.
    fn bigram_penalty(&self, at: usize, new: &[u32], next: usize) -> u32 {
        let tokens = self.context.tokens;
        let count = |pair: &[u32]| tokens.windows(2).filter(|&other| other == pair).count();
        let (start, end) = (at.saturating_sub(1), tokens.len().min(next + 1));
        let made = [&tokens[start..at], new, &tokens[next..end]].concat();
        let unknown = made.windows(2).filter(|pair| count(pair) == 0).count();
        let known = tokens[start..end].windows(2).filter(|pair| count(pair) > 1).count();
        PENALTY_OF_NEW_PAIR * unknown as u32 + PENALTY_OF_LOST_PAIR * known as u32
    }

    fn is_doubled(&self, at: usize) -> bool {
        let Context { tokens, words, .. } = self.context;
        let is_spelt = self.stacks.tables.is_fixed[tokens[at] as usize] || !words[at].is_empty();
        let is_twin = |other: usize| tokens.get(other) == Some(&tokens[at]) && words[other] == words[at];
        is_spelt && (is_twin(at.wrapping_sub(1)) || is_twin(at + 1))
    }

    /// How the token at `at` is written, or nothing if neither the scanner nor the grammar says.
    fn text(&self, at: usize) -> &[u8] {
        let (tables, token) = (self.stacks.tables, self.context.tokens[at] as usize);
        let word = self.context.words[at];
        if word.is_empty() && tables.is_fixed[token] { tables.spellings[token].as_bytes() } else { word }
    }

    fn is_word(&self, at: usize) -> Option<bool> {
        self.text(at).first().map(|&first| is_in_word(first))
    }

    fn is_misspelt(&self, at: usize, token: u32) -> bool {
        is_spelt_alike(self.text(at), self.stacks.tables.spellings[token as usize].as_bytes())
    }

    /// A height to which the stack could be cut, for all the tokens after the bad one and a few more to parse.
    pub fn find_resync_depth(&mut self) -> Option<StackId> {
        let top = self.stacks.real_top();
        (top.saturating_sub(HISTORY)..=top).rev().find(|&stack| self.is_resync_depth(stack))
    }

    pub fn is_resync_depth(&mut self, stack: StackId) -> bool {
        let tokens = self.context.tokens;
        (self.error..(self.error + MAX_SKIPPED).min(tokens.len().saturating_sub(CONFIRMATION)))
            .any(|start| self.stacks.steps < self.budget && self.stacks.reach(stack, tokens, start) == tokens.len())
    }
}

pub fn is_in_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// Whether one slip turns `meant` into `found`: a letter dropped, added or changed, or two swapped. Case is ignored.
fn is_spelt_alike(found: &[u8], meant: &[u8]) -> bool {
    let is_same = |(one, other): &(&u8, &u8)| one.eq_ignore_ascii_case(other);
    let start = found.iter().zip(meant).take_while(is_same).count();
    let end = found[start..].iter().rev().zip(meant[start..].iter().rev()).take_while(is_same).count();
    match (&found[start..found.len() - end], &meant[start..meant.len() - end]) {
        ([a, b], [c, d]) => is_same(&(a, d)) && is_same(&(b, c)),
        (one, other) => one.len().max(other.len()) <= 1 && start + end > 0,
    }
}
