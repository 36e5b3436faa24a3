//! Runs the supersets of a conflict's choices side by side, breadth first, to get the automaton
//! that tells them apart. Along the way it makes Baker's tests (section 5), which are also the
//! inadequacy condition of graph-connect: two choices that meet in one node stay together for good,
//! and two that outlive K tokens need more than K.

use rustc_hash::FxHashMap;

use super::scan::Scan;
use super::subsets::{LOOKUP_STEPS, SetId, Subsets, Superset};
use super::{LookState, Step};
use crate::decisions::Conflict;
use crate::ids::{Id, IdVec, LookId, TokenId};
use crate::options::Depth;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    Overlap,
    TooFar(u32),
    OutOfBudget,
}

#[derive(Clone, Copy, Debug)]
pub enum Goal {
    /// Read until one choice is left.
    Settle(Depth),
    /// Read at most this many tokens, and take the first choice that they leave.
    RuleOut(u32),
}

struct Explorer<'a, M: Superset> {
    subsets: &'a mut Subsets<M>,
    goal: Goal,
    /// For each state: a set for each choice, and the fewest tokens that lead to it.
    found: IdVec<LookId, (Vec<SetId>, u32)>,
    numbers: FxHashMap<(Vec<SetId>, Option<u32>), LookId>,
}

/// Gives up after about `steps` steps.
pub fn explore<M: Superset>(
    subsets: &mut Subsets<M>,
    conflict: &Conflict,
    goal: Goal,
    steps: usize,
) -> Result<Scan, Failure> {
    let deadline = *subsets.steps() + steps;
    let sets: Vec<_> = conflict.choices.iter().map(|&it| subsets.start(conflict.state, it, conflict.token)).collect();
    let mut explorer = Explorer { subsets, goal, found: IdVec::new(), numbers: FxHashMap::default() };
    let mut scan = Scan { start: explorer.arrive(conflict.token, &sets, 1)?, states: IdVec::new() };
    while scan.states.len() < explorer.found.len() {
        scan.states.push(explorer.expand(LookId::new(scan.states.len()), deadline)?);
    }
    match goal {
        Goal::Settle(limit @ Depth::Tokens(count)) if scan.longest() > limit => Err(Failure::TooFar(count)),
        _ => Ok(scan),
    }
}

impl<M: Superset> Explorer<'_, M> {
    /// The state with an edge for every token that fits a choice.
    fn expand(&mut self, id: LookId, deadline: usize) -> Result<LookState, Failure> {
        let (sets, depth) = self.found[id].clone();
        let mut tokens = self.subsets.first(SetId::EMPTY).clone();
        sets.iter().for_each(|&set| _ = tokens.union_with(self.subsets.first(set)));

        let mut edges = Vec::new();
        for token in tokens.iter() {
            *self.subsets.steps() += LOOKUP_STEPS + sets.len();
            if *self.subsets.steps() > deadline {
                return Err(Failure::OutOfBudget);
            }
            let fits = |&set: &SetId| self.subsets.first(set).contains(token).then_some(set);
            let mut next: Vec<Option<SetId>> = sets.iter().map(fits).collect();
            if self.verdict(token, &next, depth + 1)?.is_none() {
                next.iter_mut().flatten().for_each(|set| *set = self.subsets.step(*set, token));
            }
            edges.push((token, self.arrive(token, &next, depth + 1)?));
        }

        // A token that fits nothing goes to a choice that has an `error` rule for it. Where yacc's
        // default is not ruled out for good, it keeps the errors that it always had.
        let mut alive = (0..sets.len()).filter(|&choice| sets[choice] != SetId::EMPTY);
        let recovers = alive.clone().find(|&choice| self.subsets.first(sets[choice]).contains(TokenId::ERROR));
        let otherwise = recovers.filter(|_| matches!(self.goal, Goal::Settle(_))).or(alive.next());
        Ok(LookState { edges, otherwise: otherwise.expect("a state has live choices") as u32 })
    }

    /// The choice to take after `token`, the `depth`th, if it is enough to know which ones it fits.
    fn verdict(&self, token: TokenId, sets: &[Option<SetId>], depth: u32) -> Result<Option<Step>, Failure> {
        let take = Step::Take(sets.iter().position(Option::is_some).unwrap_or(0) as u32);
        match self.goal {
            _ if sets.iter().flatten().count() <= 1 => Ok(Some(take)),
            Goal::RuleOut(limit) => Ok((depth >= limit || token == TokenId::END).then_some(take)),
            Goal::Settle(_) if token == TokenId::END => Err(Failure::Overlap),
            Goal::Settle(_) => Ok(None),
        }
    }

    /// The step to `sets`, which `token`, the `depth`th, has led to.
    fn arrive(&mut self, token: TokenId, sets: &[Option<SetId>], depth: u32) -> Result<Step, Failure> {
        if let Some(verdict) = self.verdict(token, sets, depth)? {
            return Ok(verdict);
        }
        let mut sets = sets.to_vec();
        let mut fixed_depth = None;
        if let Goal::RuleOut(_) = self.goal {
            self.drop_covered(&mut sets);
            if let Some(verdict) = self.verdict(token, &sets, depth)? {
                return Ok(verdict);
            }
            // The depth is part of the state, so that no loop carries the look past its bound.
            fixed_depth = Some(depth);
        }
        let key = (sets.iter().map(|set| set.unwrap_or(SetId::EMPTY)).collect::<Vec<_>>(), fixed_depth);
        if let Some(&id) = self.numbers.get(&key) {
            return Ok(Step::Next(id));
        }
        self.test(&key.0, depth)?;
        let id = self.found.push((key.0.clone(), depth));
        self.numbers.insert(key, id);
        Ok(Step::Next(id))
    }

    /// A choice never wins if an earlier one accepts all that it does.
    fn drop_covered(&mut self, sets: &mut [Option<SetId>]) {
        for later in 1..sets.len() {
            let earlier = &sets[..later];
            sets[later] =
                sets[later].filter(|&set| !earlier.iter().flatten().any(|&all| self.subsets.covers(all, set)));
        }
    }

    fn test(&mut self, sets: &[SetId], depth: u32) -> Result<(), Failure> {
        let Goal::Settle(limit) = self.goal else { return Ok(()) };
        if (1..sets.len()).any(|later| (0..later).any(|earlier| self.subsets.meet(sets[earlier], sets[later]))) {
            Err(Failure::Overlap)
        } else if Depth::Tokens(depth) >= limit {
            Err(Failure::TooFar(depth))
        } else {
            Ok(())
        }
    }
}
