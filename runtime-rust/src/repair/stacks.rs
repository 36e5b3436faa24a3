//! The stacks that a repair tries. They share their lower parts with each other and with the real one.

use super::constants::{MAX_PUSHED, MAX_READINGS, MAX_SPINS, MAX_SPLITS, MAX_WAITING, STATES_PER_STEP};
use crate::stack::Frame;
use crate::tables::{ACCEPT, Tables};
use crate::tokens::END;
use crate::{BTreeMap, Vec};

/// A whole stack, by its top. The real stack's cells come first, then those of the model.
pub type StackId = usize;

/// Marks a cell that holds no state, but a token that the parser has seen and not yet taken.
const WAITING: u32 = 1 << 31;
/// Marks a cell that only records a visit of its stack to a position.
const VISIT: u32 = 1 << 30;
/// Marks such a record of [`Stacks::reach`], which has the result in place of a depth.
const REACH: u32 = 1 << 28;
/// Marks a cell that names another stack. Past a split, a trial has its first reading with such a cell
/// on top for each of the others. Readings that join are equal, and count once.
const READING: u32 = 1 << 29;

pub enum Stop {
    Waiting { shifted: usize },
    Failed { shifted: usize },
    Split { shifted: usize, action: usize },
    Looping,
}

pub struct Stacks<'a> {
    pub tables: &'a Tables,
    real: &'a [Frame],
    /// The cell below, the content, and the depth.
    cells: Vec<(StackId, u32, usize)>,
    interned: BTreeMap<(StackId, u32), StackId>,
    /// The stack of the present run: these states, on `base`.
    pushed: &'a mut Vec<u32>,
    base: StackId,
    /// The stacks that the present token has led to, and the splits on the way.
    readings: Vec<StackId>,
    splits: usize,
    pub steps: usize,
}

impl<'a> Stacks<'a> {
    pub fn new(tables: &'a Tables, real: &'a [Frame], pushed: &'a mut Vec<u32>) -> Self {
        let (cells, interned, readings) = Default::default();
        Stacks { tables, real, cells, interned, pushed, base: 0, readings, splits: 0, steps: 0 }
    }

    pub fn real_top(&self) -> StackId {
        self.real.len() - 1
    }

    fn cell(&self, cell: StackId) -> (StackId, u32, usize) {
        match self.real.get(cell) {
            Some(frame) => (cell.saturating_sub(1), frame.state as u32, cell),
            None => self.cells[cell - self.real.len()],
        }
    }

    pub fn depth(&self, cell: StackId) -> usize {
        self.cell(cell).2
    }

    pub fn intern(&mut self, below: StackId, content: u32) -> StackId {
        if self.real.get(below + 1).is_some_and(|frame| frame.state as u32 == content) {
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
    pub fn visit(&mut self, stack: StackId, position: usize) -> bool {
        let known = self.cells.len();
        self.intern(stack, VISIT | position as u32);
        self.cells.len() > known
    }

    /// The index of the first of `tokens`, from `position` on, that does not fit. A trial ends where it joins an earlier one.
    pub fn reach(&mut self, mut stack: StackId, tokens: &[u32], mut position: usize) -> usize {
        let first = self.start_trial();
        while let Some(next) = tokens.get(position).and_then(|&token| self.feed(stack, token)) {
            (stack, position) = (next, position + 1);
            if let Some(reach) = self.join(stack, position) {
                return self.stop_at(first, reach);
            }
        }
        self.stop_at(first, position)
    }

    /// Gives the first cell that it will make.
    pub fn start_trial(&self) -> usize {
        self.cells.len()
    }

    /// Where an earlier trial stopped, if one has come this way.
    pub fn join(&mut self, stack: StackId, position: usize) -> Option<usize> {
        let (known, mark) = (self.cells.len() + self.real.len(), self.intern(stack, VISIT | REACH | position as u32));
        (mark < known).then(|| self.depth(mark))
    }

    pub fn stop_at(&mut self, first: usize, position: usize) -> usize {
        self.cells[first..].iter_mut().filter(|cell| cell.1 & VISIT != 0).for_each(|cell| cell.2 = position);
        position
    }
    // #if XY_RESCANS

    /// This takes no step, as scanners differ in how often they ask.
    pub fn takes(&mut self, stack: StackId, token: u32) -> bool {
        let (steps, after) = (self.steps, self.feed(stack, token));
        self.steps = steps;
        after.is_some()
    }
    // #endif

    /// Whether `keyword` has led from `stack` to `after` only as a name.
    pub fn is_taken_for_name(&mut self, stack: StackId, keyword: u32, after: StackId) -> bool {
        let name = self.tables.fallbacks.get(keyword as usize).copied().unwrap_or(keyword);
        name != keyword && self.feed(stack, name) == Some(after)
    }

    /// The stack after `token`, if it fits.
    pub fn feed(&mut self, mut stack: StackId, token: u32) -> Option<StackId> {
        let mut others = Vec::new();
        while self.cell(stack).1 & READING != 0 {
            others.push((self.cell(stack).1 & !READING) as StackId);
            stack = self.cell(stack).0;
        }
        self.readings.clear();
        self.splits = 0;
        core::iter::once(stack).chain(others.into_iter().rev()).for_each(|stack| self.feed_reading(stack, token));
        let mut all = *self.readings.first()?;
        (1..self.readings.len()).for_each(|index| all = self.intern(all, READING | self.readings[index] as u32));
        Some(all)
    }

    fn feed_reading(&mut self, mut stack: StackId, token: u32) {
        let (alone, mut joined) = ([token], Vec::new());
        while self.cell(stack).1 & WAITING != 0 {
            joined.push(self.cell(stack).1 & !WAITING);
            stack = self.cell(stack).0;
        }
        if joined.len() >= MAX_WAITING {
            return;
        } else if !joined.is_empty() {
            joined.reverse();
            joined.push(token);
        }
        let tokens = if joined.is_empty() { &alone[..] } else { &joined };
        self.steps += tokens.len() + self.depth(stack) / STATES_PER_STEP;
        self.add_readings(stack, None, tokens, 0);
    }

    /// Adds the stacks that `tokens` lead to, `depth` splits in.
    fn add_readings(&mut self, stack: StackId, first_move: Option<usize>, tokens: &[u32], depth: usize) {
        match self.run(stack, first_move, tokens, true) {
            Stop::Waiting { shifted } => {
                let stack = self.stack_after_run(&tokens[shifted..]);
                if !self.readings.contains(&stack) && self.readings.len() < MAX_READINGS {
                    self.readings.push(stack);
                }
            }
            // #if XY_SPLITS
            Stop::Split { shifted, action } if depth < MAX_READINGS && self.splits < MAX_SPLITS => {
                let (stack, tables) = (self.stack_after_run(&[]), self.tables);
                self.splits += 1;
                for &choice in tables.fork(action).map_or(&[][..], |fork| &fork.choices[..]) {
                    self.add_readings(stack, Some(choice as usize), &tokens[shifted..], depth + 1);
                    self.steps += 1;
                }
            }
            // #endif
            _ => {}
        }
    }

    fn stack_after_run(&mut self, waiting: &[u32]) -> StackId {
        let stack = (0..self.pushed.len()).fold(self.base, |stack, index| self.intern(stack, self.pushed[index]));
        waiting.iter().fold(stack, |stack, token| self.intern(stack, WAITING | token))
    }

    /// What `state` does before the tokens `ahead`. None if it must see more of them.
    #[inline]
    fn decide(&self, state: usize, ahead: &[u32]) -> Option<usize> {
        let tables = self.tables;
        let action = tables.action(state, if state < tables.reading { *ahead.first()? as usize } else { END });
        // #if XY_SPLITS
        if action >= tables.first_split {
            return Some(action);
        }
        // #endif
        // #if XY_LOOKAHEAD
        if let Some(fork) = tables.fork(action) {
            let mut step = fork.start;
            return ahead[1..].iter().find_map(|&token| {
                step = tables.looks.get(step, token as usize);
                tables.choice(fork, step)
            });
        }
        // #endif
        Some(action)
    }

    /// Parses `tokens` from `stack`. To `settle` is to go on with the reductions that need no token.
    #[inline]
    pub fn run(&mut self, stack: StackId, mut first_move: Option<usize>, tokens: &[u32], settle: bool) -> Stop {
        self.base = stack;
        self.pushed.clear();
        let (mut state, mut shifted, mut spins) = (self.cell(stack).1, 0, 0);
        while settle || shifted < tokens.len() {
            let Some(action) = first_move.take().or_else(|| self.decide(state as usize, &tokens[shifted..])) else {
                break;
            };
            state = match action.checked_sub(self.tables.first_reduce) {
                None => {
                    (shifted, spins) = (shifted + 1, 0);
                    action as u32
                }
                Some(_) if action == self.tables.fail => return Stop::Failed { shifted },
                Some(_) if action > self.tables.fail => return Stop::Split { shifted, action },
                Some(rule) => {
                    let (length, lhs) = self.tables.shape(rule);
                    if lhs == ACCEPT {
                        return Stop::Waiting { shifted: tokens.len() };
                    }
                    let own = self.pushed.len().min(length);
                    self.pushed.truncate(self.pushed.len() - own);
                    for _ in own..length {
                        self.base = self.cell(self.base).0;
                        spins = 0;
                    }
                    let below = self.pushed.last().copied().unwrap_or_else(|| self.cell(self.base).1);
                    self.tables.gotos.get(lhs, below as usize) as u32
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
