//! The LR(0) automaton (Aho and Johnson 1974, section 5), with states numbered as Bison numbers
//! them: breadth first, and each state's successors in the order of their symbols.

use rustc_hash::FxHashMap;

use super::{Automaton, Reduction, State};
use crate::bits::{IdSet, TokenSet};
use crate::diagnostic::Diagnostic;
use crate::grammar::{Grammar, Symbol};
use crate::ids::{IdVec, ItemId, NonterminalId, StateId, TokenId};

pub const MAX_STATES: usize = 1_000_000;
pub const MAX_TRANSITIONS: usize = 100_000_000;

/// Finds the nonterminals whose rules a kernel's closure adds.
pub struct Closure<'a> {
    grammar: &'a Grammar,
    /// The nonterminals that each one's rules start with.
    leaders: IdVec<NonterminalId, Vec<NonterminalId>>,
    seen: IdVec<NonterminalId, bool>,
    found: Vec<NonterminalId>,
}

impl<'a> Closure<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        let mut leaders: IdVec<NonterminalId, Vec<_>> = IdVec::filled(grammar.nonterminals.len(), Vec::new());
        for rule in &grammar.rules {
            if let Some(&Symbol::Nonterminal(leader)) = rule.rhs.first()
                && leaders[rule.lhs].last() != Some(&leader)
            {
                leaders[rule.lhs].push(leader);
            }
        }
        Closure { grammar, seen: IdVec::filled(leaders.len(), false), leaders, found: Vec::new() }
    }

    pub fn nonterminals(&mut self, kernel: &[ItemId]) -> &[NonterminalId] {
        self.found.drain(..).for_each(|nonterminal| self.seen[nonterminal] = false);
        for &item in kernel {
            if let Some(Symbol::Nonterminal(next)) = self.grammar.items[item].next
                && !std::mem::replace(&mut self.seen[next], true)
            {
                self.found.push(next);
            }
        }
        let mut done = 0;
        while let Some(&nonterminal) = self.found.get(done) {
            done += 1;
            for &leader in &self.leaders[nonterminal] {
                if !std::mem::replace(&mut self.seen[leader], true) {
                    self.found.push(leader);
                }
            }
        }
        &self.found
    }

    /// The kernel, then the items that its closure adds.
    pub fn items<'b>(&'b mut self, kernel: &'b [ItemId]) -> impl Iterator<Item = ItemId> + 'b {
        let grammar = self.grammar;
        let rules = self.nonterminals(kernel).iter().flat_map(|&added| &grammar.nonterminals[added].rules);
        kernel.iter().copied().chain(rules.map(|&rule| grammar.rules[rule].first_item))
    }
}

/// The states found so far, by kernel.
struct Kernels {
    states: IdVec<StateId, State>,
    /// Most kernels are one item, and need no hashing. The start state is no one's successor.
    by_item: IdVec<ItemId, StateId>,
    by_items: FxHashMap<Vec<ItemId>, StateId>,
}

impl Kernels {
    /// The state with this kernel. Leaves `kernel` empty.
    fn take(&mut self, kernel: &mut Vec<ItemId>) -> StateId {
        let mut add = |kernel: &[ItemId]| self.states.push(State { kernel: kernel.to_vec(), ..State::default() });
        let state = if let [item] = kernel[..] {
            if self.by_item[item] == StateId::START {
                self.by_item[item] = add(kernel);
            }
            self.by_item[item]
        } else {
            kernel.sort_unstable();
            let known = self.by_items.get(kernel).copied();
            known.unwrap_or_else(|| *self.by_items.entry(kernel.clone()).or_insert(add(kernel)))
        };
        kernel.clear();
        state
    }
}

/// Every lookahead set is left empty.
pub fn build(grammar: &Grammar) -> Result<Automaton, Diagnostic> {
    let (token_count, nonterminal_count) = (grammar.tokens.len(), grammar.nonterminals.len());
    let mut kernels = Kernels {
        states: IdVec::new(),
        by_item: IdVec::filled(grammar.items.len(), StateId::START),
        by_items: FxHashMap::default(),
    };
    let accepting = &grammar.nonterminals[NonterminalId::ACCEPT].rules;
    let kernel = accepting.iter().map(|&rule| grammar.rules[rule].first_item).collect();
    kernels.states.push(State { kernel, ..State::default() });

    let mut closure = Closure::new(grammar);
    let mut after_token: IdVec<TokenId, Vec<ItemId>> = IdVec::filled(token_count, Vec::new());
    let mut after_nonterminal: IdVec<NonterminalId, Vec<ItemId>> = IdVec::filled(nonterminal_count, Vec::new());
    let (mut tokens, mut nonterminals) = (TokenSet::new(token_count), IdSet::new(nonterminal_count));
    let mut transitions = 0;
    let mut current = StateId::START;
    while (current.0 as usize) < kernels.states.len() {
        let kernel = std::mem::take(&mut kernels.states[current].kernel);
        let mut reductions = Vec::new();
        closure.items(&kernel).for_each(|item| match grammar.items[item].next {
            Some(Symbol::Token(token)) => {
                tokens.insert(token);
                after_token[token].push(item.advanced());
            }
            Some(Symbol::Nonterminal(nonterminal)) => {
                nonterminals.insert(nonterminal);
                after_nonterminal[nonterminal].push(item.advanced());
            }
            None => {
                reductions.push(Reduction { rule: grammar.items[item].rule, lookahead: TokenSet::new(token_count) })
            }
        });
        reductions.sort_by_key(|reduction| reduction.rule);
        let mut shifts = Vec::with_capacity(tokens.len());
        tokens.iter().for_each(|token| shifts.push((token, kernels.take(&mut after_token[token]))));
        let gotos: Vec<_> =
            nonterminals.iter().map(|next| (next, kernels.take(&mut after_nonterminal[next]))).collect();
        tokens.clear();
        nonterminals.clear();

        transitions += shifts.len() + gotos.len();
        if kernels.states.len() > MAX_STATES || transitions > MAX_TRANSITIONS {
            let limits = format!("more than {MAX_STATES} states or {MAX_TRANSITIONS} transitions");
            return Err(Diagnostic::error(format!("the grammar needs {limits}"))
                .label(grammar.rules[grammar.items[kernel[0]].rule].span, "the limit was passed in this rule")
                .help("split the grammar, or factor the rules that share a prefix"));
        }
        kernels.states[current] = State { kernel, shifts, gotos, reductions };
        current.0 += 1;
    }
    Ok(Automaton { states: kernels.states })
}
