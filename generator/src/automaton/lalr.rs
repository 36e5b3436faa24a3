//! LALR(1) lookaheads (DeRemer and Pennello 1982): what each goto reads, then what follows it,
//! each closed in one pass over a relation's strongly connected components.

use super::{Automaton, Gotos};
use crate::bits::TokenSet;
use crate::digraph::Relation;
use crate::grammar::{Grammar, Symbol};
use crate::ids::{GotoId, IdVec, RuleId, StateId, TokenId};

pub fn with_lookaheads(grammar: &Grammar, mut automaton: Automaton) -> Automaton {
    let gotos = Gotos::new(&automaton);
    let mut includes = Vec::new();
    let mut lookback = Vec::new();
    let mut shift_to: IdVec<TokenId, StateId> = IdVec::filled(grammar.tokens.len(), StateId::START);
    for (from, state) in automaton.states.enumerate().filter(|(_, state)| !state.gotos.is_empty()) {
        // Keyword lists make most walks one shift long, so spare them the search.
        state.shifts.iter().for_each(|&(token, target)| shift_to[token] = target);
        for goto in gotos.leaving(from) {
            for &rule in &grammar.nonterminals[gotos.all[goto].on].rules {
                let end = match grammar.rules[rule].rhs[..] {
                    [Symbol::Token(token)] => shift_to[token],
                    _ => walk(grammar, &automaton, &gotos, goto, rule, &mut includes),
                };
                lookback.push((end, rule, goto));
            }
        }
    }

    let read = reads(grammar, &automaton);
    let mut follow: IdVec<GotoId, TokenSet> = gotos.all.iter().map(|goto| read[goto.to].clone()).collect();
    Relation::new(gotos.all.len(), &includes).close(&mut follow);
    for (state, rule, goto) in lookback {
        let reduction = automaton.states[state].reductions.iter_mut().find(|reduction| reduction.rule == rule);
        reduction.expect("a rule's walk ends where it is reduced").lookahead.union_with(&follow[goto]);
    }
    automaton
}

/// The tokens that each state shifts, at once or after empty nonterminals.
pub fn reads(grammar: &Grammar, automaton: &Automaton) -> IdVec<StateId, TokenSet> {
    let mut edges = Vec::new();
    let mut read = IdVec::new();
    for (id, state) in automaton.states.enumerate() {
        read.push(TokenSet::of(grammar.tokens.len(), state.shifts.iter().map(|&(token, _)| token)));
        edges.extend(state.gotos.iter().filter(|&&(on, _)| grammar.nonterminals[on].nullable).map(|&(_, to)| (id, to)));
    }
    Relation::new(read.len(), &edges).close(&mut read);
    read
}

/// Follows `rule` from the state that `goto` leaves to the state that reduces it, and notes each
/// goto on the way that only empty symbols follow.
fn walk(
    grammar: &Grammar,
    automaton: &Automaton,
    gotos: &Gotos,
    goto: GotoId,
    rule: RuleId,
    includes: &mut Vec<(GotoId, GotoId)>,
) -> StateId {
    let rhs = &grammar.rules[rule].rhs;
    let last_solid = rhs.iter().rposition(|&symbol| !grammar.is_nullable(symbol)).unwrap_or(0);
    let mut state = gotos.all[goto].from;
    for (position, &symbol) in rhs.iter().enumerate() {
        state = match symbol {
            Symbol::Token(token) => automaton.states[state].shift(token).expect("the closure holds the rule"),
            Symbol::Nonterminal(nonterminal) => {
                let inner = gotos.find(state, nonterminal).expect("the closure holds the rule");
                includes.extend((position >= last_solid).then_some((inner, goto)));
                gotos.all[inner].to
            }
        };
    }
    state
}
