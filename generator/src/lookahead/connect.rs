//! Bounded graph-connect (Farré and Fortes Gálvez, "A Bounded Graph-Connect Construction for
//! LR-regular Parsers"): a walk over the automaton's kernel items that remembers its way back up.
//!
//! A walk stands in a chain of rules, each begun inside the one before. Going down from an item to
//! a rule that starts the next symbol is a *connection*, and the chain keeps at most h of them.
//! When the outermost rule is complete, the automaton tells what may come next. When the chain
//! grows too long, the outermost rule is forgotten. A token adds at most one connection, empty
//! nonterminals add none, and so the first h tokens are followed exactly: every LALR(h) conflict is
//! settled.
//!
//! The paper pairs each position with a reference node, and so lists an item once for each place
//! where its rule may have begun. Only the outermost rule needs such a place, so here one node holds
//! the whole set of them. An expression's items then come once, not once for each use of it.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::ascent::Ascent;
use super::containers::{contains_all, intersect};
use super::corners::{Corners, skip_empty};
use super::subsets::Superset;
use super::work::{LOOKUP_STEPS, OutOfBudget, Work};
use crate::automaton::Automaton;
use crate::bits::TokenSet;
use crate::grammar::{Grammar, Symbol};
use crate::ids::{IdVec, ItemId, NonterminalId, RuleId, StateId, TokenId};
use crate::interner::Interner;

crate::ids! {
    /// Items, outermost first. Each but the last has its dot before the goal of the next.
    pub ChainId;
    /// A sorted list of states.
    pub OriginsId;
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Node {
    /// A closed list has each chain once.
    chain: ChainId,
    /// Where the outermost rule may have begun.
    origins: OriginsId,
}

pub struct GraphConnect<'a> {
    grammar: &'a Grammar,
    connections: usize,
    ascent: Ascent<'a>,
    corners: Corners<'a>,
    first: IdVec<NonterminalId, TokenSet>,
    chains: Interner<ChainId, Rc<[ItemId]>>,
    /// Most chains are known already, so they are looked up with no allocation.
    spare_chain: Vec<ItemId>,
    origins: Interner<OriginsId, Vec<StateId>>,
    resumed: FxHashMap<(OriginsId, NonterminalId), Rc<[Node]>>,
    inner_origins: FxHashMap<(OriginsId, ItemId, NonterminalId), OriginsId>,
    unions: FxHashMap<(OriginsId, OriginsId), OriginsId>,
}

impl<'a> GraphConnect<'a> {
    pub fn new(grammar: &'a Grammar, automaton: &'a Automaton, connections: u32) -> Self {
        GraphConnect {
            grammar,
            connections: connections as usize,
            ascent: Ascent::new(grammar, automaton),
            corners: Corners::new(grammar),
            first: grammar.first_sets(),
            chains: Interner::default(),
            spare_chain: Vec::new(),
            origins: Interner::default(),
            resumed: FxHashMap::default(),
            inner_origins: FxHashMap::default(),
            unions: FxHashMap::default(),
        }
    }

    /// The node whose chain is `outer` and then `item`.
    fn node(&mut self, origins: OriginsId, outer: &[ItemId], item: ItemId) -> Node {
        self.ascent.work.steps += 2 * LOOKUP_STEPS + outer.len();
        self.spare_chain.clear();
        self.spare_chain.extend_from_slice(outer);
        self.spare_chain.push(item);
        Node { chain: self.chains.intern_copy(&self.spare_chain[..]), origins }
    }

    fn origins(&mut self, mut states: Vec<StateId>) -> OriginsId {
        self.ascent.work.steps += LOOKUP_STEPS + 2 * states.len();
        states.sort();
        states.dedup();
        self.origins.intern(states)
    }

    /// The kernel items of `to`, for a parser that came from one of `from`.
    fn enter(&mut self, from: Vec<StateId>, to: StateId) -> Vec<Node> {
        let mut by_dot = FxHashMap::default();
        let kernel = self.ascent.automaton.states[to].kernel.iter().map(|&item| {
            let origins = *by_dot.entry(self.grammar.dot(item)).or_insert_with_key(|dot| {
                let states = self.ascent.back(from.clone(), dot - 1);
                self.origins(states)
            });
            self.node(origins, &[], item)
        });
        kernel.collect()
    }

    /// The closed list once `nonterminal` is complete, with nothing known but where it began.
    fn resume(&mut self, origins: OriginsId, nonterminal: NonterminalId) -> Rc<[Node]> {
        if let Some(known) = self.resumed.get(&(origins, nonterminal)) {
            return known.clone();
        }
        let mut gotos = self.ascent.climb(self.origins[origins].iter().map(|&origin| (origin, nonterminal)));
        gotos.sort_by_key(|goto| goto.to);
        let mut nodes = Vec::new();
        for alike in gotos.chunk_by(|one, other| one.to == other.to) {
            for entered in self.enter(alike.iter().map(|goto| goto.from).collect(), alike[0].to) {
                // The climb has already gone past every rule that ends here.
                self.add_positions(entered, &mut nodes);
            }
        }
        let nodes = self.merge(nodes).into();
        self.resumed.entry((origins, nonterminal)).or_insert(nodes).clone()
    }

    /// Adds `node` at each place that has a symbol to read, skipping those that can be empty.
    fn add_positions(&mut self, node: Node, nodes: &mut Vec<Node>) {
        let (grammar, chain) = (self.grammar, self.chains[node.chain].clone());
        let (item, outer) = innermost(&chain);
        for item in skip_empty(grammar, item).filter(|&item| grammar.items[item].next.is_some()) {
            nodes.push(self.node(node.origins, outer, item));
        }
    }

    /// Adds the nodes for the last item of `outer`, whose next symbol has begun with `leader`. If
    /// that symbol can be complete, gives the node past it.
    fn descend(&mut self, origins: OriginsId, outer: &[ItemId], leader: Symbol, nodes: &mut Vec<Node>) -> Option<Node> {
        let (item, around) = innermost(outer);
        let is_complete = match self.grammar.items[item].next? {
            Symbol::Token(token) => leader == Symbol::Token(token),
            Symbol::Nonterminal(goal) => {
                let inside = self.corners.inside(goal, leader, &mut self.ascent.work.steps);
                nodes.extend(inside.items.iter().map(|&inner| self.node(origins, outer, inner)));
                inside.completes_goal
            }
        };
        is_complete.then(|| self.node(origins, around, item.advanced()))
    }

    /// Drops the outermost rule of a chain, and keeps the states where the next may have begun.
    fn forget_outermost(&mut self, node: Node) -> Node {
        let chain = self.chains[node.chain].clone();
        let key @ (_, outermost, inner) = (node.origins, chain[0], self.grammar.lhs(chain[1]));
        let origins = self.inner_origins.get(&key).copied().unwrap_or_else(|| {
            let states = &self.ascent.automaton.states;
            let passed = &self.grammar.rules[self.grammar.items[outermost].rule].rhs[..self.grammar.dot(outermost)];
            self.ascent.work.steps += self.origins[node.origins].len() * passed.len();
            let walk = |&origin: &StateId| passed.iter().try_fold(origin, |at, &symbol| states[at].successor(symbol));
            let mut begun = self.ascent.over_empty(self.origins[node.origins].iter().filter_map(walk));
            begun.retain(|&state| states[state].goto(inner).is_some());
            let origins = self.origins(begun);
            *self.inner_origins.entry(key).or_insert(origins)
        });
        let (item, outer) = innermost(&chain[1..]);
        self.node(origins, outer, item)
    }

    /// Sorts `nodes`, and makes one of all those that have the same chain.
    fn merge(&mut self, mut nodes: Vec<Node>) -> Vec<Node> {
        self.ascent.work.steps += 2 * nodes.len();
        nodes.sort_unstable();
        nodes.dedup_by(|next, kept| {
            if next.chain == kept.chain && next.origins != kept.origins {
                kept.origins = self.union(kept.origins, next.origins);
            }
            next.chain == kept.chain
        });
        nodes
    }

    fn union(&mut self, one: OriginsId, other: OriginsId) -> OriginsId {
        self.ascent.work.steps += LOOKUP_STEPS;
        self.unions.get(&(one, other)).copied().unwrap_or_else(|| {
            let both = self.origins([&self.origins[one][..], &self.origins[other]].concat());
            *self.unions.entry((one, other)).or_insert(both)
        })
    }

    /// The origins of `node`, and those of the same chain in `others`.
    fn match_up(&mut self, node: Node, others: &[Node]) -> Option<(&[StateId], &[StateId])> {
        let other = others[others.binary_search_by_key(&node.chain, |other| other.chain).ok()?];
        self.ascent.work.steps += self.origins[node.origins].len();
        Some((&self.origins[node.origins], &self.origins[other.origins]))
    }

    fn next_symbol(&self, node: Node) -> Option<Symbol> {
        self.grammar.items[innermost(&self.chains[node.chain]).0].next
    }
}

/// The last item of a chain, and those around it.
fn innermost(chain: &[ItemId]) -> (ItemId, &[ItemId]) {
    let (&item, outer) = chain.split_last().expect("a chain has an item");
    (item, outer)
}

impl Superset for GraphConnect<'_> {
    type Node = Node;

    fn shift(&mut self, from: StateId, to: StateId) -> Result<Vec<Node>, OutOfBudget> {
        let entered = self.enter(vec![from], to);
        Ok(self.close(&entered)?.0)
    }

    fn reduce(&mut self, state: StateId, rule: RuleId) -> Vec<Node> {
        let rule = &self.grammar.rules[rule];
        let states = self.ascent.back(vec![state], rule.rhs.len());
        let origins = self.origins(states);
        self.resume(origins, rule.lhs).to_vec()
    }

    fn first(&mut self, nodes: &[Node]) -> TokenSet {
        let mut tokens = TokenSet::new(self.grammar.tokens.len());
        nodes.iter().for_each(|&node| _ = self.grammar.add_first(&self.first, &self.next_symbol(node), &mut tokens));
        tokens
    }

    fn read(&mut self, nodes: &[Node], token: TokenId) -> Result<Vec<Node>, OutOfBudget> {
        let mut moved = Vec::new();
        for &node in nodes {
            self.work().spend(1)?;
            let fits = match self.next_symbol(node) {
                Some(Symbol::Nonterminal(goal)) => self.first[goal].contains(token),
                next => next == Some(Symbol::Token(token)),
            };
            if fits {
                let chain = self.chains[node.chain].clone();
                let past = self.descend(node.origins, &chain, Symbol::Token(token), &mut moved);
                moved.extend(past);
            }
        }
        Ok(moved)
    }

    fn close(&mut self, moved: &[Node]) -> Result<(Vec<Node>, bool), OutOfBudget> {
        let mut nodes = Vec::new();
        let mut completed = Vec::new();
        for &node in moved {
            let mut rising = Some(node);
            while let Some(node) = rising.take() {
                self.work().spend(1)?;
                self.add_positions(node, &mut nodes);
                let chain = self.chains[node.chain].clone();
                let (item, outer) = innermost(&chain);
                let lhs = self.grammar.lhs(item);
                match self.ascent.may_end(item) {
                    true if outer.is_empty() => completed.push((node.origins, lhs)),
                    true => rising = self.descend(node.origins, outer, Symbol::Nonterminal(lhs), &mut nodes),
                    false => {}
                }
            }
        }
        completed.sort_unstable();
        completed.dedup();
        for (origins, nonterminal) in completed {
            let resumed = self.resume(origins, nonterminal);
            self.work().spend(resumed.len())?;
            nodes.extend_from_slice(&resumed);
        }
        // Only now, so that a rule of one token, which ends at once, costs no context.
        let mut forgot = false;
        for node in &mut nodes {
            if self.chains[node.chain].len() - 1 > self.connections {
                *node = self.forget_outermost(*node);
                forgot = true;
            }
        }
        Ok((self.merge(nodes), forgot))
    }

    fn meet(&mut self, some: &[Node], others: &[Node]) -> bool {
        some.iter().any(|&node| self.match_up(node, others).is_some_and(|(own, theirs)| intersect(own, theirs)))
    }

    fn covers(&mut self, all: &[Node], some: &[Node]) -> bool {
        some.iter().all(|&node| self.match_up(node, all).is_some_and(|(own, theirs)| contains_all(theirs, own)))
    }

    fn work(&mut self) -> &mut Work {
        &mut self.ascent.work
    }
}
