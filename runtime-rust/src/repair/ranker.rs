//! Says which mistake a person has most likely made. It tries the single edits that people need, at the bad token and
//! some way before it, and ranks those that parse furthest by their kind and by how well they fit the text around.
//!
//! The C runtime follows this step for step.

use super::constants::{
    CONFIRMATION, CONFUSABLE, EDIT, HISTORY, MAX_NAMED, MAX_SKIPPED, MAX_UNDONE, MAX_WORD, NEARBY, PENALTY_OF_CLOSER,
    PENALTY_OF_CONFUSION, PENALTY_OF_COST, PENALTY_OF_DELETION, PENALTY_OF_INITIAL, PENALTY_OF_INSERTION,
    PENALTY_OF_INVENTION, PENALTY_OF_LOST_PAIR, PENALTY_OF_MIXED_SWAP, PENALTY_OF_NEW_PAIR, PENALTY_OF_NEW_TOKEN,
    PENALTY_OF_NEW_TRIPLE, PENALTY_OF_OPERATOR_SLIP, PENALTY_OF_REPETITION, PENALTY_OF_REPLACEMENT,
    PENALTY_OF_SEPARATOR, PENALTY_OF_SLIP, PENALTY_OF_SWAP, TOKENS_PER_PENALTY,
};
use super::history::Checkpoint;
use super::rescan::Rescanner; // #if XY_RESCANS
use super::stacks::{StackId, Stacks};
use super::{Change, Edit};
use crate::Vec;
use crate::tables::Tables;
use crate::tokens::{END, UNDEFINED};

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
    /// The stack at some point before them, and the tokens between.
    pub checkpoint: Option<(&'a Checkpoint, &'a [u32])>,
    /// The text of each, or nothing.
    pub words: &'a [&'a [u8]],
    /// The index of a closer that its indentation shows to be one too many.
    pub surplus: Option<usize>,
    /// The lowest entry of a phrase that an earlier mistake has left the parser in.
    pub unclosed_depth: Option<usize>,
    // #if XY_RESCANS
    pub rescanner: Option<Rescanner<'a>>,
    // #endif
}

impl Context<'_> {
    /// How far the rest parses from `stack`, which has taken the first `kept` tokens and then `edits`.
    pub fn reach(&self, stacks: &mut Stacks, stack: StackId, kept: usize, edits: &[Edit]) -> usize {
        // #if XY_RESCANS
        if let Some(rescanner) = &self.rescanner {
            return rescanner.reach(stacks, stack, kept, edits);
        }
        // #endif
        stacks.reach(stack, self.tokens, kept + edits.iter().filter(|edit| !matches!(edit, Edit::Insert(_))).count())
    }

    /// A token that no one has typed.
    pub fn implied(&self) -> Option<usize> {
        let implied = None;
        // #if XY_RESCANS
        let implied = implied.or(self.rescanner.as_ref().and_then(|it| it.automaton.context.implied));
        // #endif
        implied
    }

    pub fn rescans(&self) -> bool {
        let rescans = false;
        // #if XY_RESCANS
        let rescans = rescans || self.rescanner.is_some();
        // #endif
        rescans
    }
}

pub struct Ranker<'a, 'b, 'c> {
    pub stacks: &'b mut Stacks<'a>,
    pub context: &'b Context<'c>,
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

impl Ranker<'_, '_, '_> {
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
                let is_likely = back == 0 || self.is_misspelt(at, token) || self.is_confused(at, token);
                if found != END as u32 && token != found && is_likely {
                    self.try_guess(stack, Change::Replace, at, token, reach);
                }
            }
            let has_other_next = tokens.get(at + 1).is_some_and(|&next| next != found && next != END as u32);
            if has_other_next && (is_near || self.is_like_next(at)) {
                self.try_guess(stack, Change::Swap, at, found, reach);
            }
            if is_near {
                self.try_joins(stack, at, insertable, reach);
            }
        }
        let furthest = self.guesses.first().map_or(repaired, |guess| guess.reach);
        self.try_earlier_replacements(&earlier, insertable, furthest);
    }

    /// A misspelling may be scanned in pieces: an operator back to front as two, and a word as text that nothing matches.
    fn try_joins(&mut self, stack: StackId, at: usize, insertable: &[u32], least: usize) {
        let (tokens, is_word) = (self.context.tokens, self.is_word(at));
        let (mut joined, mut has_invalid) = (Vec::new(), false);
        for (end, &piece) in tokens.iter().enumerate().skip(at) {
            joined.extend(self.text(end));
            has_invalid |= piece == UNDEFINED as u32;
            if is_word.is_none() || self.is_word(end) != is_word || joined.len() > MAX_WORD {
                return;
            }
            for &token in insertable.iter().filter(|_| end > at) {
                let slip = slip_between(&joined, self.stacks.tables.spellings[token as usize].as_bytes());
                if if is_word == Some(true) { has_invalid && slip.is_some() } else { slip == Some(Slip::Order) } {
                    self.try_guess(stack, Change::Join(end + 1 - at), at, token, least);
                }
            }
        }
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

    /// The stack before each of the last tokens, as far back as parsing them again leads to `goal`.
    fn earlier_stacks(&mut self, goal: StackId) -> Vec<StackId> {
        let (top, Context { checkpoint, depths, .. }) = (self.stacks.real_top(), self.context);
        let recalled = checkpoint.and_then(|(it, between)| {
            let stack = it.states.iter().fold(it.kept, |below, &state| self.stacks.intern(below, state as u32));
            let stack = between.iter().try_fold(stack, |stack, &token| self.stacks.feed(stack, token))?;
            self.stacks_between(stack, 0, goal)
        });
        // Without a checkpoint, what a token has caused to be reduced is undone by starting a little lower.
        let heights = |(start, &depth): (usize, &u32)| {
            (depth.saturating_sub(MAX_UNDONE)..depth).map(move |it| (start, it as usize))
        };
        let mut starts = depths.iter().enumerate().flat_map(heights).filter(|&(_, below)| below <= top);
        recalled
            .or_else(|| starts.find_map(|(start, below)| self.stacks_between(below, start, goal)))
            .unwrap_or_default()
    }

    fn stacks_between(&mut self, mut stack: StackId, start: usize, goal: StackId) -> Option<Vec<StackId>> {
        let mut stacks = Vec::new();
        for &token in &self.context.tokens[start..self.error] {
            stacks.push(stack);
            stack = self.stacks.feed(stack, token)?;
        }
        (stack == goal).then_some(stacks)
    }

    fn try_guess(&mut self, stack: StackId, change: Change, at: usize, token: u32, least: usize) {
        let tokens = self.context.tokens;
        let is_too_costly = |token: u32| EDIT * u32::from(self.stacks.tables.costs[token as usize]) > self.ceiling;
        let next = at + change.taken();
        let new: &[u32] = match change {
            _ if self.stacks.steps >= self.budget || is_too_costly(token) => return,
            Change::Replace if is_too_costly(tokens[at]) => return,
            Change::Delete => &[],
            Change::Swap => &[tokens[at + 1], token],
            _ => &[token],
        };
        // #if XY_RESCANS
        if self.context.rescanner.as_ref().is_some_and(|it| !(at..next).all(|at| it.may_edit(at, new.is_empty()))) {
            return;
        }
        // #endif
        let Some(after) = new.iter().try_fold(stack, |stack, &token| self.stacks.feed(stack, token)) else { return };
        if new.len() == 1 && self.stacks.is_taken_for_name(stack, token, after) {
            return;
        }
        let reach = self.context.reach(self.stacks, after, at, &change.edits(token));
        if reach < least || reach < self.past(next) {
            return;
        }
        let penalty = self.penalty_of(change, at, token) + self.ngram_penalty(at, new, next);
        let guess = Guess { change, at, token, reach, penalty };
        let order = |other: &Guess| other.reach.cmp(&reach).then(penalty.cmp(&other.penalty));
        if at == self.error && self.best_at_error.as_ref().is_none_or(|other| order(other).is_lt()) {
            self.best_at_error = Some(guess);
        }
        if self.guesses.first().is_some_and(|other| order(other).is_lt()) {
            self.guesses.clear();
        }
        // More places for a closer leave no more doubt that it is missing.
        let is_closing = change == Change::Insert && self.stacks.tables.closers[token as usize] == token;
        let room = MAX_NAMED + usize::from(!is_closing);
        if self.guesses.first().is_none_or(|other| order(other).is_eq()) && self.guesses.len() < room {
            self.guesses.push(guess);
        }
    }

    fn penalty_of(&self, change: Change, at: usize, token: u32) -> u32 {
        let Tables { closers, costs, is_fixed, spellings, .. } = self.stacks.tables;
        let novelty = if self.context.tokens.contains(&token) { 0 } else { PENALTY_OF_NEW_TOKEN };
        let of_kind = match change {
            Change::Delete if self.context.surplus == Some(at) => PENALTY_OF_SLIP,
            Change::Delete if self.is_doubled(at) => {
                let is_opener = ![END as u32, token].contains(&closers[token as usize]);
                if is_opener || !is_fixed[token as usize] { PENALTY_OF_REPETITION } else { PENALTY_OF_SLIP }
            }
            Change::Delete => PENALTY_OF_DELETION,
            Change::Replace if self.is_misspelt(at, token) => {
                let (found, meant) = (self.text(at), spellings[token as usize].as_bytes());
                let of_slip = if is_in_word(meant[0]) { PENALTY_OF_SLIP } else { PENALTY_OF_OPERATOR_SLIP + novelty };
                of_slip + PENALTY_OF_INITIAL * u32::from(!found[0].eq_ignore_ascii_case(&meant[0]))
            }
            Change::Join(_) => PENALTY_OF_SLIP,
            Change::Replace if self.is_confused(at, token) => PENALTY_OF_CONFUSION + novelty,
            Change::Replace => PENALTY_OF_REPLACEMENT + novelty,
            Change::Insert if matches!(&spellings[token as usize][..], "," | ";") => PENALTY_OF_SEPARATOR + novelty,
            // #if XY_RESCANS
            Change::Insert if self.context.rescanner.as_ref().is_some_and(|it| it.is_indent(token)) => PENALTY_OF_SLIP,
            // #endif
            Change::Insert if closers[token as usize] == token => PENALTY_OF_CLOSER,
            Change::Insert if is_fixed[token as usize] => PENALTY_OF_INSERTION + novelty,
            Change::Insert => PENALTY_OF_INVENTION + novelty,
            Change::Swap if self.is_like_next(at) => PENALTY_OF_SWAP,
            Change::Swap => PENALTY_OF_MIXED_SWAP,
        };
        let distance = (self.error - at).div_ceil(TOKENS_PER_PENALTY) as u32;
        of_kind + distance + PENALTY_OF_COST * (u32::from(costs[token as usize]) - 1)
    }

    /// Grows with the pairs and triples that an edit makes and the text lacks, and the pairs that it parts and the text has again.
    fn ngram_penalty(&self, at: usize, new: &[u32], next: usize) -> u32 {
        let tokens = self.context.tokens;
        let count = |gram: &[u32]| tokens.windows(gram.len()).filter(|&other| other == gram).count();
        let around = |size: usize| (at.saturating_sub(size - 1), tokens.len().min(next + size - 1));
        let unknown = |size: usize| {
            let made = [&tokens[around(size).0..at], new, &tokens[next..around(size).1]].concat();
            made.windows(size).filter(|gram| count(gram) == 0).count() as u32
        };
        let known = tokens[around(2).0..around(2).1].windows(2).filter(|pair| count(pair) > 1).count() as u32;
        PENALTY_OF_NEW_PAIR * unknown(2) + PENALTY_OF_NEW_TRIPLE * unknown(3) + PENALTY_OF_LOST_PAIR * known
    }

    fn is_doubled(&self, at: usize) -> bool {
        let Context { tokens, words, .. } = self.context;
        let is_spelt = self.stacks.tables.is_fixed[tokens[at] as usize] || !words[at].is_empty();
        let is_twin = |other: usize| tokens.get(other) == Some(&tokens[at]) && self.text(other) == self.text(at);
        let follows_implied = at > 0 && self.context.implied() == Some(tokens[at - 1] as usize);
        is_spelt && (is_twin(at.wrapping_sub(1 + usize::from(follows_implied))) || is_twin(at + 1))
    }

    fn text(&self, at: usize) -> &[u8] {
        text_of(self.stacks.tables, self.context.tokens[at], self.context.words[at])
    }

    fn is_word(&self, at: usize) -> Option<bool> {
        self.text(at).first().map(|&first| is_in_word(first))
    }

    /// Whether the token at `at` and the next are known to be both words, or both punctuation.
    fn is_like_next(&self, at: usize) -> bool {
        self.is_word(at).is_some() && self.is_word(at) == self.is_word(at + 1)
    }

    fn is_misspelt(&self, at: usize, token: u32) -> bool {
        slip_between(self.text(at), self.stacks.tables.spellings[token as usize].as_bytes()).is_some()
    }

    fn is_confused(&self, at: usize, token: u32) -> bool {
        let is_confusable = |text: &[u8]| matches!(text, [mark] if CONFUSABLE.as_bytes().contains(mark));
        is_confusable(self.text(at)) && is_confusable(self.stacks.tables.spellings[token as usize].as_bytes())
    }

    /// A height to which the stack could be cut, for all the tokens after the bad one and a few more to parse.
    pub fn find_resync_depth(&mut self) -> Option<StackId> {
        let top = self.stacks.real_top();
        (top.saturating_sub(HISTORY)..=top).rev().find(|&stack| self.is_resync_depth(stack))
    }

    pub fn is_resync_depth(&mut self, stack: StackId) -> bool {
        let tokens = self.context.tokens;
        (0..MAX_SKIPPED.min(tokens.len().saturating_sub(self.error + CONFIRMATION))).any(|skipped| {
            let edits = &[Edit::Delete; MAX_SKIPPED][..skipped];
            self.stacks.steps < self.budget && self.context.reach(self.stacks, stack, self.error, edits) == tokens.len()
        })
    }
}

/// How a token is written, or nothing if neither the scanner's `word` nor the grammar says.
pub fn text_of<'a>(tables: &'a Tables, token: u32, word: &'a [u8]) -> &'a [u8] {
    if word.is_empty() && tables.is_fixed[token as usize] { tables.spellings[token as usize].as_bytes() } else { word }
}

pub fn is_in_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

#[derive(PartialEq)]
enum Slip {
    /// One is dropped, added or changed.
    Letter,
    /// Two are swapped.
    Order,
}

/// The one slip that turns `meant` into `found`. Case is ignored.
fn slip_between(found: &[u8], meant: &[u8]) -> Option<Slip> {
    let is_same = |(one, other): &(&u8, &u8)| one.eq_ignore_ascii_case(other);
    let start = found.iter().zip(meant).take_while(is_same).count();
    let end = found[start..].iter().rev().zip(meant[start..].iter().rev()).take_while(is_same).count();
    match (&found[start..found.len() - end], &meant[start..meant.len() - end]) {
        ([a, b], [c, d]) => (is_same(&(a, d)) && is_same(&(b, c))).then_some(Slip::Order),
        (one, other) => (one.len().max(other.len()) <= 1 && start + end > 0).then_some(Slip::Letter),
    }
}
