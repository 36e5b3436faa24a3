//! Whether the parser can take a token next, after those that it has read ahead. The answer is exact: the token's
//! reductions are tried on the states alone, along each choice of each fork. The C runtime follows this step for step.
//!
//! The trial's stacks are a graph on top of the real one. A node's number is its place on the real stack, or else
//! `height` and the index of its first link. A reduction makes a node of one link. Only shifts are merged, into a node
//! with a link for each stack below, so a node is complete before any reduction passes through it.

use crate::Vec;
use crate::stack::Frame;
use crate::tables::{ACCEPT, Tables};
use crate::tokens::ERROR;
use crate::tokens::input::Input;

const MAX_LINKS: usize = 1 << 23;
/// Only hidden left recursion piles up so many empty phrases.
const MAX_PILE: u32 = 16;
/// In place of a pile, marks a link that is not its node's first.
const LATER: u32 = u32::MAX;
/// A cycle of rules is left to the graph, which finds it.
const MAX_PLAIN_STEPS: usize = 64;
const RECENT: usize = 64;

#[derive(Clone, Copy)]
struct Link {
    state: u32,
    below: u32,
    /// The node's next link, or 0.
    other: u32,
    /// Where the node goes on the token in hand.
    shift: Option<u32>,
    /// How many nodes lie under it that have no token between them.
    pile: u32,
}

#[derive(Default)]
pub struct Probe {
    links: Vec<Link>,
    height: usize,
    /// The nodes from this link on are the tops, after `passed` tokens that were read ahead.
    first: usize,
    passed: usize,
    /// By a hash of its contents, the last such link that a reduction made.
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
        let count = self.links.len();
        let fits = self.level(tables, stack, token, true);
        self.links.truncate(count);
        fits
    }

    /// Starts with `state` on the real stack's first `height` entries.
    #[inline(never)]
    pub fn start(&mut self, height: usize, state: usize) {
        (self.height, self.first) = (height, 0);
        self.recent.resize(RECENT, 0);
        self.links.clear();
        self.add(state, height.wrapping_sub(1), 0);
    }

    #[inline]
    fn add(&mut self, state: usize, below: usize, pile: u32) {
        self.is_exhausted |= self.links.len() >= MAX_LINKS;
        self.links.push(Link { state: state as u32, below: below as u32, other: 0, shift: None, pile });
    }

    /// Pops `length` states from each stack of `node`, and takes the goto on `phrase`.
    fn reduce(&mut self, tables: &Tables, stack: &[Frame], node: usize, (length, phrase): (usize, usize)) {
        if let Some(mut link) = node.checked_sub(self.height).filter(|_| length > 0) {
            while !self.is_exhausted {
                self.reduce(tables, stack, self.links[link].below as usize, (length - 1, phrase));
                link = self.links[link].other as usize;
                if link == 0 {
                    break;
                }
            }
            return;
        }
        let node = node - length;
        let own = node.checked_sub(self.height);
        let below = own.map_or_else(|| stack[node].state as usize, |link| self.links[link].state as usize);
        let state = tables.gotos.get(phrase, below);
        let pile = own.filter(|&link| link >= self.first).map_or(0, |link| self.links[link].pile + 1);
        // A link that is missed here is only followed twice.
        let recent = &mut self.recent[node.wrapping_mul(31).wrapping_add(state) % RECENT];
        let known = self.links.get(*recent as usize).filter(|_| *recent as usize >= self.first);
        if pile <= MAX_PILE && known.is_none_or(|it| (it.state as usize, it.below as usize) != (state, node)) {
            *recent = self.links.len() as u32;
            self.add(state, node, pile);
        }
    }

    /// Makes the reductions on `token` of the nodes from `first` on, and notes their shifts. If it only `asks`, it stops
    /// at the first that shifts the token as itself. Says whether one has.
    #[inline(never)]
    fn level(&mut self, tables: &Tables, stack: &[Frame], token: usize, asks: bool) -> bool {
        let mut at = self.first;
        while let Some(&Link { state, pile, .. }) = self.links.get(at).filter(|_| !self.is_exhausted) {
            let action = if pile == LATER { tables.fail } else { tables.action(state as usize, token) };
            let choices = tables.fork(action).map(|fork| &fork.choices[..]);
            for choice in 0..choices.map_or(1, <[_]>::len) {
                let action = choices.map_or(action, |choices| choices[choice] as usize);
                if action >= tables.first_reduce {
                    let shape = (action != tables.fail).then(|| tables.shape(action - tables.first_reduce));
                    if let Some(shape) = shape.filter(|&(_, phrase)| may_follow(tables, phrase, token)) {
                        self.reduce(tables, stack, self.height + at, shape);
                    }
                } else if !asks {
                    self.links[at].shift = Some(action as u32);
                } else if tables.taken_for(state as usize, token) == token {
                    return true;
                }
            }
            at += 1;
        }
        false
    }

    /// Takes the stacks past a token that was read ahead.
    #[inline(never)]
    fn pass(&mut self, tables: &Tables, stack: &[Frame], token: usize) {
        if token != ERROR {
            self.level(tables, stack, token, false);
        }
        let end = self.links.len();
        for at in self.first..end {
            let Some(state) = self.links[at].shift else { continue };
            let (node, new) = (self.links[end..].iter().position(|it| it.state == state), self.links.len());
            self.add(state as usize, self.height + at, if node.is_some() { LATER } else { 0 });
            if let Some(node) = node {
                self.links[new].other = core::mem::replace(&mut self.links[end + node].other, new as u32);
            }
        }
        (self.first, self.passed) = (end, self.passed + 1);
    }
    // #if XY_COMPLETION

    /// With no real stack, takes the stacks past a token. If it fits none, leaves them as they are and gives false.
    pub fn feed(&mut self, tables: &Tables, token: usize) -> bool {
        let (first, count) = (self.first, self.links.len());
        if token == ERROR {
            self.level(tables, &[], token, false);
        }
        self.pass(tables, &[], token);
        let fits = self.first < self.links.len();
        if !fits {
            self.first = first;
            self.links.truncate(count);
        }
        fits
    }

    /// Whether one of those stacks can take `token` as itself.
    pub fn takes(&mut self, tables: &Tables, token: usize) -> bool {
        let count = self.links.len();
        let fits = self.level(tables, &[], token, true);
        self.links.truncate(count);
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
