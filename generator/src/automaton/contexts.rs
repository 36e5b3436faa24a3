//! Barreto's `ctx(A, B)`: the tokens that can follow B where A derives a form that starts with B.
//!
//! It depends on the grammar alone, and a plain transitive closure over pairs of nonterminals
//! computes it (section 4). An item `[… • X γ, u]` then gives each N that X starts with the
//! lookaheads `ctx(X, N) ⊕ FIRST(γ u)`.

use std::collections::BTreeMap;

use super::flows::{Flows, Place, Source};
use super::{Automaton, Gotos};
use crate::bits::TokenSet;
use crate::diagnostic::Diagnostic;
use crate::digraph::Relation;
use crate::grammar::{Grammar, Sets, Symbol};
use crate::ids::{Id, IdVec, NonterminalId, StateId};

/// Pairs and the edges between them, together. A chain of n nonterminals has about n² of them.
const MAX_CONTEXTS: usize = 1_000_000;

crate::ids! {
    PairId;
    /// A goto, or after those a kernel item of some state.
    Node;
}

/// `(A, B)`, where A derives a form that starts with B.
#[derive(Clone, Copy)]
struct Pair {
    id: PairId,
    inner: NonterminalId,
    /// A derives B alone, so what follows A follows B.
    is_unit: bool,
}

struct Contexts {
    /// For each A, sorted by B.
    pairs: IdVec<NonterminalId, Vec<Pair>>,
    ctx: IdVec<PairId, TokenSet>,
}

/// All the rules `A: C α` for one A and C.
struct Leading {
    first: TokenSet,
    nullable: bool,
}

impl Contexts {
    fn new(grammar: &Grammar, sets: &Sets) -> Result<Contexts, Diagnostic> {
        let empty = TokenSet::new(grammar.tokens.len());
        let mut leading = BTreeMap::new();
        for rule in &grammar.rules {
            if let [Symbol::Nonterminal(leader), rest @ ..] = &rule.rhs[..] {
                let rules = leading.entry((rule.lhs, *leader));
                let rules = rules.or_insert_with(|| Leading { first: empty.clone(), nullable: false });
                rules.nullable |= grammar.add_first(&sets.first, rest, &mut rules.first);
            }
        }
        let pairs = pairs(grammar, &leading)?;
        let count: usize = pairs.iter().map(Vec::len).sum();
        if count + leading.keys().map(|&(_, leader)| pairs[leader].len()).sum::<usize>() > MAX_CONTEXTS {
            return Err(too_many());
        }

        let mut ctx = IdVec::filled(count, empty);
        let mut inherits = Vec::new();
        for (&(outer, leader), rules) in &leading {
            for below in &pairs[leader] {
                let found = pairs[outer].binary_search_by_key(&below.inner, |pair| pair.inner);
                let pair = pairs[outer][found.expect("A starts with all that its leaders start with")];
                inherits.push((pair.id, below.id));
                if below.is_unit {
                    ctx[pair.id].union_with(&rules.first);
                }
            }
        }
        Relation::new(count, &inherits).close(&mut ctx);
        Ok(Contexts { pairs, ctx })
    }
}

/// Step 1: what each nonterminal starts with, itself included.
fn pairs(
    grammar: &Grammar,
    leading: &BTreeMap<(NonterminalId, NonterminalId), Leading>,
) -> Result<IdVec<NonterminalId, Vec<Pair>>, Diagnostic> {
    let mut leaders = IdVec::filled(grammar.nonterminals.len(), Vec::new());
    leading.iter().for_each(|(&(outer, leader), rules)| leaders[outer].push((leader, rules.nullable)));
    let mut pairs = IdVec::new();
    let mut count = 0;
    // None until reached. A nonterminal is left again if it then turns out to be a unit.
    let mut is_unit: IdVec<NonterminalId, Option<bool>> = IdVec::filled(leaders.len(), None);
    for outer in leaders.ids() {
        let mut reached = Vec::new();
        let mut pending = vec![(outer, true)];
        while let Some((inner, unit)) = pending.pop() {
            if is_unit[inner] < Some(unit) {
                reached.extend(is_unit[inner].replace(unit).is_none().then_some(inner));
                pending.extend(leaders[inner].iter().map(|&(leader, nullable)| (leader, unit && nullable)));
            }
        }
        reached.sort_unstable();
        let pair = |(id, inner)| Pair { id: PairId::new(id), inner, is_unit: is_unit[inner].take() == Some(true) };
        let own: Vec<_> = (count..).zip(reached).map(pair).collect();
        count += own.len();
        if count > MAX_CONTEXTS {
            return Err(too_many());
        }
        pairs.push(own);
    }
    Ok(pairs)
}

fn too_many() -> Diagnostic {
    Diagnostic::error(format!("the nonterminals start with one another in more than {MAX_CONTEXTS} ways"))
        .help("use `%define lr.type ielr`, which accepts the same grammars and has no such limit")
}

/// Step 5, once for each core.
pub fn flows(grammar: &Grammar, automaton: &Automaton) -> Result<Flows, Diagnostic> {
    let sets = Sets::new(grammar);
    let contexts = Contexts::new(grammar, &sets)?;
    let mut first = TokenSet::new(grammar.tokens.len());
    let gotos = Gotos::new(automaton);
    let always = IdVec::filled(gotos.all.len(), first.clone());
    let mut flows = Flows::of_tokens(automaton, gotos, always);
    for (id, state) in automaton.states.enumerate() {
        for (place, &item) in state.kernel.iter().enumerate() {
            let [Symbol::Nonterminal(next), rest @ ..] = grammar.rest(item) else { continue };
            first.clear();
            let nullable = grammar.add_first(&sets.first, rest, &mut first);
            for pair in &contexts.pairs[*next] {
                let goto = flows.gotos.of(id, pair.inner);
                flows.always[goto].union_with(&contexts.ctx[pair.id]);
                if pair.is_unit {
                    flows.always[goto].union_with(&first);
                }
                if pair.is_unit && nullable {
                    flows.inherits[goto].insert(Place::new(place));
                }
            }
        }
    }
    Ok(flows)
}

/// LALR(1) lookaheads through `ctx`: one more closure carries them from kernel to kernel.
pub fn add_lookaheads(grammar: &Grammar, automaton: &mut Automaton) -> Result<(), Diagnostic> {
    let Flows { gotos, always, inherits } = flows(grammar, automaton)?;
    let mut sets = always.into_vec();
    let mut kernel_starts: IdVec<StateId, u32> = IdVec::new();
    for state in &automaton.states {
        kernel_starts.push(sets.len() as u32);
        sets.resize(sets.len() + state.kernel.len(), TokenSet::new(grammar.tokens.len()));
    }
    let node = |state, source| match source {
        Source::Kernel(Place(place)) => Node(kernel_starts[state] + place),
        Source::Goto(nonterminal) => Node(gotos.of(state, nonterminal).0),
    };

    let mut edges = Vec::new();
    for (id, goto) in gotos.all.enumerate() {
        edges.extend(inherits[id].iter().map(|place| (Node(id.0), node(goto.from, Source::Kernel(place)))));
    }
    for (id, state) in automaton.states.enumerate() {
        for (_, target) in state.transitions() {
            for (place, &item) in automaton.states[target].kernel.iter().enumerate() {
                let source = Source::before(grammar, state, item);
                edges.push((node(target, Source::Kernel(Place::new(place))), node(id, source)));
            }
        }
    }
    let mut sets = IdVec::from(sets);
    Relation::new(sets.len(), &edges).close(&mut sets);

    for (id, state) in automaton.states.ids().zip(automaton.states.iter_mut()) {
        for index in 0..state.reductions.len() {
            let source = Source::of_reduction(grammar, state, state.reductions[index].rule);
            state.reductions[index].lookahead.union_with(&sets[node(id, source)]);
        }
    }
    Ok(())
}
