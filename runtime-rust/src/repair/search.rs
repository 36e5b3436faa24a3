//! The search for a repair: the cheapest edits at a syntax error that let the parse go on.
//!
//! Edits are tried in order of cost on a model of the parser's stack, as in CPCT+ (Diekmann and
//! Tratt 2020), and each candidate is scored by a trial parse of the tokens read ahead. Stacks are
//! interned, so a trial ends as soon as it joins the path of a better candidate.
//!
//! The C runtime follows this step for step.

use core::cmp::Reverse;

use super::constants::{
    CONFIRMATION, EDIT, LEVELS_AHEAD, MAX_CANDIDATES, MAX_NAMED, MAX_TOLD, MAX_WAITING, MAX_WIDTH, SLACK,
    STEPS_PER_ERROR, STEPS_PER_INPUT, STEPS_PER_REVIEW, STEPS_PER_TOKEN,
};
use super::ranker::{Context, Guess, Ranker};
use super::stacks::{StackId, Stacks, Stop};
use super::{Change, Edit};
use crate::stack::Frame;
use crate::tables::Tables;
use crate::tokens::END;
use crate::{Vec, vec};

/// Repairs the errors of one input, within that input's budget.
#[derive(Default)]
pub struct Repairer {
    /// The search and the review each have the budget, so that advice never costs a later error its repair.
    searched: usize,
    reviewed: usize,
    earned: usize,
    pushed: Vec<u32>,
}

impl Repairer {
    /// Whether the parser would take the tokens `ahead` from `stack` without an error. The trial ends at a split.
    pub fn fits(&mut self, tables: &Tables, stack: &[Frame], ahead: &[u32], fails_past_split: bool) -> bool {
        let mut stacks = Stacks::new(tables, stack, &mut self.pushed);
        match (ahead.len() <= MAX_WAITING).then(|| stacks.run(stacks.real_top(), None, ahead, false)) {
            Some(Stop::Failed { .. }) => false,
            Some(Stop::Split { .. }) => !fails_past_split,
            _ => true,
        }
    }

    // #if XY_TREE
    /// Whether all of `tokens` parse after `edits`, from the stack that has `above` on `stack`.
    pub fn parses_after(
        &mut self,
        tables: &Tables,
        stack: &[Frame],
        above: &[Frame],
        tokens: &[u32],
        edits: &[Edit],
    ) -> bool {
        let mut stacks = Stacks::new(tables, stack, &mut self.pushed);
        let top = above.iter().fold(stacks.real_top(), |below, frame| stacks.intern(below, frame.state as u32));
        edited(tokens, edits).try_fold(top, |stack, token| stacks.feed(stack, token)).is_some()
    }

    // #endif
    /// The parser had `scanned` of the tokens ahead when it met the error, and no earlier call saw the last `fresh`.
    pub fn repair(
        &mut self,
        tables: &Tables,
        stack: &[Frame],
        context: &Context,
        scanned: usize,
        fresh: usize,
    ) -> Option<Diagnosis> {
        self.earned += fresh * STEPS_PER_TOKEN;
        let left = |spent| (STEPS_PER_INPUT + self.earned).saturating_sub(spent);
        let (budget, to_review) = (left(self.searched).min(STEPS_PER_ERROR), left(self.reviewed).min(STEPS_PER_REVIEW));
        let (stacks, ahead) = (Stacks::new(tables, stack, &mut self.pushed), &context.tokens[context.depths.len()..]);
        let (candidates, ceiling) = (Vec::new(), u32::MAX - 1);
        let mut search = Search { stacks, context, ahead, budget, candidates, level: 0, width: 0, best: None, ceiling };
        let best = search.run(scanned);
        self.searched += core::mem::take(&mut search.stacks.steps);
        let diagnosis = best.map(|(best, reach)| search.review(best, reach, to_review));
        self.reviewed += search.stacks.steps;
        diagnosis
    }
}

fn edited<'a>(tokens: &'a [u32], edits: &'a [Edit]) -> impl Iterator<Item = u32> + 'a {
    let (mut tokens, mut edits) = (tokens.iter().copied(), edits.iter());
    core::iter::from_fn(move || {
        loop {
            match edits.next() {
                Some(Edit::Delete) => tokens.next()?,
                Some(&Edit::Insert(token)) => return Some(token),
                Some(Edit::Keep) | None => return tokens.next(),
            };
        }
    })
}

/// A repair, and what is known of the mistake. Indices are into [`Context::tokens`].
pub struct Diagnosis {
    /// From the first token ahead on. A swap shows as a deletion, a kept token and an insertion.
    pub edits: Vec<Edit>,
    pub is_swap: bool,
    /// Whether its trials have scanned the text again, as the parser then must.
    pub rescans: bool,
    pub error: usize,
    /// With none, the message lists the edits. If it is vague, it names only the bad token.
    pub guesses: Vec<Guess>,
    pub is_vague: bool,
    /// Whether the error comes only from being in [`Context::unclosed_depth`].
    pub is_unclosed: bool,
    /// How far the first guess gets, or else the edits.
    pub told: usize,
    /// Errors before this token follow from the same mistake.
    pub explained: usize,
    /// What [`Ranker::find_resync_depth`] gives, and the least depth to which the repaired tokens are shifted.
    pub resync_depth: Option<StackId>,
    pub lowest: usize,
}

/// One edit, after those of the candidate before it, and where it leaves the parser.
#[derive(Clone, Copy)]
struct Candidate {
    previous: usize,
    edit: Edit,
    /// The tokens kept after the edit.
    kept: usize,
    stack: StackId,
    position: usize,
    cost: u32,
    /// The cost of its cheapest successor that is still to be tried.
    due: u32,
    /// The lowest is the most promising.
    rank: isize,
}

struct Search<'a, 'b> {
    stacks: Stacks<'a>,
    context: &'a Context<'b>,
    ahead: &'a [u32],
    budget: usize,
    /// The error itself, then the promising candidates of each cost.
    candidates: Vec<Candidate>,
    /// Where those of the present cost start, and how many there may be.
    level: usize,
    width: usize,
    /// The best repair so far, and where its trial stopped.
    best: Option<(Candidate, usize)>,
    /// The highest cost still worth trying.
    ceiling: u32,
}

impl Search<'_, '_> {
    /// The best candidate, and where its trial stopped.
    fn run(&mut self, scanned: usize) -> Option<(Candidate, usize)> {
        // The error comes after the first token only if a fork has read on.
        let top = self.stacks.real_top();
        let (position, is_split) = match self.stacks.run(top, None, self.ahead, false) {
            Stop::Failed { shifted } => (shifted, false),
            // Past a split, it is the last token that the recogniser read.
            Stop::Split { .. } if scanned <= self.ahead.len() => (scanned - 1, true),
            _ => return None,
        };
        let stack = self.ahead[..position].iter().try_fold(top, |stack, &token| self.stacks.feed(stack, token))?;
        if is_split && self.stacks.feed(stack, self.ahead[position]).is_some() {
            return None;
        }
        self.stacks.visit(stack, position);
        let (previous, edit, kept) = (0, Edit::Keep, position);
        self.candidates.push(Candidate { previous, edit, kept, stack, position, cost: 0, due: 1, rank: isize::MIN });

        let tokens = self.likeliest_first();
        loop {
            let cost = self.candidates.iter().map(|candidate| candidate.due).min()?;
            self.level = self.candidates.len();
            if cost > self.ceiling || self.is_spent() || self.level + MAX_WIDTH > MAX_CANDIDATES {
                return self.best;
            }
            self.width = ((self.budget - self.stacks.steps) / (LEVELS_AHEAD * (tokens.len() + 1))).clamp(1, MAX_WIDTH);
            for index in 0..self.level {
                if self.candidates[index].due == cost {
                    self.extend(index, cost, &tokens);
                }
            }
        }
    }

    /// Compares the best candidate with the single edits that the ranker finds.
    fn review(&mut self, best: Candidate, reach: usize, budget: usize) -> Diagnosis {
        let context = self.context;
        let (Candidate { stack, position, .. }, shifted) = (self.candidates[0], context.depths.len());
        let (error, mut reach, mut edits) = (shifted + position, shifted + reach, self.edits(best));
        let insertable = self.likeliest_first();
        let (stacks, ceiling) = (&mut self.stacks, best.cost);
        let mut ranker = Ranker { stacks, context, error, budget, ceiling, guesses: Vec::new(), best_at_error: None };
        ranker.find_guesses(stack, &insertable, reach);
        if let Some(Guess { change, token, reach: further, .. }) = ranker.best_at_error {
            edits.truncate(position);
            edits.extend(change.edits(token));
            reach = further;
        }
        let told = ranker.guesses.first().map_or(reach, |guess| guess.reach);
        let is_at_end = context.tokens[error] == END as u32;
        let is_unclosed = context.unclosed_depth.is_some_and(|depth| is_at_end || ranker.is_resync_depth(depth - 1));
        let falls_short = if ranker.guesses.is_empty() { reach < context.tokens.len() } else { reach < told };
        let resync_depth = (falls_short && !is_unclosed).then(|| ranker.find_resync_depth()).flatten();
        let Ranker { guesses, best_at_error, .. } = ranker;
        let closers = &self.stacks.tables.closers;
        let closes = |edit: &Edit| is_at_end || matches!(*edit, Edit::Insert(it) if closers[it as usize] == it);
        let is_long = edits.iter().filter(|edit| **edit != Edit::Keep && !closes(edit)).count() > MAX_TOLD;
        let is_vague = guesses.len() > MAX_NAMED || guesses.is_empty() && (is_long || resync_depth.is_some());
        let explained = if is_unclosed || resync_depth.is_some() && guesses.is_empty() {
            context.tokens.len()
        } else if told > reach {
            told
        } else {
            0
        };
        let (is_swap, lowest) = (best_at_error.is_some_and(|it| it.change == Change::Swap), self.lowest_after(&edits));
        Diagnosis {
            edits,
            is_swap,
            rescans: context.rescans(),
            error,
            guesses,
            is_vague,
            is_unclosed,
            told,
            explained,
            resync_depth,
            lowest,
        }
    }

    fn lowest_after(&mut self, edits: &[Edit]) -> usize {
        let (mut stack, mut lowest) = (self.stacks.real_top(), usize::MAX);
        for token in edited(self.ahead, edits) {
            let Some(next) = self.stacks.feed(stack, token) else { break };
            (stack, lowest) = (next, lowest.min(self.stacks.depth(next)));
        }
        lowest
    }

    fn is_spent(&self) -> bool {
        self.stacks.steps >= self.budget
    }

    /// The insertable tokens, those first that the text ahead uses most.
    fn likeliest_first(&self) -> Vec<u32> {
        let mut uses = vec![0; self.stacks.tables.costs.len()];
        for &token in self.ahead {
            uses[token as usize] += 1;
        }
        let mut tokens = self.stacks.tables.insertable.to_vec();
        tokens.sort_by_key(|&token| Reverse(uses[token as usize]));
        tokens
    }

    /// Tries the edits that bring a candidate to `cost`. In one place, deletions come first.
    fn extend(&mut self, index: usize, cost: u32, tokens: &[u32]) {
        let from = self.candidates[index];
        let last = if from.kept == 0 { from.edit } else { Edit::Keep };
        let next = self.ahead.get(from.position).copied().unwrap_or(END as u32);
        let deletion = (next != END as u32 && !matches!(last, Edit::Insert(_))).then_some((Edit::Delete, next));
        let mut due = u32::MAX;
        for (edit, token) in tokens.iter().map(|&token| (Edit::Insert(token), token)).chain(deletion) {
            let replaces = last == Edit::Delete && edit != Edit::Delete;
            let total = from.cost + EDIT * u32::from(self.stacks.tables.costs[token as usize]) - u32::from(replaces);
            if total > cost {
                due = due.min(total);
            } else if total == cost && cost <= self.ceiling && !self.is_spent() {
                self.try_edit(Candidate { previous: index, edit, kept: 0, cost, due: cost + 1, ..from });
            }
        }
        self.candidates[index].due = due;
    }

    fn try_edit(&mut self, mut candidate: Candidate) {
        if let Edit::Insert(token) = candidate.edit {
            let Some(stack) = self.stacks.feed(candidate.stack, token) else { return };
            if self.stacks.is_taken_for_name(candidate.stack, token, stack) {
                return;
            }
            candidate.stack = stack;
            candidate.rank = 0;
        } else {
            candidate.position += 1;
        }
        if !self.stacks.visit(candidate.stack, candidate.position) {
            return;
        }
        self.offer(candidate);

        let (mut trial, mut end) = (candidate, self.ahead.len());
        if self.context.rescans() {
            let (shifted, edits) = (self.context.depths.len(), self.edits(candidate));
            let reach = self.context.reach(&mut self.stacks, candidate.stack, shifted, &edits) - shifted;
            if self.is_confirmed(reach - candidate.position, reach) {
                return self.score(candidate, reach);
            }
            // Between two edits, the tokens stay as they were seen.
            end = end.min(candidate.position + CONFIRMATION - 1);
        }
        while trial.position < end {
            let Some(stack) = self.stacks.feed(trial.stack, self.ahead[trial.position]) else { break };
            trial = Candidate { stack, position: trial.position + 1, kept: trial.kept + 1, rank: 0, ..trial };
            if !self.stacks.visit(stack, trial.position) {
                return;
            }
        }

        if !self.context.rescans() && self.is_confirmed(trial.kept, trial.position) {
            self.score(candidate, trial.position);
        } else if trial.kept > 0 {
            self.offer(trial);
        }
    }

    /// Whether `kept` tokens, up to `position`, confirm a repair. Near the end of what was read, fewer must do.
    fn is_confirmed(&self, kept: usize, position: usize) -> bool {
        let after_error = self.ahead.len() - self.candidates[0].position - 1;
        kept >= CONFIRMATION
            || position == self.ahead.len() && (kept >= after_error || self.ahead.last() == Some(&(END as u32)))
    }

    /// Keeps a candidate for further edits, if it is among the most promising of its cost: those
    /// that leave the least unfinished. Plain deletion keeps the first place, as the last resort.
    fn offer(&mut self, mut candidate: Candidate) {
        if candidate.rank != isize::MIN {
            candidate.rank = self.stacks.depth(candidate.stack) as isize - candidate.position as isize;
        }
        let place = self.candidates[self.level..].partition_point(|other| other.rank <= candidate.rank);
        self.candidates.insert(self.level + place, candidate);
        self.candidates.truncate(self.level + self.width);
    }

    fn score(&mut self, candidate: Candidate, reach: usize) {
        let is_complete = reach == self.ahead.len();
        let is_better = match self.best {
            None => true,
            Some((best, other)) if best.cost == candidate.cost => reach > other,
            Some((_, other)) => is_complete || reach >= other + CONFIRMATION,
        };
        if is_better {
            self.best = Some((candidate, reach));
            self.ceiling = if is_complete { 0 } else { self.ceiling.min(candidate.cost + SLACK) };
        }
    }

    fn edits(&self, mut candidate: Candidate) -> Vec<Edit> {
        let mut edits = Vec::new();
        loop {
            edits.resize(edits.len() + candidate.kept, Edit::Keep);
            if candidate.edit == Edit::Keep {
                edits.reverse();
                return edits;
            }
            edits.push(candidate.edit);
            candidate = self.candidates[candidate.previous];
        }
    }
}
