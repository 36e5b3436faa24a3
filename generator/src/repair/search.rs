//! The search for a repair: the cheapest edits at a syntax error that let the parse go on.
//!
//! Edits are tried in order of cost on a model of the parser's stack, as in CPCT+ (Diekmann and
//! Tratt 2020), and each candidate is judged by a trial parse of the tokens read ahead. Stacks are
//! interned, so a trial ends as soon as it joins the path of a better candidate.
//!
//! Generated Rust parsers hold a copy of this file, so it uses only `std`. The C runtime follows
//! it step for step.

use std::cmp::Reverse;
use std::collections::BTreeMap;

const END: u32 = 0;
const ERROR: u32 = 1;

/// A repair must let this many tokens parse. Until then, more edits can join it.
const CONFIRMATION: usize = 3;
/// An edit costs twice its token's cost, but for an insertion after a deletion, which costs one
/// less: a replacement is dearer than one edit and cheaper than two.
const EDIT: u32 = 2;
/// What a repair may cost above the cheapest one, if it spares a later error.
const SLACK: u32 = 4;
/// How many candidates of each cost are edited further: fewer as the budget runs low, so that it
/// always seems to last for this many more costs.
const MAX_WIDTH: usize = 24;
const LEVELS_AHEAD: usize = 16;
const MAX_CANDIDATES: usize = 2048;

/// Trying a token takes a step, and one more for each so many states that it might pop.
const STATES_PER_STEP: usize = 128;
const STEPS_PER_ERROR: usize = 200_000;
const STEPS_PER_INPUT: usize = 2_000_000;
/// What each token read ahead adds to the input's budget.
const STEPS_PER_TOKEN: usize = 200;
/// Only a cyclic grammar pushes or reduces this much for one token without popping any deeper.
const MAX_PUSHED: usize = 256;
const MAX_SPINS: usize = 4096;
/// A fork that reads more tokens than this is not followed.
const MAX_WAITING: usize = 256;

/// A message shortens a longer run of tokens.
const MAX_LISTED: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Shift(u32),
    Reduce {
        length: u32,
        lhs: u32,
    },
    Accept,
    Fail,
    /// The state must see more tokens to decide.
    Wait,
}

/// A parser's tables.
pub trait Machine {
    /// What `state` does before the tokens `ahead`, of which there may be none.
    fn action(&self, state: u32, ahead: &[u32]) -> Action;
    fn goto(&self, state: u32, lhs: u32) -> u32;
    /// The cost of inserting or deleting each token.
    fn costs(&self) -> &[u8];
    /// The tokens that may be inserted, likeliest first.
    fn insertable(&self) -> &[u32];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edit {
    Keep,
    Delete,
    Insert(u32),
}

/// Repairs the errors of one input, within that input's budget.
#[derive(Default)]
pub struct Repairer {
    spent: usize,
    earned: usize,
    pushed: Vec<u32>,
}

impl Repairer {
    /// How many of the tokens `ahead` the parser would take from `stack` without an error.
    pub fn fitting<S: Copy + Into<u32>>(&mut self, machine: &impl Machine, stack: &[S], ahead: &[u32]) -> usize {
        if ahead.len() > MAX_WAITING {
            return ahead.len();
        }
        let mut stacks = Stacks::new(machine, stack, &mut self.pushed);
        match stacks.run(stacks.real_top(), ahead, false) {
            Stop::Failed { shifted } => shifted,
            _ => ahead.len(),
        }
    }

    /// The edits to make from the start of `ahead`, whose last `fresh` tokens no earlier call saw.
    pub fn repair<S: Copy + Into<u32>>(
        &mut self,
        machine: &impl Machine,
        stack: &[S],
        ahead: &[u32],
        fresh: usize,
    ) -> Option<Vec<Edit>> {
        self.earned += fresh * STEPS_PER_TOKEN;
        let budget = (STEPS_PER_INPUT + self.earned).saturating_sub(self.spent).min(STEPS_PER_ERROR);
        // The scanner has reported an `error` token itself: nothing is judged past it.
        let ahead = &ahead[..ahead.iter().position(|&token| token == ERROR).unwrap_or(ahead.len())];
        let stacks = Stacks::new(machine, stack, &mut self.pushed);
        let (candidates, ceiling) = (Vec::new(), u32::MAX - 1);
        let mut search = Search { stacks, ahead, budget, candidates, level: 0, width: 0, best: None, ceiling };
        let edits = search.run();
        self.spent += search.stacks.steps;
        edits
    }
}

/// The cure in words, such as `missing ';' before "else"`.
pub fn describe<'a>(edits: &[Edit], ahead: &[u32], name: impl Fn(u32) -> &'a str) -> String {
    let list = |tokens: &[u32]| {
        let mut names: Vec<&str> = tokens.iter().map(|&token| name(token)).collect();
        if names.len() > MAX_LISTED {
            names.splice(MAX_LISTED - 2..names.len() - 1, ["..."]);
        }
        names.join(" ")
    };
    let mut clauses = Vec::new();
    let mut position = 0;
    for place in edits.split(|&edit| edit == Edit::Keep) {
        let inserted: Vec<u32> =
            place.iter().filter_map(|&edit| if let Edit::Insert(token) = edit { Some(token) } else { None }).collect();
        let end = position + place.len() - inserted.len();
        let before = ahead.get(end).map_or(String::new(), |&next| format!(" before {}", name(next)));
        match (&ahead[position..end], &inserted[..]) {
            ([], []) => {}
            ([], inserted) => clauses.push(format!("missing {}{before}", list(inserted))),
            (deleted, []) => clauses.push(format!("stray {}{before}", list(deleted))),
            (deleted, inserted) => clauses.push(format!("expected {} instead of {}", list(inserted), list(deleted))),
        }
        position = end + 1;
    }
    clauses.join(", then ")
}

/// One edit, after those of the candidate before it, and where it leaves the parser.
#[derive(Clone, Copy)]
struct Candidate {
    previous: usize,
    edit: Edit,
    /// The tokens kept after the edit.
    kept: usize,
    stack: Cell,
    position: usize,
    cost: u32,
    /// The cost of its cheapest successor that is still to be tried.
    due: u32,
    /// The lowest is the most promising.
    rank: isize,
}

struct Search<'a, M, S> {
    stacks: Stacks<'a, M, S>,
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

impl<M: Machine, S: Copy + Into<u32>> Search<'_, M, S> {
    fn run(&mut self) -> Option<Vec<Edit>> {
        // The error comes after the first token only if a fork has read on.
        let top = self.stacks.real_top();
        let Stop::Failed { shifted: position } = self.stacks.run(top, self.ahead, false) else { return None };
        let stack = self.ahead[..position].iter().try_fold(top, |stack, &token| self.stacks.feed(stack, token))?;
        self.stacks.visit(stack, position);
        let (previous, edit, kept) = (0, Edit::Keep, position);
        self.candidates.push(Candidate { previous, edit, kept, stack, position, cost: 0, due: 1, rank: isize::MIN });

        let tokens = self.likeliest_first();
        loop {
            let cost = self.candidates.iter().map(|candidate| candidate.due).min()?;
            self.level = self.candidates.len();
            if cost > self.ceiling || self.is_spent() || self.level + MAX_WIDTH > MAX_CANDIDATES {
                return self.best.map(|(best, _)| self.edits(best));
            }
            self.width = ((self.budget - self.stacks.steps) / (LEVELS_AHEAD * (tokens.len() + 1))).clamp(1, MAX_WIDTH);
            for index in 0..self.level {
                if self.candidates[index].due == cost {
                    self.extend(index, cost, &tokens);
                }
            }
        }
    }

    fn is_spent(&self) -> bool {
        self.stacks.steps >= self.budget
    }

    /// The insertable tokens, those first that the text ahead uses most.
    fn likeliest_first(&self) -> Vec<u32> {
        let mut uses = vec![0; self.stacks.machine.costs().len()];
        for &token in self.ahead {
            uses[token as usize] += 1;
        }
        let mut tokens = self.stacks.machine.insertable().to_vec();
        tokens.sort_by_key(|&token| Reverse(uses[token as usize]));
        tokens
    }

    /// Tries the edits that bring a candidate to `cost`. In one place, deletions come first.
    fn extend(&mut self, index: usize, cost: u32, tokens: &[u32]) {
        let from = self.candidates[index];
        let last = if from.kept == 0 { from.edit } else { Edit::Keep };
        let next = self.ahead.get(from.position).copied().unwrap_or(END);
        let deletion = (next != END && !matches!(last, Edit::Insert(_))).then_some((Edit::Delete, next));
        let mut due = u32::MAX;
        for (edit, token) in tokens.iter().map(|&token| (Edit::Insert(token), token)).chain(deletion) {
            let replaces = last == Edit::Delete && edit != Edit::Delete;
            let total = from.cost + EDIT * u32::from(self.stacks.machine.costs()[token as usize]) - u32::from(replaces);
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
            candidate.stack = stack;
            candidate.rank = 0;
        } else {
            candidate.position += 1;
        }
        if !self.stacks.visit(candidate.stack, candidate.position) {
            return;
        }
        self.offer(candidate);

        let mut trial = candidate;
        while trial.position < self.ahead.len() {
            let Some(stack) = self.stacks.feed(trial.stack, self.ahead[trial.position]) else { break };
            trial = Candidate { stack, position: trial.position + 1, kept: trial.kept + 1, rank: 0, ..trial };
            if !self.stacks.visit(stack, trial.position) {
                return;
            }
        }

        // Near the end of what was read, fewer tokens must do.
        let is_complete = trial.position == self.ahead.len();
        let after_error = self.ahead.len() - self.candidates[0].position - 1;
        if trial.kept >= CONFIRMATION || is_complete && (trial.kept >= after_error || self.ahead.last() == Some(&END)) {
            self.judge(candidate, trial.position);
        } else if trial.kept > 0 {
            self.offer(trial);
        }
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

    fn judge(&mut self, candidate: Candidate, reach: usize) {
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

/// A whole stack, by its top. The real stack's cells come first, then those of the model.
type Cell = usize;

/// Marks a cell that holds no state, but a token that the parser has seen and not yet taken.
const WAITING: u32 = 1 << 31;
/// Marks a cell that only records a visit of its stack to a position.
const VISIT: u32 = 1 << 30;

enum Stop {
    Waiting { shifted: usize },
    Failed { shifted: usize },
    Looping,
}

/// Stacks that share their lower parts with each other and with the real one.
struct Stacks<'a, M, S> {
    machine: &'a M,
    real: &'a [S],
    /// The cell below, the content, and the depth.
    cells: Vec<(Cell, u32, usize)>,
    interned: BTreeMap<(Cell, u32), Cell>,
    /// The stack of the present run: these states, on `base`.
    pushed: &'a mut Vec<u32>,
    base: Cell,
    steps: usize,
}

impl<'a, M: Machine, S: Copy + Into<u32>> Stacks<'a, M, S> {
    fn new(machine: &'a M, real: &'a [S], pushed: &'a mut Vec<u32>) -> Self {
        Stacks { machine, real, cells: Vec::new(), interned: BTreeMap::new(), pushed, base: 0, steps: 0 }
    }

    fn real_top(&self) -> Cell {
        self.real.len() - 1
    }

    fn cell(&self, cell: Cell) -> (Cell, u32, usize) {
        match self.real.get(cell) {
            Some(&state) => (cell.saturating_sub(1), state.into(), cell),
            None => self.cells[cell - self.real.len()],
        }
    }

    fn depth(&self, cell: Cell) -> usize {
        self.cell(cell).2
    }

    fn intern(&mut self, below: Cell, content: u32) -> Cell {
        if self.real.get(below + 1).is_some_and(|&state| state.into() == content) {
            return below + 1;
        }
        let new = self.real.len() + self.cells.len();
        let cell = *self.interned.entry((below, content)).or_insert(new);
        if cell == new {
            self.cells.push((below, content, self.depth(below) + 1));
        }
        cell
    }

    /// Whether this is the first time that `stack` stands at `position`.
    fn visit(&mut self, stack: Cell, position: usize) -> bool {
        let known = self.cells.len();
        self.intern(stack, VISIT | position as u32);
        self.cells.len() > known
    }

    /// The stack after `token`, if it fits.
    fn feed(&mut self, mut stack: Cell, token: u32) -> Option<Cell> {
        let (alone, mut joined) = ([token], Vec::new());
        while self.cell(stack).1 & WAITING != 0 {
            joined.push(self.cell(stack).1 & !WAITING);
            stack = self.cell(stack).0;
        }
        if joined.len() >= MAX_WAITING {
            return None;
        } else if !joined.is_empty() {
            joined.reverse();
            joined.push(token);
        }
        let tokens = if joined.is_empty() { &alone[..] } else { &joined };
        self.steps += tokens.len() + self.depth(stack) / STATES_PER_STEP;
        let Stop::Waiting { shifted } = self.run(stack, tokens, true) else { return None };
        let mut stack = self.base;
        for index in 0..self.pushed.len() {
            stack = self.intern(stack, self.pushed[index]);
        }
        Some(tokens[shifted..].iter().fold(stack, |stack, token| self.intern(stack, WAITING | token)))
    }

    /// Parses `tokens` from `stack`. To `settle` is to go on with the reductions that need no token.
    #[inline]
    fn run(&mut self, stack: Cell, tokens: &[u32], settle: bool) -> Stop {
        self.base = stack;
        self.pushed.clear();
        let (mut state, mut shifted, mut spins) = (self.cell(stack).1, 0, 0);
        while settle || shifted < tokens.len() {
            state = match self.machine.action(state, &tokens[shifted..]) {
                Action::Wait => break,
                Action::Accept => return Stop::Waiting { shifted: tokens.len() },
                Action::Fail => return Stop::Failed { shifted },
                Action::Shift(target) => {
                    (shifted, spins) = (shifted + 1, 0);
                    target
                }
                Action::Reduce { length, lhs } => {
                    let own = self.pushed.len().min(length as usize);
                    self.pushed.truncate(self.pushed.len() - own);
                    for _ in own..length as usize {
                        self.base = self.cell(self.base).0;
                        spins = 0;
                    }
                    self.machine.goto(self.pushed.last().copied().unwrap_or_else(|| self.cell(self.base).1), lhs)
                }
            };
            spins += 1;
            if spins > MAX_SPINS || self.pushed.len() == MAX_PUSHED {
                self.steps += MAX_SPINS;
                return Stop::Looping;
            }
            self.pushed.push(state);
        }
        Stop::Waiting { shifted }
    }
}
