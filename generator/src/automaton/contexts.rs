//! Barreto's `ctx(A, B)`: the tokens that can follow B where A derives a form that starts with B.
//!
//! It depends on the grammar alone, and a plain transitive closure over pairs of nonterminals
//! computes it (section 4). An item `[… • X γ, u]` then gives each N that X starts with the
//! lookaheads `ctx(X, N) ⊕ FIRST(γ u)`.

use std::collections::BTreeMap;

use super::Automaton;
use super::flows::{Flows, ItemLookaheads, Place, Source};
use crate::bits::TokenSet;
use crate::diagnostic::Diagnostic;
use crate::digraph::Relation;
use crate::grammar::{Grammar, Sets, Symbol};
use crate::ids::{Id, IdVec, NonterminalId};

/// Pairs and the edges between them, together. A chain of n nonterminals has about n² of them.
pub const MAX_CONTEXTS: usize = 5_000_000;

crate::ids! {
    PairId;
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
                rules.nullable |= sets.add_first(grammar, rest, &mut rules.first);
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
    let mut pairs = IdVec::new();
    let mut count = 0;
    for outer in grammar.nonterminals.ids() {
        let mut is_unit = BTreeMap::from([(outer, true)]);
        let mut pending = vec![outer];
        while let Some(reached) = pending.pop() {
            let rules = leading.range((reached, NonterminalId(0))..=(reached, NonterminalId(u32::MAX)));
            for (&(_, leader), rules) in rules {
                let unit = is_unit[&reached] && rules.nullable;
                if is_unit.get(&leader).is_none_or(|&known| unit && !known) {
                    is_unit.insert(leader, unit);
                    pending.push(leader);
                }
            }
        }
        let own = (count..).map(PairId::new).zip(is_unit).map(|(id, (inner, is_unit))| Pair { id, inner, is_unit });
        let own: Vec<_> = own.collect();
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
    let mut flows = Flows::empty(grammar, automaton);
    let mut first = TokenSet::new(grammar.tokens.len());
    for (id, state) in automaton.states.enumerate() {
        for (place, &item) in state.kernel.iter().enumerate() {
            let [Symbol::Nonterminal(next), rest @ ..] = grammar.rest(item) else { continue };
            first.clear();
            let nullable = sets.add_first(grammar, rest, &mut first);
            for pair in &contexts.pairs[*next] {
                let goto = flows.goto(id, pair.inner);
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

/// LALR(1) lookaheads through `ctx`.
pub fn with_lookaheads(grammar: &Grammar, mut automaton: Automaton) -> Result<Automaton, Diagnostic> {
    let flows = flows(grammar, &automaton)?;
    let lookaheads = ItemLookaheads::new(grammar, &automaton, &flows);
    for id in automaton.states.ids() {
        let state = &mut automaton.states[id];
        for index in 0..state.reductions.len() {
            let source = Source::of_reduction(grammar, state, state.reductions[index].rule);
            state.reductions[index].lookahead.union_with(lookaheads.get(id, source));
        }
    }
    Ok(automaton)
}
