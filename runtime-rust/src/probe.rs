//! Whether the parser can take a token next, after those that it has read ahead. The answer is exact: the token's
//! reductions are tried on the states alone, along each choice of each fork. The C runtime follows this step for step.
//!
//! The trial's stacks are a graph on top of the real one, with one node for each state after each token. A node's number
//! is its place on the real stack, or else `height` and the index of its cell. Reductions wait as cells too. A node
//! keeps those that have come to it, and so follows each once along each link, even a link that it gains later.

use crate::Vec;
use crate::stack::Frame;
use crate::tables::{ACCEPT, Tables};
use crate::tokens::ERROR;
use crate::tokens::input::Input;

const MAX_CELLS: usize = 1 << 23;
/// A cycle of rules is left to the graph, which finds it.
const MAX_PLAIN_STEPS: usize = 64;
const RECENT: usize = 64;

/// Cells are listed newest first. The start's node is cell 0, so that ends a list.
#[derive(Clone, Copy)]
enum Cell {
    /// `shift` is where it goes on the token in hand, and `next` the last node before it that the token has made.
    Node {
        state: u32,
        links: u32,
        pops: u32,
        shift: Option<u32>,
        next: u32,
    },
    Link {
        below: u32,
        next: u32,
    },
    Pop {
        pop: Pop,
        next: u32,
    },
}

/// The rest of a reduction: to pop `length` states from each stack of `node`, and take the goto on `phrase`.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Pop {
    node: u32,
    length: u32,
    phrase: u32,
}

#[derive(Default)]
pub struct Probe {
    cells: Vec<Cell>,
    height: usize,
    /// The nodes from this cell on are the tops, after `passed` tokens that were read ahead.
    first: usize,
    passed: usize,
    /// The first cell that the token in hand has made, and the last such node.
    fresh: usize,
    newest: u32,
    /// By a hash of its contents, the last such pop that has come to the real stack.
    recent: Vec<u32>,
    /// Once this is set, no answer holds.
    pub is_exhausted: bool,
}

impl Probe {
    /// The stacks are kept while one fork, split or repair reads on. This comes before the next.
    #[inline(always)]
    pub fn forget(&mut self) {
        self.passed = 0;
    }

    /// Whether the parser can take `token`, if only as the name that it falls back to.
    #[inline(always)]
    pub fn fits<T>(&mut self, tables: &Tables, stack: &[Frame], input: &Input<T>, token: usize) -> bool {
        let name = tables.fallbacks.get(token).map_or(token, |&name| name as usize);
        self.can_take(tables, stack, input, token) || name != token && self.can_take(tables, stack, input, name)
    }

    /// Whether it can take `token` as itself.
    #[inline(always)]
    pub fn can_take<T>(&mut self, tables: &Tables, stack: &[Frame], input: &Input<T>, token: usize) -> bool {
        let (mut top, mut state) = (stack.len() - 1, stack[stack.len() - 1].state as usize);
        if input.is_empty() {
            // Until a fork or an empty rule, there is one stack, and only its top is not the real one's.
            for _ in 0..MAX_PLAIN_STEPS {
                let action = tables.action(state, token);
                if action < tables.first_reduce {
                    return tables.taken_for(state, token) == token;
                } else if action == tables.fail {
                    return false;
                } else if action > tables.fail {
                    break;
                }
                let (length, phrase) = tables.shape(action - tables.first_reduce);
                if !may_follow(tables, phrase, token) {
                    return false;
                } else if length == 0 {
                    break;
                }
                top -= length - 1;
                state = tables.gotos.get(phrase, stack[top - 1].state as usize);
            }
            self.passed = 0;
        }
        if self.passed == 0 {
            self.start(top, state);
        }
        while let Some(lexeme) = input.get(self.passed) {
            self.pass(tables, stack, lexeme.kind);
        }
        let count = self.cells.len();
        let fits = self.level(tables, stack, token, true);
        self.cells.truncate(count);
        fits
    }

    /// Starts with `state` on the real stack's first `height` entries.
    #[inline(never)]
    pub fn start(&mut self, height: usize, state: usize) {
        (self.height, self.first, self.newest) = (height, 0, 0);
        self.recent.resize(RECENT, 0);
        self.cells.clear();
        self.join(state as u32, (height as u32).wrapping_sub(1));
    }

    #[inline]
    fn add(&mut self, cell: Cell) -> u32 {
        self.is_exhausted |= self.cells.len() >= MAX_CELLS;
        self.cells.push(cell);
        self.cells.len() as u32 - 1
    }

    /// Puts `state` on `below`. Gives the cell of its node.
    #[inline]
    fn join(&mut self, state: u32, below: u32) -> usize {
        let mut at = self.newest as usize;
        while let (1.., Some(&Cell::Node { state: other, next, .. })) = (at, self.cells.get(at)) {
            if other == state {
                break;
            }
            at = next as usize;
        }
        if at == 0 {
            self.newest = self.add(Cell::Node { state, links: 0, pops: 0, shift: None, next: self.newest });
            at = self.newest as usize;
        }
        let link = self.cells.len() as u32;
        if let Cell::Node { links, .. } = &mut self.cells[at] {
            let next = core::mem::replace(links, link);
            self.add(Cell::Link { below, next });
        }
        at
    }

    /// The pop in the cell `at`, if that is among those of the token in hand before the cell `now`.
    #[inline]
    fn done(&self, at: u32, now: usize) -> Option<(Pop, u32)> {
        match self.cells[..now].get(at as usize) {
            Some(&Cell::Pop { pop, next }) if at as usize >= self.fresh => Some((pop, next)),
            _ => None,
        }
    }

    /// Takes one step of the pop in the cell `now`.
    #[inline]
    fn pop(&mut self, tables: &Tables, stack: &[Frame], mut pop: Pop, now: usize) {
        let state = if let Some(own) = (pop.node as usize).checked_sub(self.height) {
            let Cell::Node { state, mut links, pops, .. } = self.cells[own] else { return };
            // What an earlier token has left there is stale.
            let pops = if self.done(pops, now).is_some_and(|it| it.0.node == pop.node) { pops } else { 0 };
            if core::iter::successors(self.done(pops, now), |it| self.done(it.1, now)).any(|it| it.0 == pop) {
                return;
            }
            self.cells[now] = Cell::Pop { pop, next: pops };
            if let Cell::Node { pops, .. } = &mut self.cells[own] {
                *pops = now as u32;
            }
            if pop.length > 0 {
                while let Cell::Link { below, next } = self.cells[links as usize] {
                    self.add_pop(below, pop);
                    links = next;
                }
                return;
            }
            state as usize
        } else {
            pop = Pop { node: pop.node - pop.length, length: 0, ..pop };
            // A pop that is missed here is only followed twice.
            let hash = pop.node.wrapping_mul(31).wrapping_add(pop.phrase) as usize % RECENT;
            if self.done(self.recent[hash], now).is_some_and(|it| it.0 == pop) {
                return;
            }
            (self.recent[hash], self.cells[now]) = (now as u32, Cell::Pop { pop, next: 0 });
            stack[pop.node as usize].state as usize
        };
        let target = self.join(tables.gotos.get(pop.phrase as usize, state) as u32, pop.node);
        let Cell::Node { mut pops, .. } = self.cells[target] else { return };
        while let Some((earlier, next)) = self.done(pops, now + 1) {
            if earlier.length > 0 {
                self.add_pop(pop.node, earlier);
            }
            pops = next;
        }
    }

    /// Takes `pop` on to a node below its own.
    #[inline]
    fn add_pop(&mut self, node: u32, pop: Pop) {
        self.add(Cell::Pop { pop: Pop { node, length: pop.length - 1, ..pop }, next: 0 });
    }

    /// Makes the reductions on `token` of the nodes from `first` on, and notes their shifts. If it only `asks`, it stops
    /// at the first that shifts the token as itself. Says whether one has.
    #[inline(never)]
    fn level(&mut self, tables: &Tables, stack: &[Frame], token: usize, asks: bool) -> bool {
        (self.fresh, self.newest) = (self.cells.len(), 0);
        let mut at = self.first;
        while let Some(&cell) = self.cells.get(at).filter(|_| !self.is_exhausted) {
            match cell {
                Cell::Node { state, .. } if self.make_moves(tables, at, state as usize, token, asks) => return true,
                Cell::Pop { pop, .. } => self.pop(tables, stack, pop, at),
                _ => {}
            }
            at += 1;
        }
        false
    }

    /// The same for the node in the cell `at`.
    #[inline]
    fn make_moves(&mut self, tables: &Tables, at: usize, state: usize, token: usize, asks: bool) -> bool {
        let action = tables.action(state, token);
        let choices = tables.fork(action).map(|fork| &fork.choices[..]);
        for choice in 0..choices.map_or(1, <[_]>::len) {
            let action = choices.map_or(action, |choices| choices[choice] as usize);
            if action >= tables.first_reduce {
                let shape = (action != tables.fail).then(|| tables.shape(action - tables.first_reduce));
                if let Some((length, phrase)) = shape.filter(|&(_, phrase)| may_follow(tables, phrase, token)) {
                    let pop = Pop { node: (self.height + at) as u32, length: length as u32, phrase: phrase as u32 };
                    self.add(Cell::Pop { pop, next: 0 });
                }
            } else if let (false, Cell::Node { shift, .. }) = (asks, &mut self.cells[at]) {
                *shift = Some(action as u32);
            } else if tables.taken_for(state, token) == token {
                return true;
            }
        }
        false
    }

    /// Takes the stacks past a token that was read ahead.
    #[inline(never)]
    fn pass(&mut self, tables: &Tables, stack: &[Frame], token: usize) {
        if token != ERROR {
            self.level(tables, stack, token, false);
        }
        let end = self.cells.len();
        self.newest = 0;
        for at in self.first..end {
            if let Cell::Node { shift: Some(state), .. } = self.cells[at] {
                self.join(state, (self.height + at) as u32);
            }
        }
        (self.first, self.passed) = (end, self.passed + 1);
    }
    // #if XY_COMPLETION

    /// With no real stack, takes the stacks past a token. If it fits none, leaves them as they are and gives false.
    pub fn feed(&mut self, tables: &Tables, token: usize) -> bool {
        let (first, count) = (self.first, self.cells.len());
        if token == ERROR {
            self.level(tables, &[], token, false);
        }
        self.pass(tables, &[], token);
        let fits = self.first < self.cells.len();
        if !fits {
            self.first = first;
            self.cells.truncate(count);
        }
        fits
    }

    /// Whether one of those stacks can take `token` as itself.
    pub fn takes(&mut self, tables: &Tables, token: usize) -> bool {
        let count = self.cells.len();
        let fits = self.level(tables, &[], token, true);
        self.cells.truncate(count);
        fits
    }
    // #endif
}

/// Default reductions of a right-recursive rule can take a doomed trial all the way down the stack, again and again
/// along a chain. So a trial ends at once if its token cannot follow such a rule's nonterminal.
#[inline(always)]
fn may_follow(tables: &Tables, phrase: usize, token: usize) -> bool {
    let followers = tables.followers_of[phrase] as usize;
    phrase != ACCEPT && (followers == 0 || tables.follower_bits[followers + token / 8] >> (token % 8) & 1 == 1)
}
